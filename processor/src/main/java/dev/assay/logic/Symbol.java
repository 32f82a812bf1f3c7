package dev.assay.logic;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A named function: a field, an array's elements, a pure method, a type test. An instance member
 * takes its receiver as the first argument. Symbols with the same key and version are the same.
 *
 * @param name what the user calls it
 * @param group that of the objects whose state it reads, for an observer or an element
 * @param version 0 in contracts and programs; the verifier numbers the states of the heap
 */
public record Symbol(
    String key,
    String name,
    Domain domain,
    Notation notation,
    Storage storage,
    StateGroup group,
    int version) {

  public static final Symbol ARRAY_LENGTH =
      of("[].length", "length", Domain.LENGTH, Notation.FIELD, Storage.NONE);

  static final Symbol HEIGHT =
      of("(height)", "height", Domain.LENGTH, Notation.STATIC_METHOD, Storage.NONE);

  /** The content of a {@code String}. */
  public static final Symbol TEXT = value(Domain.TEXT);

  /** Whether a text contains a character. It is unknown until the character is a constant. */
  public static final Symbol CONTAINS_CHAR =
      of("(containsChar)", "contains", Domain.BOOLEAN, Notation.METHOD, Storage.NONE);

  /** An element of an array that a stub knows only as an {@code Object}. */
  public static final Symbol UNTYPED_ELEMENT =
      of("[]", "[]", Domain.REFERENCE, Notation.ELEMENT, Storage.ELEMENT);

  /** How an application is written. */
  public enum Notation {
    /** {@code receiver.name} */
    FIELD,
    /** {@code name} */
    STATIC_FIELD,
    /** {@code array[index]} */
    ELEMENT,
    /** {@code receiver.name(arguments)} */
    METHOD,
    /** {@code name(arguments)} */
    STATIC_METHOD,
    /** {@code value instanceof name} */
    TYPE_TEST,
    /** Just the argument, as for unboxing. */
    TRANSPARENT
  }

  /** What can change a symbol's value. */
  public enum Storage {
    /** Nothing: it is a function of its arguments. */
    NONE,
    /** Only the initialisation of its object or class. */
    FINAL_FIELD,
    FIELD,
    /** Anything at any time: each read is new. */
    VOLATILE,
    ELEMENT,
    /** A library object's own state, such as a list's size: the library's mutators. */
    MODEL,
    /** A method of the ghost's type that names it, or code that may call one. */
    GHOST,
    /** Any write at all: it is computed from unknown parts of the heap. */
    DERIVED
  }

  public static Symbol of(
      String key, String name, Domain domain, Notation notation, Storage storage) {
    return new Symbol(key, name, domain, notation, storage, StateGroup.DATA, 0);
  }

  /** The elements of arrays whose component type has this domain, by array and index. */
  public static Symbol element(Domain domain) {
    return of(domain + "[]", "[]", domain, Notation.ELEMENT, Storage.ELEMENT)
        .in(StateGroup.ofArrays(domain));
  }

  /** The value inside a box, a {@code BigInteger}, a {@code BigDecimal} or a string. */
  public static Symbol value(Domain domain) {
    String name = domain.name().toLowerCase(Locale.ROOT) + "Value";
    return of("." + name, name, domain, Notation.TRANSPARENT, Storage.NONE);
  }

  /** Another symbol for the same thing, which is known to change only as this storage does. */
  public Symbol stored(Storage sharper) {
    return new Symbol(key + " " + sharper, name, domain, notation, sharper, group, version);
  }

  public Symbol in(StateGroup newGroup) {
    return new Symbol(key, name, domain, notation, storage, newGroup, version);
  }

  public Symbol atVersion(int newVersion) {
    return new Symbol(key, name, domain, notation, storage, group, newVersion);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Symbol that && version == that.version && key.equals(that.key);
  }

  @Override
  public int hashCode() {
    return key.hashCode() * 31 + version;
  }
}
