package dev.assay.oracle;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * A closed program about objects and calls: a class {@code P} with a {@code main}. Assay checks the
 * very text that is run.
 *
 * @param omitted the optional steps that shrinking has left out
 * @param steps how many optional steps the seed has
 * @param parts names the pieces that it is made of
 * @param library classes that are compiled first and seen only as class files, or nothing
 */
record Scenario(
    long seed,
    Set<Integer> omitted,
    int steps,
    Topic topic,
    List<String> parts,
    String library,
    String code) {
  /** Ends a line on which a JDK guard, an index or a precondition may fail. */
  static final String USE = "// use";

  static final String IMPORTS =
      "import dev.assay.qual.*; import java.io.*; import java.util.*; import java.util.function.*;"
          + " import java.util.concurrent.CompletableFuture; import java.util.concurrent.atomic.*;"
          + " import java.util.regex.*; import java.util.stream.*;\n";

  /** Each scenario that has one step fewer. */
  List<Scenario> smaller() {
    List<Scenario> smaller = new ArrayList<>();
    for (int step = 0; step < steps; step++) {
      Set<Integer> more = new HashSet<>(omitted);
      if (more.add(step)) {
        smaller.add(ScenarioGenerator.generate(seed, more));
      }
    }
    smaller.removeIf(other -> other.parts.size() >= parts.size());
    return smaller;
  }

  /** Whether the line of the source is a use. The first line is that of the imports. */
  boolean isUse(int line) {
    return line > 1 && code.lines().skip(line - 2).findFirst().orElse("").endsWith(USE);
  }

  /** Whether an argument to {@code main} makes a difference. */
  boolean hasModes() {
    return code.contains("mode");
  }
}
