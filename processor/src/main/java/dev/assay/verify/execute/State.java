package dev.assay.verify.execute;

import dev.assay.core.ClassRules;
import dev.assay.core.Statement.Audience;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The symbolic state. The collections are replaced, never changed, so a copy is cheap. */
final class State {
  boolean isDead;
  Map<Variable, Term> locals = Map.of();
  PathCondition path = PathCondition.START;
  Heap heap;

  /** The heap as it was before the first of the unpacked objects was unpacked. */
  Heap lastPacked;

  /** The ages of the new objects that other code may reach. */
  BitSet escaped = new BitSet();

  List<Unpacked> unpacked = List.of();

  /** The refined fields of the object under construction that may have their default values. */
  Set<Symbol> defaults = Set.of();

  /** Who can reach the object under construction. */
  Audience audience = Audience.SUPERCLASS;

  /**
   * An object whose rules may be broken, if {@code when} holds.
   *
   * @param isNew whether it is under construction
   */
  record Unpacked(Term object, ClassRules rules, Term when, boolean isNew) {
    Unpacked onlyIf(Term condition) {
      return new Unpacked(object, rules, Terms.and(condition, when), isNew);
    }
  }

  State(Heap heap) {
    this.heap = heap;
    this.lastPacked = heap;
  }

  State copy() {
    State copy = new State(heap);
    copy.isDead = isDead;
    copy.path = path;
    copy.restore(this);
    return copy;
  }

  /** Takes everything from another state but its path. */
  void restore(State other) {
    locals = other.locals;
    heap = other.heap;
    lastPacked = other.lastPacked;
    escaped = other.escaped;
    unpacked = other.unpacked;
    audience = other.audience;
    defaults = other.defaults;
  }

  /** The latest heap in which every constructed object kept its invariants. */
  Heap consistent() {
    return unpacked.stream().allMatch(Unpacked::isNew) ? heap : lastPacked;
  }

  Snapshot snapshot() {
    return new Snapshot(locals, heap);
  }

  void assume(Term condition) {
    if (condition.equals(Terms.FALSE)) {
      isDead = true;
    }
    for (Term part : Terms.conjuncts(condition)) {
      learn(new Fact.Known(part));
    }
  }

  void learn(Fact fact) {
    path = path.then(fact);
  }

  void assign(Variable variable, Term value) {
    Map<Variable, Term> changed = new LinkedHashMap<>(locals);
    changed.put(variable, value);
    locals = changed;
  }

  /** This state where the condition holds, and the other one elsewhere. */
  State merge(Term condition, State other) {
    if (isDead || other.isDead) {
      return isDead ? other : this;
    }
    State merged = new State(heap.merge(condition, other.heap));
    merged.lastPacked = consistent().merge(condition, other.consistent());
    merged.path = path.merge(condition, other.path);
    merged.locals = locals;
    if (locals != other.locals) {
      // Java reads a variable only where it is definitely assigned, so one side's value will do.
      Map<Variable, Term> values = new LinkedHashMap<>(locals);
      other.locals.forEach(
          (variable, value) ->
              values.merge(variable, value, (own, its) -> Terms.choose(condition, own, its)));
      merged.locals = values;
    }
    merged.escaped = (BitSet) escaped.clone();
    merged.escaped.or(other.escaped);
    merged.audience = audience.compareTo(other.audience) > 0 ? audience : other.audience;
    merged.defaults = new HashSet<>(defaults);
    merged.defaults.addAll(other.defaults);
    merged.unpacked = new ArrayList<>();
    for (Unpacked own : unpacked) {
      merged.unpacked.add(other.unpacked.contains(own) ? own : own.onlyIf(condition));
    }
    for (Unpacked its : other.unpacked) {
      if (!unpacked.contains(its)) {
        merged.unpacked.add(its.onlyIf(Terms.not(condition)));
      }
    }
    return merged;
  }

  /** The clause from here to a Horn variable, whose heap has this version. */
  HornClause clause(Map<? extends Term, Term> values, int version) {
    return new HornClause(path, new Restatement(values, version, heap));
  }

  private static final class Restatement implements UnaryOperator<Term> {
    private final Map<? extends Term, Term> values;
    private final int version;
    private final Heap heap;
    private final Map<Term, Term> done = new HashMap<>();

    Restatement(Map<? extends Term, Term> values, int version, Heap heap) {
      this.values = values;
      this.version = version;
      this.heap = heap;
    }

    @Override
    public Term apply(Term term) {
      return Traversal.rewrite(term, this::replacement, done);
    }

    private @Nullable Term replacement(Term term) {
      if (term instanceof Application read
          && read.symbol().version() == version
          && read.symbol().storage() != Symbol.Storage.NONE) {
        return heap.read(read.symbol().atVersion(0), read.arguments().stream().map(this).toList());
      }
      return values.get(term);
    }
  }
}
