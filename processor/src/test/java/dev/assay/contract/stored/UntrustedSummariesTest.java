package dev.assay.contract.stored;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.contract.read.Declarations;
import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A summary that is stale, damaged or too new proves nothing. */
final class UntrustedSummariesTest {
  private static final String ONE = "class Base { static int get() { return 1; } }";
  private static final String ZERO = "class Base { static int get() { return 0; } }";
  private static final String MIDDLE = "class Middle { static int get() { return Base.get(); } }";
  private static final String TOP = "class Top { int f() { return 1 / Middle.get(); } }";

  @TempDir private Path classes;

  @Test
  void aChangedClassFileOutdatesItsUsersUntilTheyAreCompiledAgain() {
    assertThat(compile(ONE, MIDDLE, TOP).output()).isEmpty();
    compile(ZERO);
    assertUnproved(compile(TOP), "compile Middle again");
    compile(ONE.replace("1", "2"), MIDDLE);
    assertThat(compile(TOP).output()).isEmpty();
  }

  @Test
  void soDoesAChangedSourceButNotAChangeToAnotherMember() {
    compile(ONE, MIDDLE);
    assertThat(compile(ONE.replace("{ static", "{ void more() {} static"), TOP).output()).isEmpty();
    assertUnproved(compile(ZERO, TOP), "compile Middle again");
  }

  @Test
  void soDoesAChangedContract() {
    String promise = "interface Base { @dev.assay.qual.Positive int get(); }";
    String top = "class Top { int f(Base b) { return 1 / Middle.get(b); } }";
    compile(promise, "class Middle { static int get(Base b) { return b.get(); } }");
    assertThat(compile(top).output()).isEmpty();
    compile(promise.replace("Positive", "NonNegative"));
    assertUnproved(compile(top), "compile Middle again");
  }

  @Test
  void anEditCannotCloseACycleOnTheWordOfItsOldSelf() {
    String top = "class Top { @dev.assay.qual.Total int f() { return Base.get(); } }";
    String base = "class Base { static synchronized int get() { return %s; } }";
    assertThat(compile(base.formatted("1"), MIDDLE, top).output()).isEmpty();
    compile(base.formatted("Middle.get()"));
    assertThat(compile(top).summary()).containsExactly("error total");
  }

  @Test
  void aDamagedSummaryIsLeftOutWithANote() throws IOException {
    compile(ONE, MIDDLE);
    Path file = classes.resolve("Middle.class");
    byte[] bytes = Files.readAllBytes(file);
    bytes[summaryIn(bytes) + 10] ^= 1;
    Files.write(file, bytes);
    assertUnproved(compile(TOP), "Middle is not used: it is damaged");
  }

  @Test
  void soIsOneInANewerFormat() throws IOException {
    compile(ONE, MIDDLE);
    Path file = classes.resolve("Middle.class");
    byte[] bytes = Files.readAllBytes(file);
    bytes[summaryIn(bytes)]++;
    Files.write(file, bytes);
    assertUnproved(compile(TOP), "it is in format " + (Declarations.CLASS_FILE_VERSION + 1));
  }

  @Test
  void noFlippedBitOrCutChangesWhatIsRead() throws IOException {
    Entry entry = new Entry(List.of("text", -1L, "text", Long.MIN_VALUE, "\ud800"));
    ClassSummary summary =
        new ClassSummary(
            new TreeMap<>(Map.of(".f()", new TreeMap<>(Map.of("fact", entry)))),
            List.of("A/"),
            new TreeMap<>(Map.of("B/.g()", 7L)));
    byte[] whole = SummaryFormat.encode(summary);
    assertThat(SummaryFormat.decode(whole)).isEqualTo(summary);
    for (int at = 0; at < whole.length; at++) {
      byte[] cut = Arrays.copyOf(whole, at);
      assertThrows(IOException.class, () -> SummaryFormat.decode(cut));
      for (int bit = 0; bit < Byte.SIZE; bit++) {
        byte[] flipped = whole.clone();
        flipped[at] ^= (byte) (1 << bit);
        assertThat(readOr(summary, flipped)).isEqualTo(summary);
      }
    }
  }

  private static ClassSummary readOr(ClassSummary ifRefused, byte[] bytes) {
    try {
      return SummaryFormat.decode(bytes);
    } catch (IOException e) {
      return ifRefused;
    }
  }

  /** Finds the version, which the header of a zlib stream follows. */
  private static int summaryIn(byte[] classFile) {
    return new String(classFile, ISO_8859_1)
        .indexOf((char) Declarations.CLASS_FILE_VERSION + "x\u009c");
  }

  private static void assertUnproved(Result result, String note) {
    assertThat(result.summary()).containsExactly("warning division");
    assertThat(result.output()).contains(note);
  }

  private Result compile(String... sources) {
    return Assay.compileInto(classes, Stream.of(sources).map(Assay::file).toList());
  }
}
