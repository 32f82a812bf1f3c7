package dev.assay.contract.read;

/**
 * One of the types that a declaration holds: a key, in which the index tells those of a kind apart.
 */
public record Position(Kind kind, int index) {
  /** A field's type or a method's result. */
  public static final Position TYPE = new Position(Kind.TYPE, 0);

  public static final Position RECEIVER = new Position(Kind.RECEIVER, 0);
  public static final Position SUPERCLASS = new Position(Kind.SUPERCLASS, 0);

  /** The part of the declaration. */
  public enum Kind {
    TYPE,
    RECEIVER,
    PARAMETER,
    SUPERCLASS,
    INTERFACE,
    BOUND
  }

  public static Position parameter(int index) {
    return new Position(Kind.PARAMETER, index);
  }

  public static Position superinterface(int index) {
    return new Position(Kind.INTERFACE, index);
  }

  /** A type parameter together with its bounds. */
  public static Position bound(int index) {
    return new Position(Kind.BOUND, index);
  }
}
