package dev.assay.lower.match.matrix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.lower.match.matrix.RandomHierarchy.Kind;
import dev.assay.lower.match.matrix.RandomHierarchy.Shape;
import dev.assay.lower.match.matrix.RandomHierarchy.Value;
import dev.assay.testing.CaseFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles random matches, marked with the verdicts that trying every value gives. */
final class RandomMatchesTest {
  private static final int HIERARCHIES = 30;
  private static final int MATCHES_IN_EACH = 6;
  private static final String GAP = " // error: unreachable";

  @TempDir Path folder;

  @Test
  void instanceofChainsAgreeWithEnumeration() throws IOException {
    assertAgreement("chains", hierarchy -> chain(arms(hierarchy, false)));
  }

  @Test
  void chainsOfRecordPatternsAgreeWithEnumeration() throws IOException {
    assertAgreement("chains21", hierarchy -> chain(arms(hierarchy, true)));
  }

  @Test
  void switchesAgreeWithEnumeration() throws IOException {
    assertAgreement("switches21", hierarchy -> switchOver(arms(hierarchy, true)));
  }

  private void assertAgreement(String name, Function<RandomHierarchy, String> match)
      throws IOException {
    StringBuilder source = new StringBuilder("import dev.assay.qual.Proof;\n");
    for (int seed = 0; seed < HIERARCHIES; seed++) {
      RandomHierarchy hierarchy = new RandomHierarchy(seed);
      source.append("class Seed").append(seed).append(" {\n").append(hierarchy.declarations());
      for (int i = 0; i < MATCHES_IN_EACH; i++) {
        source.append("static int match").append(i).append(match.apply(hierarchy));
      }
      source.append("}\n");
    }
    long gaps = source.toString().lines().filter(line -> line.endsWith(GAP)).count();
    assertThat(gaps).isGreaterThan(HIERARCHIES);
    assertThat(gaps).isLessThan(HIERARCHIES * (MATCHES_IN_EACH - 1L));

    Path file = Files.createDirectory(folder.resolve(name)).resolve("Matches.java");
    Files.writeString(file, source);
    Path classes = Files.createDirectory(folder.resolve("classes"));
    List<String> mismatches = new CaseFolder(folder.resolve(name), classes).mismatches(file);
    assertWithMessage(String.join("\n", mismatches)).that(mismatches.size()).isEqualTo(0);
  }

  /** Patterns of which each matches a value that the earlier ones miss, so that none is dead. */
  private record Arms(RandomHierarchy.Type selector, List<Shape> patterns, boolean haveGap) {}

  private static Arms arms(RandomHierarchy hierarchy, boolean mayNest) {
    RandomHierarchy.Type selector = hierarchy.selector();
    List<Value> left = new ArrayList<>(selector.values);
    List<Shape> patterns = new ArrayList<>();
    for (int tries = 1 + hierarchy.below(16); tries > 0; tries--) {
      Shape drawn = hierarchy.pattern(selector, true);
      Shape shape = mayNest ? drawn : new Shape(drawn.type(), List.of());
      // javac refuses a type pattern that the selector's type always matches, before a default.
      boolean isUnconditional = shape.components().isEmpty() && selector.isWithin(shape.type());
      if (!isUnconditional && left.removeIf(shape::matches)) {
        patterns.add(shape);
      }
    }
    return new Arms(selector, patterns, !left.isEmpty());
  }

  private static String chain(Arms arms) {
    StringBuilder body = new StringBuilder("(" + arms.selector().name + " s) {\n");
    int[] bindings = {0};
    for (Shape shape : arms.patterns()) {
      String test = shape.type().kind == Kind.CONSTANT ? " == " : " instanceof ";
      body.append("  if (s").append(test).append(shape.source(bindings)).append(") return 1;\n");
    }
    return body + "  throw Proof.unreachable();" + (arms.haveGap() ? GAP : "") + "\n}\n";
  }

  private static String switchOver(Arms arms) {
    StringBuilder body = new StringBuilder("(" + arms.selector().name + " s) {\n");
    body.append("  switch (s) {\n");
    for (Shape shape : arms.patterns()) {
      body.append("    case ").append(shape.source(new int[1])).append(" -> { return 1; }\n");
    }
    return body
        + "    default -> throw Proof.unreachable();"
        + (arms.haveGap() ? GAP : "")
        + "\n  }\n}\n";
  }
}
