package dev.assay.infer;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.project.ProjectException;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

final class InferCommandTest {
  private static final String DIVIDES = "class A {\n  int f(int größe) { return 1 / größe; }\n}";
  private static final String GUARDED =
      "import dev.assay.qual.NonZero;\n" + DIVIDES.replace("(int", "(@NonZero int");

  @TempDir Path folder;
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private final ByteArrayOutputStream err = new ByteArrayOutputStream();

  private void infer(Object... args) throws ProjectException {
    out.reset();
    err.reset();
    List<String> words = new ArrayList<>(List.of("-proc:none"));
    List.of(args).forEach(arg -> words.add(arg.toString()));
    new InferCommand(folder, new PrintStream(out), new PrintStream(err, true, UTF_8)).run(words);
  }

  /** What stands between « and » is left out of the source, and must be all that comes back. */
  private void assertInfers(String marked) throws Exception {
    Path file = Files.writeString(folder.resolve("A.java"), marked.replaceAll("(?s)«.*?»", ""));
    infer("--write", file);
    assertThat(Files.readString(file)).isEqualTo(marked.replaceAll("[«»]", ""));
  }

  @Test
  void carriesGuardsUpUntilTheyAreProvedOrPublic() throws Exception {
    assertInfers(
        """
        «import dev.assay.qual.IndexFor;
        import dev.assay.qual.NonEmpty;
        import dev.assay.qual.NonZero;
        import dev.assay.qual.Range;
        import dev.assay.qual.Requires;
        »public class A {
          private static int share(int sum, «@NonZero »int n) { return sum / n; }
          public static int mean(int sum, «@NonZero »int count) { return share(sum, count); }
          public static int half(int sum) { return share(sum, 2); }
          static int first(int« @NonEmpty »[] a) { return a[0]; }
          static int at(int[] a, «@IndexFor("a") »int i) { return a[i]; }
          static char digit(«@Range(from = 0, to = 3) »int d) { return "0123".charAt(d); }
          «@Requires("to <= from || from >= 0 && to <= a.length")
          »static void clear(int[] a, int from, int to) {
            for (int i = from; i < to; i++) a[i] = 0;
          }
          «@Requires("!wanted || a.length > 0")
          »public static int maybe(boolean wanted, int[] a) { return wanted ? a[0] : 0; }
        }
        """);
    assertThat(err.toString(UTF_8).lines().filter(line -> line.startsWith("  ")).toList())
        .containsExactly(
            "  A.maybe(boolean, int[]): @Requires(\"!wanted || a.length > 0\")",
            "  A.mean(int, int): @NonZero count");
    assertThat(err.toString(UTF_8)).contains("6 findings before, 0 after");

    infer(folder.resolve("A.java"));
    assertThat(out.size()).isEqualTo(0);
    assertThat(err.toString(UTF_8)).contains("no contracts to add");
  }

  @Test
  void aGuardRefusesNoCallThatWorks() throws Exception {
    assertInfers(
        """
        import dev.assay.qual.*;
        import java.util.*;
        class A {
          int before(BitSet bits, «@Refined("_ >= -1") »int i) { return bits.previousSetBit(i); }
          «@Requires("x + y >= 0")
          @Requires("x + y < a.length")
          »int at(int[] a, int x, int y) { return a[x + y]; }
          «@Requires("to - from >= Integer.MIN_VALUE")
          »String commas(int from, int to) {
            if (to - from <= 0) return "";
            StringBuilder all = new StringBuilder();
            for (int i = from; i < to; i++) all.append(',');
            return all.substring(0, all.length() - 1);
          }
          «@Requires("length <= 0 || from >= 0 && from + length <= a.length")
          »int blocks(int[] a, int from, int length) {
            int sum = 0;
            for (int i = 0; i < length >> 1; i++) sum += a[from + 2 * i] * a[from + 2 * i + 1];
            return sum;
          }
          void setAll(BitSet bits, «@NonNegative »int... all) { for (int i : all) bits.set(i); }
          void setSome(BitSet bits, int... all) {
            for (int i : all) if (bits.isEmpty()) bits.set(i);
          }
          int rarely(int[] a, boolean p, boolean q, boolean r, boolean s, boolean t) {
            return p && q && r && s && t ? a[0] : 0;
          }
          String unwrap(String text, String mark, java.util.function.Predicate<String> has) {
            return has.test(text) ? text.substring(mark.length(), text.lastIndexOf(mark)) : text;
          }
          void lines(String text, @Positive int width) {
            for (int at = 0; at < text.length(); at++) {
              text.substring(at, Math.min(at + width, text.length()));
            }
          }
          static class View extends AbstractList<String> {
            List<String> inner;
            «@Ensures("result == inner.size()")
            »public int size() { return inner.size(); }
            public String get(int index) { return inner.get(index); }
            «@Requires("index >= 0 && index < size()")
            »public String set(int index, String s) { return inner.set(index, s); }
            «@Requires("index >= 0")
            »public void add(int index, String s) {
              int size = inner.size();
              if (index > size) inner.addAll(Collections.<String>nCopies(index - size, null));
              inner.add(index, s);
            }
          }
          static class Padded extends View {
            public String get(int index) { return index >= size() ? "" : "x"; }
          }
        }
        """);
  }

