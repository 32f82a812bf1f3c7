package dev.assay.verify.likely;

import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A condition that the code's own text shows to be possible.
 *
 * @param premise what the facts must imply for the text to show it
 * @param call the call that gives the value, for {@link Source#RESULT}
 */
public record Witness(Source source, Term condition, Term premise, @Nullable Site call) {
  static final Witness ALWAYS = new Witness(Source.EVERY_RUN, Terms.TRUE);

  /** Where the failing value comes from. */
  public enum Source {
    /** Nowhere in particular: any value fails. */
    EVERY_RUN,
    /** The start of a loop around the place. */
    FIRST_ITERATION,
    /** A value that a stub documents, such as the -1 of {@code indexOf}. */
    RESULT,
    /** An extreme of an operation's range. */
    ARITHMETIC,
    /** A wrap-around that ordinary values reach. */
    WRAP,
    /** A value next to the limit of a test or of a written bound. */
    BOUNDARY,
    /** One way through the branches. */
    BRANCH,
    /** A test that an earlier call has used up. */
    SPENT_TEST,
    /** A constant or a type that a match leaves out. */
    MISSING_CASE
  }

  Witness(Source source, Term condition) {
    this(source, condition, Terms.TRUE, null);
  }

  Witness map(UnaryOperator<Term> change) {
    return new Witness(source, change.apply(condition), change.apply(premise), call);
  }
}
