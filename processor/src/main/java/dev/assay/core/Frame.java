package dev.assay.core;

import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import java.util.List;
import java.util.function.Predicate;

/**
 * What a call may change.
 *
 * @param symbols which symbols; it is asked on any thread
 * @param objects see {@link Reach}
 */
public record Frame(Predicate<Symbol> symbols, Reach reach, List<Term> objects) {
  /** Everything that can change, on every object that other code can reach. */
  public static final Frame EVERYTHING = shared(SymbolSet.MUTABLE);

  /** On which objects the symbols change. */
  public enum Reach {
    /** The listed objects only. */
    EXACT,
    /** The listed objects and, if any of them has escaped, all escaped ones: they may be views. */
    VIEWS,
    /** All escaped objects, and static state. */
    SHARED
  }

  public static Frame shared(Predicate<Symbol> symbols) {
    return new Frame(symbols, Reach.SHARED, List.of());
  }

  /** A cursor's state changes with its container's, even if nobody else holds the cursor. */
  public static boolean isOfCursor(Symbol symbol) {
    return symbol.group() == StateGroup.CURSOR;
  }

  /**
   * Whether an observer, such as {@code getFirst}, may give an element of an array behind a view.
   */
  public static boolean showsElement(Symbol symbol) {
    return symbol.storage() == Symbol.Storage.MODEL
        && symbol.domain() == Domain.REFERENCE
        && !symbol.group().isData();
  }

  public static boolean isMutable(Symbol symbol) {
    return symbol.storage() != Symbol.Storage.NONE
        && symbol.storage() != Symbol.Storage.FINAL_FIELD;
  }
}
