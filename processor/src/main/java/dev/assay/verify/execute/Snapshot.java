package dev.assay.verify.execute;

import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The locals and the heap at one point, from which messages name values. */
public final class Snapshot {
  public static final Snapshot NOWHERE = new Snapshot(Map.of(), null);

  private final Map<Variable, Term> locals;
  private final @Nullable Heap heap;

  Snapshot(Map<Variable, Term> locals, @Nullable Heap heap) {
    this.locals = locals;
    this.heap = heap;
  }

  /** The values of the assignable variables. */
  public Map<Variable, Term> locals() {
    return locals;
  }

  /** What a place holds here. Without a heap, that is what it held on entry. */
  public Term read(Symbol symbol, List<Term> arguments) {
    Symbol place = symbol.atVersion(0);
    return heap == null ? Terms.apply(place, arguments) : heap.read(place, arguments);
  }
}
