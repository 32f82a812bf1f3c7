package dev.assay.contract.stored;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What a class file stores may rest on a getter, whose override is compiled apart from it. */
final class LaterOverridesTest {
  private static final String BOX = "class Box { int n; static int shared; int n() { return n; } }";
  private static final String TOTAL_BOX = BOX.replace("int n()", "@Total int n()");
  private static final String SHRINKING =
      "class Shrinking extends Box { int n() { shared = 0; return n--; } }";
  private static final String ZERO = "class Zero extends Box { int n() { return 0; } }";
  private static final String FIVE = "class Five extends Box { int n() { return 5; } }";
  private static final String STRIDE =
      """
      class Stride {
        final int step;
        final int width;
        Stride(Box box, int width) {
          if (box.n() <= 0 || width <= 0) throw new IllegalArgumentException();
          this.step = box.n();
          this.width = width;
        }
      }
      """;
  private static final String READER = "class Reader { static int read(Box b) { return b.n(); } }";
  private static final String READS_TWICE =
      "class User { int f(Box b) { return Reader.read(b) == 0 ? 0 : 1 / Reader.read(b); } }";
  private static final String CALLS_TWICE =
      "class User { int f(Box b) { return b.n() == 0 ? 0 : 1 / b.n(); } }";
  private static final String OFF = "-Aassay.safety=off";

  @TempDir private Path classes;

  @Test
  void inferredTotalityRestsOnNoGetter() {
    String lib =
        """
        class Lib {
          static int twice(Box b) { return b.n() == 0 ? 0 : 1 / b.n(); }
          static int once(Box b) { return ratio(b); }
          private static int ratio(Box b) { int n = b.n(); return n == 0 ? 0 : 1 / n; }
        }
        """;
    String user = "class User { @Total int f(Box b) { return Lib.%s(b); } }";
    assertAlike(
        List.of(TOTAL_BOX, lib), List.of(SHRINKING, user.formatted("once")), List.of(), OFF);
    assertAlike(
        List.of(TOTAL_BOX, lib),
        List.of(SHRINKING, user.formatted("twice")),
        List.of("error total"),
        OFF);
  }

  @Test
  void norOnFactsThatRestOnOne() {
    String lib = "class Lib { static int f(Stride s) { return 1 / s.step; } }";
    String user = "class User { @Total int f(Stride s) { return Lib.f(s); } }";
    List<String> first = List.of(BOX, STRIDE, lib);
    assertAlike(first, List.of(SHRINKING, user), List.of("error total"), OFF);
  }

  @Test
  void norDoTheBoundsOfARecursiveResult() {
    String lib =
        "class Lib { static int f(Box b, int n) { return n > 0 ? f(b, n - 1) : b.n() > 0 ? b.n() : 1; } }";
    String user = "class User { int f(Box b) { return 1 / Lib.f(b, 2); } }";
    assertAlike(List.of(BOX, lib), List.of(SHRINKING, user), List.of("warning division"));
  }

  @Test
  void anOverrideUndoesOnlyTheEstablishedFactsThatRestOnItsGetter() {
    String step = "class User { int f(Stride s) { return 1 / s.step; } }";
    List<String> first = List.of(BOX, STRIDE);
    assertAlike(first, List.of(step), List.of());
    assertAlike(first, List.of(SHRINKING, step.replace("step", "width")), List.of());
    assertAlike(first, List.of(SHRINKING, step), List.of("warning division"));
  }

  @Test
  void soItDoesThroughAHelperAndThroughAnotherClassesFacts() {
    String stride = STRIDE.replace("box.n()", "Reader.read(box)");
    String pace = "class Pace { final int step; Pace(Stride s) { step = s.step; } }";
    String user = "class User { int f(Pace p) { return 1 / p.step; } }";
    List<String> first = List.of(BOX, READER, stride, pace);
    assertAlike(first, List.of(user), List.of());
    assertAlike(first, List.of(SHRINKING, user), List.of("warning division"));
  }

  @Test
  void aProofInAClassFileThatUsedSuchFactsCostsTheOverrideAFinding() {
    String lib = "class Lib { static int f(Stride s) { return 1 / s.step; } }";
    String user = "class User { Lib lib; }";
    assertThat(compile(List.of(BOX, STRIDE, lib)).summary()).isEmpty();
    assertThat(compile(List.of(SHRINKING, user)).summary()).containsExactly("warning override");
  }

  @Test
  void aStoredHelperIsFollowedUnlessTheOverrideCostsAProof() {
    String other = "class User { int f(Box b) { return 1 / (Reader.read(b) | 1); } }";
    assertAlike(List.of(BOX, READER), List.of(SHRINKING, other), List.of());
    assertAlike(List.of(BOX, READER), List.of(SHRINKING, READS_TWICE), List.of("warning override"));
  }

  @Test
  void soIsAStoredConstructor() {
    String copy = "class Copy { int n; Copy(Box b) { n = b.n(); } }";
    String user =
        """
        class User extends Copy {
          User(Box b) { super(b); }
          int f(Box b) { return b.n == 0 ? 0 : 1 / new Copy(b).n; }
        }
        """;
    assertAlike(List.of(BOX, copy), List.of(user), List.of());
    assertAlike(List.of(BOX, copy), List.of(SHRINKING, user), List.of("warning override"));
  }

