package dev.assay.finding;

import java.util.Locale;

/** The diagnostic keys. Their names are part of the public interface. */
public enum Key {
  ARGUMENT(Kind.ERROR),
  RETURN(Kind.ERROR),
  ASSIGNMENT(Kind.ERROR),
  CAST(Kind.ERROR),
  PRECONDITION(Kind.ERROR),
  POSTCONDITION(Kind.ERROR),
  INVARIANT(Kind.ERROR),
  OVERRIDE(Kind.ERROR),
  CHECK(Kind.ERROR),
  UNREACHABLE(Kind.ERROR),
  TERMINATION(Kind.ERROR),
  TOTAL(Kind.ERROR),
  EFFECT(Kind.ERROR),
  IMPLICIT(Kind.ERROR),
  PREDICATE(Kind.ERROR),
  DIVISION(Kind.SAFETY),
  INDEX(Kind.SAFETY),
  SIZE(Kind.SAFETY),
  LIBRARY(Kind.SAFETY),
  ASSERT(Kind.SAFETY),
  EXHAUSTIVE(Kind.SAFETY),
  OVERFLOW(Kind.AS_OBLIGATION),
  TIMEOUT(Kind.AS_OBLIGATION),
  /** Assay itself failed on a method, which is therefore not analysed. */
  INTERNAL(Kind.AS_OBLIGATION),
  /** A line of a stub file matches nothing or cannot be read. */
  STUB(Kind.WARNING),
  EMPTY(Kind.WARNING),
  DEAD(Kind.WARNING),
  HOLE(Kind.WARNING);

  /** How severe a key's findings are. */
  public enum Kind {
    ERROR,
    /** A warning, unless an option or an enclosing {@code @Checked} or {@code @Total} says more. */
    SAFETY,
    /** As severe as the obligation behind it. */
    AS_OBLIGATION,
    WARNING
  }

  private final Kind kind;

  Key(Kind kind) {
    this.kind = kind;
  }

  public Kind kind() {
    return kind;
  }

  /** The name that users see and suppress. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
