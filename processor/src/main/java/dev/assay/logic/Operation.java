package dev.assay.logic;

import java.util.List;

/** A built-in operator applied to arguments. */
public final class Operation extends Compound {
  private final Op op;
  private final Sort sort;
  private final Interval bounds;

  Operation(Op op, List<Term> arguments) {
    super(op.name().hashCode(), arguments, op == Op.FORALL);
    Op.checkArity(op, arguments.size());
    Term first = arguments.get(op == Op.IF ? 1 : 0);
    Term last = arguments.get(arguments.size() - 1);
    this.op = op;
    this.sort = op.resultSort(first);
    this.bounds =
        sort == Sort.INTEGER ? Bounds.of(op, first.bounds(), last.bounds()) : Interval.ALL;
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
