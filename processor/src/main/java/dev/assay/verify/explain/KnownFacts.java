package dev.assay.verify.explain;

import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** All that is worth saying of one variable at one place, for an editor. */
public final class KnownFacts {
  private static final int MOST_FACTS = 8;

  private KnownFacts() {}

  /** Reads source text, so it must be called on the compiler's thread. */
  public static List<String> of(
      Execution execution, Execution.Binding binding, Houdini houdini, Solver solver) {
    Term value = binding.value();
    Inferences.inferLoops(execution, houdini);
    if (value.sort() == Sort.INTEGER) {
      houdini.inferFor(List.of(new Goal(binding.path(), Terms.less(Terms.ZERO, value))));
    }
    Set<String> known = new LinkedHashSet<>();
    if (value.sort() != Sort.REFERENCE) {
      known.addAll(Inferences.local(execution, binding, houdini, solver).conditions().get());
    }
    SourceNames names = new SourceNames(execution.symbolic(), binding.snapshot());
    List<Term> facts = Relevance.bearingOn(Set.of(value), houdini.facts(binding.path()), 1, names);
    known.addAll(names.sayFacts(facts, MOST_FACTS));
    String name = binding.variable().name();
    known.removeAll(List.of(name + " == " + name, name + " == this." + name));
    return List.copyOf(known);
  }
}
