package dev.assay.verify.explain;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What is worth saying of a variable or a loop in an editor. It reads trees, on javac's thread. */
public final class KnownFacts {
  private static final int MOST_FACTS = 6;

  private KnownFacts() {}

  /** Conditions that the user could type at the place of a binding. */
  public static List<String> of(
      Execution execution,
      Execution.Binding binding,
      MethodSource source,
      Houdini houdini,
      Solver solver) {
    Term value = binding.value();
    Inferences.inferLoops(execution, houdini);
    if (value.sort() == Sort.INTEGER) {
      houdini.inferFor(List.of(new Goal(binding.path(), Terms.less(Terms.ZERO, value))));
    }
    List<Term> facts = houdini.facts(binding.path());
    PlaceNames names = PlaceNames.at(execution, binding, source);
    Set<String> known = new LinkedHashSet<>();
    if (value instanceof Literal || value instanceof Operation) {
      Stream.concat(
              Inferences.equation(binding, names).stream(),
              Inferences.bounds(binding, houdini, solver).stream())
          .forEach(form -> known.add(Printer.asSource(form)));
    }
    // Of an array or another object, what is known is known of its length and its other parts.
    Set<Term> inputs = new LinkedHashSet<>(Inputs.of(List.of(value)));
    Inputs.of(facts).stream().filter(each -> Traversal.mentions(each, value)).forEach(inputs::add);
    NearestFacts nearest = new NearestFacts(solver, facts, binding.path(), names);
    nearest.about(inputs, MOST_FACTS).stream()
        .filter(form -> !Collections.disjoint(nearest.inputsOf(List.of(form)), inputs))
        .forEach(form -> known.add(Printer.asSource(form)));
    return List.copyOf(known);
  }

  /** The invariants of each loop, less the bounds that only say how far a sum is from wrapping. */
  public static List<Inferences.Entry> ofLoops(Execution execution, Houdini houdini) {
    return Inferences.loops(execution, houdini, each -> !Traversal.any(each, KnownFacts::isVast));
  }

  private static boolean isVast(Term term) {
    return Terms.is(term, Op.MULTIPLY)
        && term.arguments().stream()
            .anyMatch(
                factor ->
                    factor instanceof Literal constant
                        && constant.integer().bitLength() >= Integer.SIZE - 1);
  }
}
