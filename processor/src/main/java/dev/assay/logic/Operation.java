package dev.assay.logic;

import java.util.List;

/** A built-in operator applied to arguments. */
public final class Operation extends Compound {
  private final Op op;
  private final Sort sort;
  private final Interval bounds;

  Operation(Op op, List<Term> arguments) {
    super(op.name().hashCode(), arguments);
    this.op = op;
    this.sort = op.resultSort(arguments);
    this.bounds = sort == Sort.INTEGER ? Bounds.of(op, arguments) : Interval.ALL;
  }

  public Op op() {
    return op;
  }

  @Override
  Object head() {
    return op;
  }

  @Override
  public Term with(List<Term> newArguments) {
    return Terms.make(op, newArguments);
  }

  @Override
  public Sort sort() {
    return sort;
  }

  @Override
  public Interval bounds() {
    return bounds;
  }
}
