package dev.assay.core;

import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Term;
import java.util.List;
import java.util.function.Supplier;

/**
 * What an obligation is about. The words are worked out only if it fails.
 *
 * @param cases for a match, the cases that may be missing
 */
public record Claim(Key key, Site site, Supplier<Wording> wording, List<Case> cases) {
  public Claim(Key key, Site site, Supplier<Wording> wording) {
    this(key, site, wording, List.of());
  }

  /** Whether the program runs on after breaking it, since the JVM makes no such test. */
  public boolean isNonFatal() {
    return switch (key) {
      case ARGUMENT, PRECONDITION, ASSIGNMENT, CAST, CHECK, IMPLICIT -> true;
      default -> false;
    };
  }

  /**
   * The words for a failure.
   *
   * @param required the condition in the user's words, or empty
   * @param lead the user's own message, or empty
   * @param cause for a call that is refused, what is wrong with its callee; else empty
   * @param declared the condition as its contract has it, by which a tool tells which one failed
   */
  public record Wording(
      Headline head, String required, String lead, String cause, String declared) {
    public Wording(Headline head, String required, String lead, String cause) {
      this(head, required, lead, cause, required);
    }

    /** The same words, for a contract that has this text. */
    public Wording declaredAs(String predicate) {
      return new Wording(head, required, lead, cause, predicate);
    }

    public Wording(Headline head, String required) {
      this(head, required, "", "");
    }

    /** Reads as "{@code culprit} may break {@code rule}". */
    public Wording(String culprit, String rule, String required, String lead) {
      this(Headline.breach(culprit, rule), required, lead, "");
    }

    public Wording(String culprit, String rule, String required) {
      this(culprit, rule, required, "");
    }
  }

  /** A case as source, and when it occurs. */
  public record Case(String source, Term condition) {}
}
