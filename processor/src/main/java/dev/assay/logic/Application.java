package dev.assay.logic;

import java.util.List;

/**
 * A symbol applied to arguments. To a solver it is an uninterpreted function whose results lie in
 * the symbol's domain. In a contract or a core program it reads the current heap.
 */
public final class Application extends Compound {
  private final Symbol symbol;

  Application(Symbol symbol, List<Term> arguments) {
    super(symbol.hashCode(), arguments, /* binds= */ false);
    this.symbol = symbol;
  }

  public Symbol symbol() {
    return symbol;
  }

  @Override
  Object head() {
    return symbol;
  }

  @Override
  public Term with(List<Term> newArguments) {
    return Terms.apply(symbol, newArguments);
  }

  @Override
  public Sort sort() {
    return symbol.domain().sort();
  }

  @Override
  public Interval bounds() {
    return symbol.domain().range();
  }
}