  @Test
  void saysWhatObserversReturnAndWhatFunctionsAreGiven() throws Exception {
    assertInfers(
        """
        import dev.assay.qual.*;
        import java.util.*;
        import java.util.function.Function;
        class A {
          static <T> T make(«@NonNegative »int n, Function<«@NonNegative »Integer, T> maker) {
            return maker.apply(n);
          }
          static int[] ints(int[] a) { return make(a.length, int[]::new); }
          static long[] longs(int[] a) { return make(a.length, n -> new long[n]); }
          static <T> T any(Function<Integer, T> maker) { return maker.apply(-1); }
          static int[] faulty() { return any(int[]::new); }
          static Iterator<String> adapt(Enumeration<String> old) {
            return new Iterator<String>() {
              «@Ensures("result == old.hasMoreElements()")
              »public boolean hasNext() { return old.hasMoreElements(); }
              «@Requires("hasNext()")
              »public String next() { return old.nextElement(); }
            };
          }
          static class Repeating implements Iterator<String> {
            private Iterator<String> inner;
            int left;
            boolean isClosed;
            «@Ensures("!result || left > 0 || inner.hasNext()")
            »public boolean hasNext() {
              if (isClosed) return false;
              return left > 0 || inner.hasNext();
            }
            «@Requires("hasNext()")
            »public String next() { return left == 0 ? inner.next() : ""; }
          }
          static class Cursor implements Iterator<String> {
            final String[] cells;
            «@NonNegative »int at;
            Cursor(String[] cells) { this.cells = cells; }
            «@Ensures("result == (at < cells.length)")
            »public boolean hasNext() { return at < cells.length; }
            public String next() {
              if (!hasNext()) throw new NoSuchElementException();
              return cells[at++];
            }
          }
        }
        """);
  }

  @Test
  void keepsNoLoopFromItsSecondRound() throws Exception {
    Path file =
        Files.writeString(
            folder.resolve("A.java"),
            """
            public class A {
              public static int[] points(String s) {
                int[] all = new int[s.codePointCount(0, s.length())];
                int at = 0;
                for (int i = 0; i < all.length; i++) {
                  all[i] = s.codePointAt(at);
                  at += Character.charCount(all[i]);
                }
                return all;
              }
            }
            """);
    infer("--write", file);
    assertThat(Files.readString(file)).doesNotContain("length() <");
  }

  @Test
  void writesWhatFieldsResultsAndCallsMustKeep() throws Exception {
    assertInfers(
        """
        import dev.assay.qual.*;
        import java.util.Iterator;
        class A {
          static class Pager {
            private «@NonZero »int size;
            Pager(«@NonZero »int size) { this.size = size; }
            void resize(«@NonZero »int to) { size = to; }
            int pages(int rows) { return rows / size; }
          }
          «@Invariant("used <= cells.length")
          »static class Window {
            private final int[] cells;
            private final int used;
            «@Requires("used <= cells.length")
            »Window(int[] cells, int used) { this.cells = cells; this.used = used; }
            void clear() { for (int i = 0; i < used; i++) cells[i] = 0; }
          }
          interface Shape { «@NonZero »int sides(); }
          static class Triangle implements Shape { public int sides() { return 3; } }
          static int angle(Shape shape) { return 360 / shape.sides(); }
          static class Pair {
            int half;
            «@Pure
            »int whole() { return half * 2; }
          }
          static int share(Pair pair) { return pair.whole() == 0 ? 0 : 60 / pair.whole(); }
          static class Wrapper implements Iterator<String> {
            private Iterator<String> inner;
            «@Ensures("result == inner.hasNext()")
            »public boolean hasNext() { return inner.hasNext(); }
            «@Requires("hasNext()")
            »public String next() { return inner.next(); }
          }
        }
        """);
  }

  @Test
  void writesNothingThatIsBrokenUncheckedOrHidesAFault() throws Exception {
    assertInfers(
        """
        class A {
          static int inverse(int x) { return 1 / x; }
          static int through(int x) { return inverse(x); }
          static int unknown(java.util.Random random) { return through(random.nextInt()); }
          static int offByOne(int[] a, int i) { return i >= 0 && i <= a.length ? a[i] : 0; }
          static int caught(int x) {
            try { return 1 / x; } catch (ArithmeticException e) { return 0; }
          }
          static int onlyThen(int[] a, java.util.Random r) { return r.nextBoolean() ? a[5] : 0; }
          static void evens(String s) {
            char[] half = new char[s.length() / 2 + 1];
            for (int i = 0, n = 0; i < s.length(); i++) if (i % 2 == 0) half[n++] = 'x';
          }
          interface Unseen { int size(); }
          static int share(Unseen unseen) { return 1 / unseen.size(); }
          public static void main(String[] args) { System.out.println(args[0]); }
        }
        """);
  }