  @Test
  void soIsOneThatKnewOtherOverrides() {
    List<String> first = List.of(BOX, FIVE, READER);
    assertAlike(first, List.of(READS_TWICE), List.of());
    assertAlike(first, List.of(SHRINKING, READS_TWICE), List.of("warning override"));
  }

  @Test
  void aStoredHelperIsOutdatedWhenAnOverrideThatItKnewChanges() {
    String user = "class User { int f(Box b) { return b.n == 0 ? 0 : 1 / Reader.read(b); } }";
    assertThat(compile(List.of(BOX, FIVE, READER, user)).summary()).isEmpty();
    assertThat(compile(List.of(FIVE.replace("5", "0"), user)).summary())
        .containsExactly("warning division");
  }

  @Test
  void aStoredCallbackKeepsItsWritesWhenItsGetterIsOverridden() {
    String key =
        """
        final class Key {
          static int count;
          Box box;
          public int hashCode() { count = 0; return box.n(); }
        }
        """;
    String user =
        """
        class User {
          int f(java.util.HashSet<Key> keys, Key key) { Key.count = 1; keys.add(key); return 1 / Key.count; }
        }
        """;
    assertAlike(List.of(BOX, key), List.of(SHRINKING, user), List.of("warning division"));
  }

  @Test
  void aContractThatNeedsTheGetterToWriteNothingIsNotLeftToChance() {
    String lib =
        "class Lib { static @Positive int f(Box b) { Box.shared = 1; b.n(); return Box.shared; } }";
    String user = "class User { Lib lib; }";
    assertAlike(List.of(BOX, lib), List.of(ZERO, user), List.of());
    assertAlike(List.of(BOX, lib), List.of(SHRINKING, user), List.of("warning override"));
  }

  @Test
  void norIsOneThatNeedsItsValueInAHelper() {
    String lib = "class Lib { static @Positive int f(Box b) { b.n = 1; return Reader.read(b); } }";
    String user = "class User { Lib lib; }";
    assertAlike(List.of(BOX, READER, lib), List.of(ZERO, user), List.of("warning override"));
  }

  @Test
  void withoutSafetyFindingsTheOverrideThatBreaksAStoredContractIsAnError() {
    String lib = "class Lib { static @Positive int f(Box b) { return b.n() > 0 ? b.n() : 1; } }";
    String user = "class User { Lib lib; }";
    assertThat(compile(List.of(BOX, lib), OFF).summary()).isEmpty();
    assertThat(compile(List.of(ZERO, user), OFF).summary()).isEmpty();
    assertThat(compile(List.of(SHRINKING, user), OFF).summary()).containsExactly("error override");
  }

  @Test
  void aPredicateMeetsTheOverrideWhicheverIsCompiledFirst() {
    String lib = "class Lib { @Requires(\"b.n() > 0\") static void f(Box b) {} }";
    String user = "class User { Lib lib; Zero zero; }";
    assertAlike(List.of(BOX, lib), List.of(ZERO, user), List.of("warning override"));
    assertAlike(List.of(BOX, ZERO), List.of(lib, user), List.of("warning override"));
  }

  @Test
  void anOverrideInAClassFileGetsTheFindingOfAFullBuild() {
    String holder = "class Holder { Shrinking one; Five other; }";
    List<String> first = List.of(BOX, SHRINKING, FIVE);
    assertAlike(first, List.of(CALLS_TWICE, holder), List.of("warning override"));
    assertThat(compile(List.of(CALLS_TWICE, holder)).output())
        .startsWith("User.java:1: warning: [override] the override of n() in Shrinking may not");
    assertAlike(List.of(BOX, FIVE), List.of(CALLS_TWICE, "class Holder { Five one; }"), List.of());
    assertAlike(
        List.of(TOTAL_BOX, SHRINKING, FIVE),
        List.of(CALLS_TWICE, holder),
        List.of("error override"));
  }

  @Test
  void thatFindingIsSuppressedAtTheOverrideAndNotByTheCallersOtherSuppressions() {
    String holder = "class Holder { Shrinking one; }";
    String excused = SHRINKING.replace("int n", "@SuppressWarnings(\"assay:override\") int n");
    assertAlike(List.of(BOX, excused), List.of(CALLS_TWICE, holder), List.of());
    String caller = CALLS_TWICE.replace("int f", "@SuppressWarnings(\"assay:library\") int f");
    assertAlike(List.of(BOX, SHRINKING), List.of(caller, holder), List.of("warning override"));
  }

  /** A build in two steps gives these findings, with the heads of a full build. */
  private void assertAlike(
      List<String> first, List<String> second, List<String> expected, String... options) {
    Result full =
        Assay.compile(
            Stream.concat(first.stream(), second.stream())
                .map(LaterOverridesTest::imported)
                .toList(),
            options);
    assertThat(full.summary()).isEqualTo(expected);
    assertThat(compile(first, options).output()).isEmpty();
    assertThat(heads(compile(second, options))).isEqualTo(heads(full));
  }

  private static List<String> heads(Result result) {
    return result.messages().stream().map(LaterOverridesTest::head).toList();
  }

  private static String head(Message message) {
    return message.kind() + " " + message.text().lines().findFirst().orElseThrow();
  }

  private Result compile(List<String> sources, String... options) {
    return Assay.compileInto(
        classes, sources.stream().map(each -> Assay.file(imported(each))).toList(), options);
  }

  private static String imported(String source) {
    return "import dev.assay.qual.*; " + source;
  }
}
