package dev.assay.typesystem;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.qual.Refined;
import dev.assay.testing.Assay;
import dev.assay.testing.Jdk;
import dev.assay.testing.Processes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When the Checker Framework starts, what it needs, and what it is shown. */
final class TypeSystemTest {
  private static final String FACTORY = "org.checkerframework.framework.type.AnnotatedTypeFactory ";
  private static final String WIDENING =
      """
      package shop;
      class Widening {
        static java.util.List<Integer> all(java.util.List<@dev.assay.qual.Positive Integer> some) { return some; }
      }
      """;

  @TempDir Path folder;

  @Test
  void aliasesRepeatsAndOtherToolsFoldIntoOneMirror() {
    String shown =
        checksOf(
            """
        import dev.assay.qual.*;
        import java.util.List;
        import org.checkerframework.common.value.qual.IntRange;
        class Folding {
          static List<? extends @NonZero Integer> all(
              List<@Positive @Refined("_ != 5") @Refined("_ != 7") @IntRange(to = 9) Integer> some) {
            return some;
          }
        }
        """);
    assertThat(shown)
        .contains("List<@Refined(\"(_ > 0) && (_ != 5) && (_ != 7) && (_ <= 9)\") Integer>");
    assertThat(shown).contains("List<? extends @Refined(\"_ != 0\") Integer>");
    assertThat(shown).contains("proved: _ != 0");
  }

  @Test
  void aComparisonThatNamesAVariableBecomesAnObligation() {
    String shown =
        checksOf(
            """
        import dev.assay.qual.*;
        import java.util.List;
        class Open {
          @Requires("n > 0") static List<? extends @Positive Integer> all(int n, List<@Refined("_ > n") Integer> some) {
            return some;
          }
          static void call(List<@Refined("_ > 3") Integer> some) { all(3, some); }
        }
        """);
    assertThat(shown).contains("obligation: _ > 0");
    assertThat(shown).contains("expected: INT @Refined(\"n > 0\") int");
  }

  @Test
  void overridesAreComparedAsMembersOfTheSubclass() {
    String shown =
        checksOf(
            """
        import dev.assay.qual.*;
        class Half implements java.util.function.Consumer<@Positive Integer> {
          @Override public void accept(@NonZero Integer value) {}
        }
        """);
    assertThat(shown).contains("(parameter 0 type @Refined(\"_ != 0\") Integer)");
    assertThat(shown).contains("(parameter 0 type @Refined(\"_ > 0\") Integer)");
  }

  @Test
  void codeWithoutARefinedTypeDoesNotStartTheFramework() throws IOException {
    String plain =
        "class Plain { Object all() { return java.util.List.of(new int[] {1}).get(0); } }";
    assertThat(javac(plain, "-J-verbose:class", "-cp", annotations())).doesNotContain(FACTORY);
    assertThat(javac(WIDENING, "-J-verbose:class", "-cp", annotations())).contains(FACTORY);
  }

  @Test
  void withoutModulesOnlyAssaysAnnotationsAreNeeded() throws IOException {
    assertThat(javac(WIDENING, "--release", "8", "-cp", annotations())).contains("error: [return]");
  }

  @Test
  void otherToolsAnnotationsNeedNoneOfAssays() throws IOException {
    Path range =
        Files.writeString(
            folder.resolve("Range.java"),
            """
        package org.jetbrains.annotations;
        import java.lang.annotation.*;
        @Target(ElementType.TYPE_USE) public @interface Range { long from(); long to(); }
        """);
    String source =
        WIDENING.replace(
            "dev.assay.qual.Positive", "org.jetbrains.annotations.Range(from = 1, to = 2)");
    assertThat(javac(source, "-cp", folder.toString(), range.toString()))
        .contains("error: [return]");
  }

  private static String checksOf(String source) {
    PrintStream standard = System.out;
    ByteArrayOutputStream shown = new ByteArrayOutputStream();
    System.setOut(new PrintStream(shown, true, UTF_8));
    try {
      Assay.assertMarks(source, "-Ashowchecks");
    } finally {
      System.setOut(standard);
    }
    return shown.toString(UTF_8);
  }

  private static String annotations() {
    return Assay.locationOf(Refined.class).toString();
  }

  private String javac(String source, String... options) throws IOException {
    List<String> command =
        new ArrayList<>(
            List.of(
                Jdk.current().tool("javac"), "-J-XX:TieredStopAtLevel=1", "-J-Duser.language=en"));
    command.addAll(
        List.of(
            "-processorpath",
            System.getProperty("java.class.path"),
            "-processor",
            "dev.assay.AssayChecker",
            "-d",
            "classes"));
    command.addAll(List.of(options));
    command.add(Files.writeString(folder.resolve("Source.java"), source).toString());
    return Processes.run(folder, command).output();
  }
}
