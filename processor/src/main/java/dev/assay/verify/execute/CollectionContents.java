package dev.assay.verify.execute;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Gives meaning to {@code holds(collection, value)}: each value that is put in gives a clause of
 * the collection's Horn variable, and each that is said to be held has its solution.
 */
final class CollectionContents {
  private static final Variable IS_HELD = new Variable("", Domain.BOOLEAN);

  private final Machine machine;
  private final Set<Symbol> relations = new HashSet<>();
  private final Map<Position, HornVariable.Contents> kappas = new HashMap<>();

  /** One type argument of one collection. */
  private record Position(Symbol holds, Term collection) {}

  CollectionContents(Machine machine) {
    this.machine = machine;
  }

  void begin(Symbol holds, Term collection) {
    relations.add(holds);
    kappas.computeIfAbsent(
        new Position(holds, collection),
        unused -> new HornVariable.Contents(machine.symbolic, machine.symbolic.tick()));
  }

  boolean defines(Symbol symbol) {
    return relations.contains(symbol);
  }

  void put(Symbol holds, List<Term> arguments) {
    HornVariable.Contents kappa = kappas.get(new Position(holds, arguments.get(0)));
    Term value = arguments.get(1);
    if (kappa == null) {
      throw new IllegalStateException("a value is put in a collection that was never begun");
    }
    PathCondition path = machine.state.path.then(new Fact.Known(Terms.nonNull(value)));
    machine.constrain(kappa, new HornClause(path, instance(kappa, value)));
  }

  /** An unknown truth value, which implies the solution. It is only ever assumed. */
  Term holds(Symbol holds, List<Term> arguments) {
    HornVariable.Contents kappa = kappas.get(new Position(holds, arguments.get(0)));
    Term isHeld = machine.symbolic.unknown(IS_HELD, null);
    if (kappa != null) {
      kappa.taken.add(arguments.get(1));
      UnaryOperator<Term> instance = instance(kappa, arguments.get(1));
      Term applies = Terms.and(isHeld, Terms.nonNull(arguments.get(1)));
      machine.state.learn(
          new Fact.Inferred(kappa, term -> Terms.implies(applies, instance.apply(term))));
    }
    return isHeld;
  }

  /** The element's final fields are read in the heap of this moment. */
  private UnaryOperator<Term> instance(HornVariable.Contents kappa, Term value) {
    Heap heap = machine.state.heap;
    return new UnaryOperator<>() {
      private final Map<Term, Term> done = new HashMap<>();

      @Override
      public Term apply(Term term) {
        return Traversal.rewrite(
            term,
            part ->
                part instanceof Application read
                        && read.symbol().storage() == Symbol.Storage.FINAL_FIELD
                        && Traversal.mentions(read, kappa.element())
                    ? heap.read(
                        read.symbol().atVersion(0), read.arguments().stream().map(this).toList())
                    : part.equals(kappa.element()) ? value : null,
            done);
      }
    };
  }
}