  @Test
  void aNameThatIsTakenIsWrittenInFull() throws Exception {
    assertInfers(
        """
        class A {
          @interface NonZero {}
          int f(«@dev.assay.qual.NonZero »int x) { return 1 / x; }
        }
        """);
  }

  @Test
  void keepsEncodingsMarksAndLineEnds() throws Exception {
    assertKept("ISO-8859-1", ISO_8859_1, "", "\r\n");
    assertKept("UTF-8", UTF_8, "\ufeff", "\n");
    assertKept("UTF-16", UTF_16LE, "\ufeff", "\r\n");
  }

  private void assertKept(String name, Charset bytes, String mark, String lineEnd)
      throws Exception {
    Path file = folder.resolve("A.java");
    Files.writeString(file, mark + DIVIDES.replace("\n", lineEnd), bytes);
    infer("--write", "-encoding", name, file);
    assertThat(Files.readAllBytes(file))
        .isEqualTo((mark + GUARDED.replace("\n", lineEnd)).getBytes(bytes));
    assertThat(folder.toFile().list()).asList().containsExactly("A.java");
  }

  @Test
  void withoutWriteItPrintsAPatch() throws Exception {
    Path file = Files.writeString(folder.resolve("A.java"), DIVIDES);
    infer("-encoding", "UTF-8", file);
    assertThat(Files.readString(file)).isEqualTo(DIVIDES);
    assertThat(out.toString(UTF_8))
        .isEqualTo(
            """
            --- a/A.java
            +++ b/A.java
            @@ -1,3 +1,4 @@
            +import dev.assay.qual.NonZero;
             class A {
            -  int f(int größe) { return 1 / größe; }
            +  int f(@NonZero int größe) { return 1 / größe; }
             }
            \\ No newline at end of file
            """);
  }

  @Test
  void refusesSourcesThatDoNotCompileOrDecode() throws Exception {
    Path good = Files.writeString(folder.resolve("A.java"), DIVIDES);
    Path bad = Files.writeString(folder.resolve("B.java"), "class B { Missing m; }");
    assertThat(
            assertThrows(
                ProjectException.class, () -> infer("--write", "-encoding", "UTF-8", good, bad)))
        .hasMessageThat()
        .contains("B.java:1: cannot find symbol");
    assertThat(assertThrows(ProjectException.class, () -> infer("-encoding", "US-ASCII", good)))
        .hasMessageThat()
        .contains("is not in US-ASCII");
    assertThat(Files.readString(good)).isEqualTo(DIVIDES);
  }

  @Test
  void writesNothingIfAnySourceHasChangedMeanwhile() throws Exception {
    Path edited = Files.writeString(folder.resolve("A.java"), DIVIDES);
    Path caller = Files.writeString(folder.resolve("B.java"), "class B {}");
    List<SourceText> read = List.of(SourceText.read(edited, UTF_8), SourceText.read(caller, UTF_8));
    Files.writeString(caller, "class B { int x = new A().f(0); }");
    assertThat(
            assertThrows(
                ProjectException.class, () -> SourceWriter.write(read, Map.of(edited, GUARDED))))
        .hasMessageThat()
        .contains("B.java has changed");
    assertThat(Files.readString(edited)).isEqualTo(DIVIDES);
    assertThat(folder.toFile().list()).hasLength(2);
  }

  @Test
  void inAMavenProjectTheTestsCountAsCallers() throws Exception {
    Files.writeString(
        folder.resolve("pom.xml"),
        "<project><modelVersion>4.0.0</modelVersion><groupId>g</groupId>"
            + "<artifactId>a</artifactId><version>1</version></project>");
    Path main = Files.createDirectories(folder.resolve("src/main/java")).resolve("A.java");
    Path test = Files.createDirectories(folder.resolve("src/test/java")).resolve("B.java");
    Files.writeString(
        main, "class A { int f(int x) { return 1 / x; } int g(int y) { return 1 / y; } }");
    Files.writeString(test, "class B { int h(int z) { return new A().g(z); } }");
    infer("--write");
    assertThat(Files.readString(main)).contains("f(@NonZero int x) { return 1 / x; } int g(int y)");
    assertThat(Files.readString(test)).doesNotContain("@");
    assertThat(err.toString(UTF_8)).contains("add dev.assay:assay-qual");
  }
}
