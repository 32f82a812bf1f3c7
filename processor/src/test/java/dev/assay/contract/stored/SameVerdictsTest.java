package dev.assay.contract.stored;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Marks;
import dev.assay.testing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** However a build is cut up, it reports the same. */
final class SameVerdictsTest {
  private static final String BASE =
      """
      package base;
      import java.util.*;
      public final class Base {
        public static final int[] TABLE = {1, 2};
        public static int counter;
        public static void require(boolean ok) { if (!ok) throw new IllegalArgumentException(); }
        public static int zero() { return 0; }
        public static void count(int n) { if (n > 0) { counter++; count(n - 1); } }
        public static int down(int n) { return n <= 0 ? 0 : down(n - 1); }
        public static int half(int n) { return n / 2; }
        public static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
        public static int digits(int n) { return n < 10 ? 1 : 1 + digits(n / 10); }
        public static int factorial(int n) { return n <= 1 ? 1 : n * factorial(n - 1); }
        public static int last(int n) { if (n <= 0) return 1; n = 0; return last(n) - 1; }
        public static class Open { public int one(int n) { return n <= 0 ? 1 : one(n - 1); } }
        public static void spin(int n) { while (n != 0) n -= 2; }
        public static void print() { System.out.println(); }
        public static int quietly() { if (false) print(); return 1; }
        public static int[] make(int n) { return n > 0 ? make(n - 1) : new int[1]; }
        public static int[] shared() { return TABLE; }
        public static void clear(List<?> list) { list.clear(); }
        public static int size(Bag bag) { return bag.size(); }
        public static int length(CharSequence text) { return text.length(); }
        public static class Counter {
          public int count;
          public void add() { count++; }
        }
        public static Counter counter() { return new Counter(); }
        public static class Stride {
          public final int step;
          public Stride(int step) { if (step <= 0) throw new IllegalArgumentException(); this.step = step; }
        }
        public static final class Bag extends AbstractList<String> {
          public int size() { return isEmpty() ? 0 : 1; }
          public String get(int index) { return ""; }
        }
      }
      """;
  private static final String MIDDLE =
      """
      package middle;
      import base.Base;
      public class Middle {
        public static void positive(int n) { Base.require(n > 0); }
        public static int down(int n) { return Base.down(n); }
        public static void count() { Base.count(3); }
      }
      """;
  private static final String TOP =
      """
      import base.Base;
      import dev.assay.qual.*;
      import java.util.List;
      import middle.Middle;
      class Top {
        int n;
        int checked(int x) { Middle.positive(x); return 1 / x; }
        int unchecked(int x) { Middle.positive(x); return 1 / (x - 1); } // warning: division
        int zero() { return 1 / Base.zero(); } // warning: division
        int reduced(int a, int b) { return b != 0 ? a / Base.gcd(a, b) : 0; }
        int unguarded(int a, int b) { return a / Base.gcd(a, b); } // warning: division
        int perDigit(int x) { return 60 / Base.digits(x); }
        int wraps(int x) { return 60 / Base.factorial(x); } // warning: division
        int reassigned(int x) { return x > 0 ? 60 / Base.last(x) : 0; } // warning: division
        int overridable(Base.Open open) { return 60 / open.one(3); } // warning: division
        int table() { return Base.TABLE[1]; }
        int beyond() { return Base.TABLE[2]; } // warning: index
        int kept() { if (n == 0) return 0; Middle.count(); return 1 / n; }
        int lost() { if (Base.counter == 0) return 0; Middle.count(); return 1 / Base.counter; } // warning: division
        int cleared(List<Integer> a) { if (a.isEmpty()) return 0; Base.clear(a); return a.get(0); } // warning: library
        int added() { Base.Counter c = Base.counter(); c.add(); return 1 / c.count; }
        int unset() { Base.Counter c = new Base.Counter(); return 1 / c.count; } // warning: division
        int established(Base.Stride c) { return 1 / c.step; }
        @Pure int pure() { return Base.half(2); }
        @Pure void impure() { Middle.count(); } // error: effect
        @Pure void fresh() { int[] a = Base.make(1); if (a.length > 0) a[0] = 1; }
        @Pure void stale() { int[] a = Base.shared(); if (a.length > 0) a[0] = 1; } // error: effect
        @Total int ends(int x) { return Middle.down(x); }
        @Total int deadCall() { return Base.quietly(); }
        @Total void spins(int x) { Base.spin(x); } // error: total
        @Total void throwing(int x) { Middle.positive(x); } // error: total
        @Total int callsBack(Base.Bag bag) { return Base.size(bag); } // error: total
        @Total int callsBackHere(Text text) { return Base.length(text); } // error: total
        abstract static class Text implements CharSequence {
          public int length() { return Base.length(this); }
        }
      }
      """;

  private static final String HALF = "class Lib { static int half(int n) { return n / 2; } }";
  private static final String PURE_CALLER =
      "class Caller { @dev.assay.qual.Pure int f(int n) { return Lib.half(n); } }";

  @TempDir private Path classes;

  @Test
  void aFullBuildMeetsTheMarks() {
    assertMeetsMarks(compile(BASE, MIDDLE, TOP));
  }

  @Test
  void soDoesABuildModuleByModule() {
    assertThat(compile(BASE).output()).isEmpty();
    assertThat(compile(MIDDLE).output()).isEmpty();
    assertMeetsMarks(compile(TOP));
  }

  @Test
  void soDoesARebuildOfSomeClasses() {
    assertThat(compile(BASE, MIDDLE).output()).isEmpty();
    assertMeetsMarks(compile(BASE, TOP));
  }

