package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.assay.logic.Symbol;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Contracts mean in a class file what they meant in source. */
final class ClassFilesTest {
  private static final String LIBRARY =
      "package lib; "
          + Compiled.IMPORTS
          + """
      import java.time.DayOfWeek;
      import static java.lang.Byte.MAX_VALUE;
      @Invariant("count <= LIMIT && isSane()") @Ghost("boolean open")
      public class Lib<N extends @Positive Integer> extends ArrayList<@NonEmpty String> implements Supplier<@Negative Integer> {
        private static final int LIMIT = 10;
        private @Refined("_ >= 0") @Refined("_ != 7") int count;
        @Target(ElementType.TYPE_USE) @Refined("_ <= MAX_VALUE + {more}") public @interface Small { String more(); }
        public final int count() { return count; }
        @Pure public final boolean isSane() { return count != 3; }
        public Integer get() { return -1; }
        @Pure public static boolean even(int x) { return x % 2 == 0; }
        @Implicit("n") @Requires("open && from <= count()") @Ensures("result == old(count) && even(from)") @Total
        public @Small(more = "from") int all(int from, @IndexFor("values") long at, @Positive int @Length("n") [] values,
            Map<@Refined("_ != DayOfWeek.MONDAY") DayOfWeek, ? super @Positive Integer> map, @Pure Runnable task) { return 0; }
        public class Inner { public Inner(int lo, @Refined("_ > lo") int hi) {} public void take(@Refined("_.hashCode() > count") Inner other) {} }
        public record Span(int lo, @Refined("_ >= lo") int hi) {}
        public record Odd(int lo, @Refined("_ >= lo") int hi) { public Odd { lo--; } public int lo() { return 0; } }
        public record Bare(int n) {}
      }
      """;

  @TempDir Path classes;

  @Test
  void everythingSurvives() throws IOException {
    Compiled source = new Compiled(List.of(LIBRARY), List.of(), List.of());
    Compiled.library(classes, true, LIBRARY);
    Compiled client = client();
    assertThat(source.problems()).isEmpty();
    List<String> expected = describe(source, source.type("lib.Lib"));
    assertThat(describe(client, client.type("lib.Lib"))).containsExactlyElementsIn(expected);
    assertThat(client.problems()).isEmpty();
    assertThat(client.signature("lib.Lib.all")).contains("{_ >= 0 && _ < values.length}");
    assertThat(client.contracts.vocabulary().method(client.method("lib.Lib.even")).storage())
        .isEqualTo(Symbol.Storage.NONE);
  }

  @Test
  void withoutAssayANameThatIsLostIsReportedWithItsRemedy() throws IOException {
    Compiled.library(
        classes,
        false,
        Compiled.IMPORTS
            + """
        class Lib {
          int size;
          void numbered(int[] a, @IndexFor("#1") int i, @Refined("x > 0") int x) {}
          void named(int[] a, @IndexFor("a") int i) {}
          void shadowing(int size, @Refined("_ < size") int i) {}
        }""");
    Compiled client = client();
    assertThat(client.signature("Lib.numbered"))
        .isEqualTo("(., {_ >= 0 && _ < arg0.length}, {_ > 0}) -> .");
    assertThat(client.problems()).isEmpty();
    for (String name : List.of("named", "shadowing")) {
      assertThat(client.signature("Lib." + name)).isEqualTo("(., .) -> .");
      List<String> problems = client.problems();
      assertThat(problems).hasSize(1);
      assertThat(problems.get(0))
          .containsMatch("\\[predicate] the class file of Lib." + name + ".*rebuild it with Assay");
    }
  }

  @Test
  void anOldClassFileDoesNotHideTheSource() throws IOException {
    Compiled.library(classes, true, Compiled.IMPORTS + "class Lib { void m(@Negative int x) {} }");
    Compiled rebuilt =
        new Compiled(
            List.of(Compiled.IMPORTS + "class Lib { void m(@Positive int x) {} }"),
            List.of(classes),
            List.of());
    assertThat(rebuilt.signature("Lib.m")).isEqualTo("({_ > 0}) -> .");
  }

  @Test
  void aNewerFormatIsReported() throws IOException {
    Compiled.library(
        classes,
        false,
        "class Lib { int n; @dev.assay.qual.stub.Resolved(version = 4, getter = \"n\") int m() { return 0; } }");
    Compiled client = client();
    assertThat(
            client
                .contracts
                .vocabulary()
                .intrinsic(client.method("Lib.m"), List.of(Vocabulary.THIS)))
        .isEmpty();
    assertThat(client.problems().toString()).contains("format 4");
  }

  @Test
  void aClassWithNothingToSayIsLeftAlone() throws IOException {
    Compiled.library(
        classes,
        true,
        "import java.util.*; class Plain { int n; int twice(int x) { return 2 * x; } int n() { return n; } }");
    assertThat(Files.readString(classes.resolve("Plain.class"), ISO_8859_1))
        .doesNotContain("assay");
  }

  private Compiled client() {
    return new Compiled(List.of("class Client {}"), List.of(classes), List.of());
  }

  private static List<String> describe(Compiled compiled, TypeElement type) {
    Contracts contracts = compiled.contracts;
    List<String> lines = new ArrayList<>();
    lines.add(
        type.getSimpleName()
            + " "
            + contracts.invariants(type)
            + contracts.ghosts(type)
            + contracts.supertypes(type).stream().map(Compiled::describe).toList());
    type.getTypeParameters()
        .forEach(parameter -> lines.add(Compiled.describe(contracts.bound(parameter))));
    for (Element member : type.getEnclosedElements()) {
      String name = type.getSimpleName() + "." + member.getSimpleName() + " ";
      if (member instanceof TypeElement nested) {
        lines.addAll(describe(compiled, nested));
      } else if (member instanceof VariableElement field && member.getKind().isField()) {
        lines.add(name + Compiled.describe(contracts.fieldType(field)));
      } else if (member instanceof ExecutableElement method) {
        lines.add(
            name
                + Compiled.describe(contracts.signature(method))
                + contracts.effects(method)
                + contracts.keepsArguments(method)
                + method.getParameters().stream().map(contracts::functionalEffects).toList()
                + contracts.vocabulary().intrinsic(method, List.of(Vocabulary.THIS)));
      }
    }
    // A static method from a class file is shown with its class.
    return lines.stream().map(line -> line.replace("Lib.even(", "even(")).toList();
  }
}
