package dev.assay.checker;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The {@code -A} options of one compilation.
 *
 * @param summarisesAll whether a class gets a summary even if no check in this compilation uses it
 * @param solver {@code z3}, {@code smtinterpol} or {@code princess}
 * @param timeoutMillis the budget for one obligation
 * @param steps the budget for one stage on one method
 * @param recheck whether the SMT solver is asked to confirm each proof
 * @param checksAtEntry whether entry points test their contracts at run time
 * @param stubs the files, folders and jars given by {@code -Astubs}, all of which exist
 * @param root the absolute folder that SARIF's paths start from
 * @param warns whether errors are reported as warnings
 * @param suppressWarnings suppression strings that apply everywhere
 * @param delegated the options that the Checker Framework applies
 */
public record Options(
    Safety safety,
    boolean ignoreOverflow,
    boolean summarisesAll,
    String solver,
    int timeoutMillis,
    long steps,
    boolean recheck,
    boolean checksAtEntry,
    Optional<Path> dumpSmt,
    Optional<Path> report,
    List<Path> stubs,
    boolean stats,
    Optional<Path> baseline,
    Optional<Path> writeBaseline,
    Optional<Path> sarif,
    Path root,
    boolean warns,
    boolean warnUnneededSuppressions,
    Optional<Pattern> warnUnneededSuppressionsExceptions,
    List<String> suppressWarnings,
    Optional<Pattern> skipDefs,
    Optional<Pattern> onlyDefs,
    Map<String, String> delegated) {

  /** What a safety finding is outside {@code @Checked} and {@code @Total} code. */
  public enum Safety {
    WARN,
    ERROR,
    /** As {@link #OFF}, but with a warning for each likely fault. */
    LIKELY,
    OFF;

    /** Whether every safety finding is reported, so that a proof may rest on their absence. */
    boolean reportsAll() {
      return this == WARN || this == ERROR;
    }
  }

  /**
   * The names to declare to javac as supported: Assay's own, and the given ones that are meant for
   * it.
   */
  public static Set<String> claimed(Set<String> given) {
    Set<String> claimed = new HashSet<>(OptionReader.OWN);
    given.stream().filter(OptionReader::isMeantForAssay).forEach(claimed::add);
    return claimed;
  }
}
