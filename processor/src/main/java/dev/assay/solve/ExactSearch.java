package dev.assay.solve;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.smt.Encoding;
import dev.assay.solve.smt.Script;
import dev.assay.solve.theory.Model;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Asks the SMT solver, in one encoding after another, and believes a model only after checking it.
 */
final class ExactSearch {
  private final Backend backend;
  private final Budget budget;

  ExactSearch(Backend backend, Budget budget) {
    this.backend = backend;
    this.budget = budget;
  }

  boolean isSpent() {
    return budget.isSpent();
  }

  Outcome satisfy(List<Term> formulas) {
    if (budget.isSpent()) {
      return Outcome.UNKNOWN;
    }
    Set<String> tried = new HashSet<>();
    for (Encoding encoding : inOrder(backend.encodings(), formulas)) {
      Optional<Script> script = budget.isSpent() ? Optional.empty() : encoding.write(formulas);
      if (script.isPresent() && tried.add(script.get().text())) {
        Outcome outcome = run(script.get(), formulas);
        if (outcome != Outcome.UNKNOWN) {
          return outcome;
        }
      }
    }
    return Outcome.UNKNOWN;
  }

  /** Integers suit products and quotients. Floats and masks alone are best left to bit-vectors. */
  private static List<Encoding> inOrder(List<Encoding> encodings, List<Term> formulas) {
    if (!encodings.contains(Encoding.BITS)) {
      return encodings;
    }
    boolean bitwise = false;
    boolean nonLinear = false;
    for (Term term : Traversal.subterms(formulas)) {
      if (term instanceof Operation operation) {
        bitwise |= term.sort().isFloating() || needsBits(operation);
        nonLinear |= isNonLinear(operation);
      }
    }
    return bitwise && !nonLinear
        ? List.of(Encoding.BITS, Encoding.INTEGERS, Encoding.MIXED)
        : encodings;
  }

  private static boolean needsBits(Operation term) {
    return switch (term.op()) {
      case BIT_AND, BIT_OR, BIT_XOR, TRUNCATE_TO_INT, TRUNCATE_TO_LONG -> true;
      case SHIFT_LEFT, SHIFT_RIGHT -> !(term.argument(1) instanceof Literal);
      default -> false;
    };
  }

  static boolean isNonLinear(Operation term) {
    Op op = term.op();
    return term.sort() == Sort.INTEGER
        && (op == Op.DIVIDE
            || op == Op.REMAINDER
            || (op == Op.MULTIPLY && !(term.argument(0) instanceof Literal)))
        && !(term.argument(1) instanceof Literal);
  }

  private Outcome run(Script script, List<Term> formulas) {
    long start = System.nanoTime();
    Backend.Answer answer = backend.check(script, budget.stepsPerCall(), budget.millisLeft());
    budget.chargeCall(System.nanoTime() - start);
    if (answer.status() == Backend.Status.SATISFIABLE) {
      Model model = new Model(script.hints(answer.values()));
      if (formulas.stream().allMatch(model::satisfies)) {
        return new Outcome.Satisfied(model);
      }
    }
    return answer.status() == Backend.Status.UNSATISFIABLE ? Outcome.IMPOSSIBLE : Outcome.UNKNOWN;
  }
}
