package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.infer.Subsumption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** What is known of a method's locals and loops, for the report. */
public record Inferences(List<Entry> locals, List<Entry> loops) {
  private static final int MOST_FACTS = 12;

  /** The conditions read source text, so they are worded on the compiler's thread. */
  public record Entry(String name, Site site, Function<MethodSource, List<String>> conditions) {}

  /** Infers what it can of the variables of each loop, needed or not. */
  static void inferLoops(Execution execution, Houdini houdini) {
    List<Goal> goals = new ArrayList<>();
    for (HornVariable.LoopHead loop : execution.loops()) {
      for (HornClause clause : loop.backEdges()) {
        loop.variables()
            .forEach(
                variable ->
                    goals.add(new Goal(clause.path(), Terms.same(variable, variable.copy()))));
      }
    }
    houdini.inferFor(goals);
  }

  static List<Entry> loops(Execution execution, Houdini houdini, Predicate<Term> isShown) {
    inferLoops(execution, houdini);
    Map<Site, Entry> loops = new LinkedHashMap<>();
    for (HornVariable.LoopHead loop : execution.loops()) {
      List<Term> invariants =
          houdini.invariants(loop).stream()
              .filter(each -> !Terms.is(each, Op.OR))
              .filter(isShown)
              .toList();
      if (loop.isOwn()) {
        // Code that is run more than once has no single invariant.
        Entry entry =
            new Entry(
                "",
                loop.loop().site(),
                source -> say(invariants, PlaceNames.at(execution, loop, source)));
        loops.merge(entry.site(), entry, Inferences::nothing);
      }
    }
    return List.copyOf(loops.values());
  }

  /** The last few of the facts that the place can name. */
  private static List<String> say(List<Term> facts, PlaceNames names) {
    List<Term> forms =
        facts.stream()
            .flatMap(fact -> Terms.conjuncts(Inputs.withoutNullCases(fact)).stream())
            .flatMap(fact -> names.sourceForm(fact).stream())
            .filter(form -> !names.isTrivial(form))
            .toList();
    List<String> said =
        Subsumption.forDisplay(forms).stream().map(Printer::asSource).distinct().toList();
    return said.subList(Math.max(0, said.size() - MOST_FACTS), said.size());
  }

  public static Inferences of(Execution execution, Houdini houdini, Solver solver) {
    List<Entry> loops = loops(execution, houdini, each -> true);
    Map<Site, Entry> locals = new LinkedHashMap<>();
    for (Execution.Binding binding : execution.bindings()) {
      if (binding.value().sort() != Sort.REFERENCE) {
        locals.merge(
            binding.site(), local(execution, binding, houdini, solver), Inferences::nothing);
      }
    }
    return new Inferences(List.copyOf(locals.values()), loops);
  }

  private static Entry nothing(Entry one, Entry other) {
    return new Entry(one.name(), one.site(), source -> List.of());
  }

  private static Entry local(
      Execution execution, Execution.Binding binding, Houdini houdini, Solver solver) {
    List<Term> bounds = bounds(binding, houdini, solver);
    return new Entry(
        binding.variable().name(),
        binding.site(),
        source ->
            Stream.concat(
                    equation(binding, PlaceNames.at(execution, binding, source)).stream(),
                    bounds.stream())
                .map(Printer::asSource)
                .toList());
  }

  /** That a local equals the value with which it starts. */
  static Optional<Term> equation(Execution.Binding binding, PlaceNames names) {
    return names.definition(binding.value()).map(form -> Terms.same(binding.variable(), form));
  }

  /** The tightest sign or range that can be proved of a local. */
  static List<Term> bounds(Execution.Binding binding, Houdini houdini, Solver solver) {
    Term value = binding.value();
    Variable local = binding.variable();
    List<Term> bounds = new ArrayList<>();
    if (value.sort() == Sort.INTEGER && !(value instanceof Literal)) {
      List<Term> facts = houdini.facts(binding.path());
      Interval range = value.bounds();
      List<Term> lower =
          new ArrayList<>(List.of(Terms.less(Terms.ZERO, local), Terms.atMost(Terms.ZERO, local)));
      List<Term> upper =
          new ArrayList<>(List.of(Terms.less(local, Terms.ZERO), Terms.atMost(local, Terms.ZERO)));
      Optional.ofNullable(range.low())
          .ifPresent(
              low -> lower.add(low.signum() > 0 ? 0 : 2, Terms.atMost(Terms.of(low), local)));
      Optional.ofNullable(range.high())
          .ifPresent(
              high -> upper.add(high.signum() < 0 ? 0 : 2, Terms.atMost(local, Terms.of(high))));
      for (List<Term> side : List.of(lower, upper)) {
        BitSet holds =
            solver.implied(
                facts,
                side.stream()
                    .map(each -> Traversal.substitute(each, Map.of(local, value)))
                    .toList());
        holds.stream()
            .limit(1)
            .mapToObj(side::get)
            .filter(each -> !(each instanceof Literal))
            .forEach(bounds::add);
      }
    }
    return bounds;
  }
}
