package dev.assay.infer;

import java.util.Optional;

/**
 * One thing to write on a declaration, which is kept or withdrawn as a whole.
 *
 * @param unless the cases that the predicate need not cover, or empty
 * @param bound the predicate's parts, if it is a linear inequality
 */
record Contract(
    DeclarationId on, Kind kind, String unless, String predicate, Optional<LinearBound> bound) {

  /** In the order in which a declaration's annotations are written. */
  enum Kind {
    PURE,
    INVARIANT,
    GUARD,
    POSTCONDITION,
    PARAMETER,
    /** Of what a parameter's function is given. */
    FUNCTION_INPUT,
    /** Of each element of a parameter. */
    ELEMENT,
    RESULT,
    FIELD;

    boolean refinesType() {
      return compareTo(PARAMETER) >= 0;
    }

    boolean bindsCallers() {
      return this == PARAMETER || this == ELEMENT || this == GUARD;
    }
  }

  static Contract of(DeclarationId on, Kind kind, String predicate) {
    return new Contract(on, kind, "", predicate, Optional.empty());
  }

  static Contract pure(DeclarationId method) {
    return of(method, Kind.PURE, "");
  }

  /** Whether it plainly says all that another contract does. */
  boolean subsumes(Contract other) {
    return on.equals(other.on)
        && kind == other.kind
        && (unless.isEmpty() || unless.equals(other.unless))
        && (predicate.equals(other.predicate)
            || (bound.isPresent() && other.bound.filter(bound.get()::implies).isPresent()));
  }
}
