package dev.assay.core;

import dev.assay.logic.Symbol;
import org.jspecify.annotations.Nullable;

/** The background theory: the axioms of a program's symbols, and the invariants of its classes. */
public interface Theory {
  @Nullable Axiom meaning(Symbol symbol);

  /** What holds of a final field once its object or class is initialised, if anything does. */
  default @Nullable Axiom established(Symbol field) {
    return null;
  }

  /** The symbol itself, or one whose storage says more exactly what can change it. */
  Symbol sharpen(Symbol symbol);

  /** The rules of the class that declares a field; null if it has none or this is no field. */
  @Nullable ClassRules rules(Symbol symbol);

  /** Whether a symbol is a method of the JDK, whose value relies on no invariant of the user's. */
  boolean isJdk(Symbol symbol);
}