  @Test
  void soDoesABuildSoLargeThatCachesAreEmptiedOnTheWay() {
    String filler =
        IntStream.range(0, 300)
            .mapToObj(i -> "interface I" + i + " {}")
            .collect(Collectors.joining());
    assertMeetsMarks(compile(BASE, MIDDLE, "class Filler {}" + filler, TOP));
  }

  @Test
  void underSafetyOffAnUnannotatedClassIsSummarisedUnlessThatIsDeclined() {
    compileWith(List.of(HALF), "-Aassay.safety=off");
    assertThat(compile(PURE_CALLER).summary()).isEmpty();
    compileWith(List.of(HALF), "-Aassay.safety=off", "-Aassay.summaries=used");
    assertThat(compile(PURE_CALLER).summary()).containsExactly("error effect");
  }

  @Test
  void aUsedClassIsSummarisedAndOutdatesItsUsersWhenItLosesThat() {
    String[] options = {"-Aassay.safety=off", "-Aassay.summaries=used"};
    String between = "class Between { static int half(int n) { return Lib.half(n); } }";
    String caller = PURE_CALLER.replace("Lib", "Between");
    assertThat(compileWith(List.of(HALF, between, caller), options).summary()).isEmpty();
    assertThat(compileWith(List.of(caller), options).summary()).isEmpty();
    compileWith(List.of(HALF.replace("return", "System.gc(); return")), options);
    assertThat(compileWith(List.of(caller), options).summary()).contains("error effect");
  }

  @Test
  void theSearchForLikelyFaultsStoresNoneOfItsProofs() throws IOException {
    String library =
        """
        class Lib {
          final int n;
          Lib(int n) { this.n = n; "ab".repeat(n); }
        }
        """;
    compileWith(List.of(library), "-Aassay.safety=off");
    byte[] unsearched = classFile("Lib");
    compileWith(List.of(library), "-Aassay.safety=likely");
    assertThat(classFile("Lib")).isEqualTo(unsearched);
  }

  @Test
  void aMethodWhosePartialCallsAreDeadIsStoredAsTotal() {
    String library =
        """
        class Lib {
          static int guarded(int n) { if ((n & 3) > 5) System.gc(); return 1; }
          static int early(int n) { if ((n & 3) < 5) return 1; System.gc(); return 2; }
          static long chosen(int n) { return (n & 3) < 5 ? 1 : collect(); }
          static long collect() { System.gc(); return 2; }
          static int cleared(String s) { s = null; if (s == null) return 1; System.gc(); return 2; }
        }
        """;
    String caller =
        """
        class Caller {
          @dev.assay.qual.Total void f(int n) {
            Lib.guarded(n);
            Lib.early(n);
            Lib.chosen(n);
            Lib.cleared("");
          }
        }
        """;
    compile(library);
    assertThat(compile(caller).summary()).isEmpty();

    String live = library.replace(" 5", " 2").replace("s = null;", "");
    compile(live);
    assertThat(compile(caller).summary()).hasSize(4);
    assertThat(compile(caller).summary()).isEqualTo(Assay.compile(List.of(live, caller)).summary());
  }

  @Test
  void totalityThatIgnoredOverflowCountsOnlyWhereThatIsIgnored() {
    String library =
        "class Lib { static int ratio(int n) { return n < 0 ? 0 : 1 / (n + n + 2); } }";
    String caller = "class Caller { @dev.assay.qual.Total int f(int n) { return Lib.ratio(n); } }";
    String lenient = "-Aassay.overflow=ignore";
    Assay.compileInto(classes, List.of(Assay.file(library)), lenient);
    assertThat(Assay.compileInto(classes, List.of(Assay.file(caller)), lenient).summary())
        .isEmpty();
    assertThat(compile(caller).summary()).containsExactly("error total");
  }

  @Test
  void anOverrideOfAGetterThatAHelperCallsIsMissedByNoBuild() {
    String library =
        """
        class Lib {
          static class Box { final int n; Box(int n) { this.n = n; } int n() { return n; } }
          static int read(Box box) { return box.n(); }
        }
        """;
    String caller =
        """
        class Caller {
          static class Empty extends Lib.Box { Empty() { super(1); } int n() { return 0; } }
          int f(Lib.Box box) { return box.n == 0 ? 0 : 1 / Lib.read(box); }
        }
        """;
    Result full = Assay.compile(List.of(library, caller));
    assertThat(full.summary()).containsExactly("warning override");
    compile(library);
    assertThat(compile(caller)).isEqualTo(full);
  }

  @Test
  void aClassThatAssayCompiledTakesNoShippedStub() {
    String library =
        """
        package com.google.common.base;
        public class Preconditions { public static void checkArgument(boolean ok) {} }
        """;
    String caller =
        """
        import static com.google.common.base.Preconditions.checkArgument;
        class Caller { int f(int n) { checkArgument(n > 0); return 1 / n; } }
        """;
    Result full = compile(library, caller);
    assertThat(full.summary()).containsExactly("warning division");
    assertThat(compile(caller)).isEqualTo(full);
  }

  private static void assertMeetsMarks(Result result) {
    assertThat(Marks.in(TOP).mismatches(result.findings())).isEmpty();
    assertThat(result.messages()).isEqualTo(result.findings());
  }

  private byte[] classFile(String name) throws IOException {
    return Files.readAllBytes(classes.resolve(name + ".class"));
  }

  private Result compileWith(List<String> sources, String... options) {
    return Assay.compileInto(classes, sources.stream().map(Assay::file).toList(), options);
  }

  private Result compile(String... sources) {
    return Assay.compileInto(classes, Stream.of(sources).map(Assay::file).toList());
  }
}
