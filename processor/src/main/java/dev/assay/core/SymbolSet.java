package dev.assay.core;

import dev.assay.logic.Domain;
import dev.assay.logic.StateGroup;
import dev.assay.logic.Symbol;
import java.util.Set;
import java.util.function.Predicate;

/** The symbols that a {@link Frame} covers, as data, so that a class file can hold them. */
public sealed interface SymbolSet extends Predicate<Symbol> {
  SymbolSet MUTABLE = new Mutable();

  /** All that can change. */
  record Mutable() implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return Frame.isMutable(symbol);
    }
  }

  /** All but the fields of builders. */
  record Unstaged(Predicate<Symbol> isStaged) implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return Frame.isMutable(symbol) && !isStaged.test(symbol);
    }
  }

  /** Parts of an object's state. */
  enum Part implements SymbolSet {
    /** All that a constructor may set, final fields too. */
    WHOLE,
    /** What can change, other than fields. */
    CONTENTS;

    @Override
    public boolean test(Symbol symbol) {
      return this == WHOLE
          ? symbol.storage() != Symbol.Storage.NONE
          : Frame.isMutable(symbol) && symbol.storage() != Symbol.Storage.FIELD;
    }
  }

  record Listed(Set<Symbol> symbols) implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return symbols.contains(symbol);
    }
  }

  /**
   * What some writes change.
   *
   * @param elements the element domains of arrays
   * @param libraryState whether any library object's own state, array or ghost changes too
   * @param observers the library types whose observers change
   */
  record Written(
      Set<Symbol> fields, Set<Domain> elements, boolean libraryState, Set<String> observers)
      implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return switch (symbol.storage()) {
        case FIELD -> fields.contains(symbol);
        case ELEMENT -> elements.contains(symbol.domain()) || libraryState;
        case MODEL -> libraryState || observers.contains(ownerOf(symbol));
        case GHOST -> libraryState;
        default -> false;
      };
    }
  }

  /** The state of a library object with these ancestors, and of its views in these groups. */
  record OwnState(Set<String> ancestors, Set<StateGroup> views) implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return switch (symbol.storage()) {
        case MODEL, GHOST -> ancestors.contains(ownerOf(symbol)) || views.contains(symbol.group());
        case ELEMENT -> views.contains(symbol.group());
        default -> false;
      };
    }
  }

  record Except(SymbolSet all, Set<Symbol> kept) implements SymbolSet {
    @Override
    public boolean test(Symbol symbol) {
      return all.test(symbol) && !kept.contains(symbol);
    }
  }

  /** The symbols that pass a test, less some. It is data if the test is. */
  static Predicate<Symbol> except(Predicate<Symbol> all, Set<Symbol> kept) {
    if (kept.isEmpty()) {
      return all;
    }
    return all instanceof SymbolSet data
        ? new Except(data, kept)
        : all.and(each -> !kept.contains(each));
  }

  private static String ownerOf(Symbol symbol) {
    String key = symbol.key();
    int parameters = key.indexOf('(');
    int end =
        key.indexOf('#') >= 0
            ? key.indexOf('#')
            : key.lastIndexOf('.', parameters < 0 ? key.length() : parameters);
    return key.substring(0, Math.max(0, end));
  }
}
