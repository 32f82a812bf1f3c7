package dev.assay.checker;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The {@code -A} options of one compilation.
 *
 * @param solver {@code z3}, {@code smtinterpol} or {@code princess}
 * @param timeoutMillis the budget for one obligation
 * @param stubs the files and folders given by {@code -Astubs}, all of which exist
 * @param warns whether errors are reported as warnings
 * @param suppressWarnings suppression strings that apply everywhere
 */
public record Options(
    Safety safety,
    boolean ignoreOverflow,
    String solver,
    int timeoutMillis,
    Optional<Path> dumpSmt,
    Optional<Path> report,
    List<Path> stubs,
    boolean stats,
    Optional<Path> baseline,
    Optional<Path> writeBaseline,
    Optional<Path> sarif,
    boolean warns,
    boolean warnUnneededSuppressions,
    List<String> suppressWarnings,
    Optional<Pattern> skipDefs,
    Optional<Pattern> onlyDefs) {

  /** What a safety finding is outside {@code @Checked} and {@code @Total} code. */
  public enum Safety {
    WARN,
    ERROR,
    OFF
  }

  /** The option names that Assay answers for: its own, and the given misspellings of them. */
  public static Set<String> claimed(Set<String> given) {
    Set<String> claimed = new HashSet<>(OptionReader.OWN);
    for (String name : given) {
      if (OptionReader.isMeantForAssay(name)) {
        claimed.add(name);
      }
    }
    return claimed;
  }
}
