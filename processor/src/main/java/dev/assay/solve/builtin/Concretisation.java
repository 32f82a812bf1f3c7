package dev.assay.solve.builtin;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.theory.Lemmas;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.ProductLemmas;
import dev.assay.solve.builtin.theory.Satisfiability;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Looks for a model as concolic testing does: gives constants to the inputs of the operations that
 * are not linear, and solves the linear rest. It can only refute.
 */
public final class Concretisation {
  /** The number of terms that all trials together may rewrite. */
  private static final int EFFORT = 60_000;

  private static final int MOST_TRIALS = 120;
  private static final int MOST_SEARCHES = 16;
  private static final int NARROWINGS = 2;
  private static final int NARROWINGS_WHEN_SMALL = 40;
  private static final int SMALL = 4;

  private static final double[] USUAL_VALUES = {
    0, 1, 2, 3, -1, 0.5, 4, 10, -2, 0x1p16, 0x1p30, 0x1p31, -0x1p31, 0x1p63, Double.NaN
  };

  /** The seed is fixed, so that a question always gets the same answer. */
  private final Random random = new Random(0);

  private final List<Term> formulas;
  private final Steps steps;
  private final Map<Term, List<Term>> inputsOfFormulas = new HashMap<>();

  private Concretisation(List<Term> formulas, Steps steps) {
    this.formulas = formulas;
    this.steps = steps;
  }

  /** Starts from the values of a rough model. */
  public static Optional<Model> solve(List<Term> formulas, Model rough, Steps steps) {
    return new Concretisation(formulas, steps).from(rough);
  }

  private Optional<Model> from(Model rough) {
    Set<Term> terms = Traversal.subterms(formulas);
    List<Term> inputs = hardInputs(terms);
    Model start = rough;
    // Few values are left to small inputs, and the linear facts about them are met.
    List<Term> small = smallIntegers(inputs);
    if (!small.isEmpty()) {
      LinearSearch search = new LinearSearch(formulas, NARROWINGS_WHEN_SMALL, steps);
      small.forEach(search::take);
      Satisfiability outcome = search.satisfy(List.of());
      if (outcome instanceof Satisfiability.Satisfied found) {
        return Optional.of(found.model());
      }
      start = outcome == Satisfiability.UNKNOWN ? search.latest() : rough;
    }
    return byTrials(inputs, start, terms.size());
  }

  private static List<Term> smallIntegers(List<Term> inputs) {
    return inputs.stream()
        .filter(input -> input.sort() == Sort.INTEGER)
        .map(
            input ->
                Terms.and(
                    Terms.atMost(Terms.of(-SMALL), input), Terms.atMost(input, Terms.of(SMALL))))
        .toList();
  }

  private Optional<Model> byTrials(List<Term> inputs, Model rough, int size) {
    Map<Term, Term> best = new LinkedHashMap<>();
    for (Term input : inputs) {
      best.put(input, rough.literalOf(input).map(Term.class::cast).orElse(usualValue(input)));
    }
    List<Term> broken = formulas;
    int trials = inputs.isEmpty() ? 0 : Math.min(MOST_TRIALS, 1 + EFFORT / size);
    for (int trial = 0, searches = 0; trial < trials && searches < MOST_SEARCHES; trial++) {
      Map<Term, Term> tried = new LinkedHashMap<>(best);
      List<Term> movable = broken.isEmpty() ? inputs : inputsOf(pick(broken), best.keySet());
      for (int moves = trial == 0 ? 0 : 1 + random.nextInt(2); moves > 0; moves--) {
        Term input = pick(movable.isEmpty() ? inputs : movable);
        tried.put(input, usualValue(input));
      }
      Map<Term, Term> done = new HashMap<>();
      UnaryOperator<Term> fixing = term -> Traversal.rewrite(term, tried::get, done);
      List<Term> stillBroken =
          formulas.stream().filter(each -> fixing.apply(each).equals(Terms.FALSE)).toList();
      if (stillBroken.size() <= broken.size()) {
        best = tried;
        broken = stillBroken;
      }
      if (stillBroken.isEmpty()) {
        searches++;
        Optional<Model> found = solveRest(fixing);
        if (found.isPresent()) {
          return found;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Model> solveRest(UnaryOperator<Term> fixing) {
    LinearSearch search =
        new LinearSearch(formulas.stream().map(fixing).toList(), NARROWINGS, steps);
    search.renew(NARROWINGS);
    if (!(search.satisfy(List.of()) instanceof Satisfiability.Satisfied rest)) {
      return Optional.empty();
    }
    Model whole = new Model(term -> rest.model().valueOf(fixing.apply(term)));
    return formulas.stream().allMatch(whole::satisfies) ? Optional.of(whole) : Optional.empty();
  }

  private static List<Term> hardInputs(Set<Term> terms) {
    List<Term> operands = new ArrayList<>();
    for (Term term : terms) {
      if (term instanceof Operation operation) {
        operands.addAll(hardOperands(operation));
      }
    }
    return Traversal.reachable(operands, Concretisation::valueParts).stream()
        .filter(Concretisation::isInput)
        .toList();
  }

  /** One constant operand makes a product or a quotient of integers linear. */
  private static List<Term> hardOperands(Operation term) {
    if (ProductLemmas.isNonLinear(term)) {
      return List.of(term.lastArgument());
    }
    return switch (term.op()) {
      case BIT_AND, BIT_OR, BIT_XOR -> LinearForms.defines(term) ? List.of() : term.arguments();
      case SHIFT_LEFT, SHIFT_RIGHT -> List.of(term.lastArgument());
      default -> Lemmas.rounds(term) ? term.arguments() : List.of();
    };
  }

  private static List<Term> valueParts(Term term) {
    return term instanceof Operation ? Traversal.operands(term) : List.of();
  }

  private static boolean isInput(Term term) {
    return (term instanceof Variable || term instanceof Application)
        && (term.sort() == Sort.INTEGER || term.sort().isFloating());
  }

  private List<Term> inputsOf(Term formula, Set<Term> inputs) {
    return inputsOfFormulas.computeIfAbsent(
        formula, key -> Traversal.subterms(key).stream().filter(inputs::contains).toList());
  }

  /** Small values are drawn most often. */
  private Term usualValue(Term input) {
    double value = USUAL_VALUES[random.nextInt(1 + random.nextInt(USUAL_VALUES.length))];
    if (input.sort() != Sort.INTEGER) {
      return Terms.convert(Terms.ofDouble(value), Domain.of(input.sort()));
    }

    return Terms.of(input.bounds().clamp(BigInteger.valueOf((long) value)));
  }

  private Term pick(List<Term> terms) {
    return terms.get(random.nextInt(terms.size()));
  }
}
