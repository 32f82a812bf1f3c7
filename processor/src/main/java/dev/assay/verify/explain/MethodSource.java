package dev.assay.verify.explain;

import dev.assay.finding.Help;
import dev.assay.finding.Site;
import dev.assay.logic.Symbol;
import java.util.Optional;

/** What an explanation asks about the source of one body. It reads trees, on javac's thread. */
public interface MethodSource {
  /** The line of the declaration. */
  int line();

  SourceScope at(Site place);

  /** What is in scope at a loop's test, which includes the variables that it declares. */
  default SourceScope inLoop(Site loop) {
    return at(loop);
  }

  /** What was in scope when the method was entered. */
  SourceScope onEntry();

  /** What a guard may name: only what is pure, and what its callers can see. */
  SourceScope inGuard();

  /** What an invariant of the class may name. */
  SourceScope inInvariant();

  /** Whether a symbol is what {@code len} reads. */
  boolean isLength(Symbol symbol);

  /** The call that an expression makes; none for an assignment. */
  Optional<Callee> callee(Site expression);

  /** The source for a remedy, if its declaration can take it. */
  Optional<Help> write(Remedy remedy);

  /**
   * A method that is called.
   *
   * @param name as the call writes it, with its receiver if that is short
   */
  record Callee(String name, Knowledge knowledge) {}

  /** How much is known of what a call does. */
  enum Knowledge {
    NO_CONTRACT,
    OVERRIDABLE,
    /** Its body is in sight, and runs code that is not. */
    OPEN_BODY,
    BODY,
    CONTRACT
  }
}
