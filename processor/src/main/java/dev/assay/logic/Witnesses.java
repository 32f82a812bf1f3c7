package dev.assay.logic;

/** Skolem functions: each stands for some value that exists, and must share its name with none. */
public final class Witnesses {
  private static final String START = "(witness ";

  private Witnesses() {}

  /** The name must be unique in the compilation. */
  public static Symbol named(String name, Domain domain) {
    return Symbol.of(
        START + name + ")", "", domain, Symbol.Notation.STATIC_METHOD, Symbol.Storage.NONE);
  }

  public static boolean includes(Symbol symbol) {
    return symbol.key().startsWith(START);
  }
}
