package dev.assay.core;

import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One body to verify.
 *
 * @param hasKnownCallers whether every call to it is in the programs that are verified with it, so
 *     that what holds at all of them holds on entry
 * @param canBeGuarded whether the user is free to ask more of its callers
 * @param valueAt the term that an expression of the body was lowered to
 * @param holders for a parameter, the variable that has its value: a copy, if it is assigned
 */
public record Program(
    Routine routine,
    Statement body,
    boolean hasKnownCallers,
    boolean canBeGuarded,
    Precision precision,
    Function<Site, @Nullable Term> valueAt,
    Map<Variable, Variable> holders) {

  /** For a body that has no source. */
  public Program(
      Routine routine,
      Statement body,
      boolean hasKnownCallers,
      boolean canBeGuarded,
      Precision precision) {
    this(routine, body, hasKnownCallers, canBeGuarded, precision, site -> null, Map.of());
  }
}
