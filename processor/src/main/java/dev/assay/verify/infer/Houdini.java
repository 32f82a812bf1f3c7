package dev.assay.verify.infer;

import dev.assay.logic.Literal;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.HornVariable;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.PathCondition;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * Solves Horn variables by predicate abstraction: each starts as the conjunction of its candidates
 * (the <em>qualifiers</em> of liquid types), and loses those that a clause does not imply. It also
 * gives the facts of any path under the solution so far.
 */
public final class Houdini {
  /** A branch with more facts gives them as one, which keeps nested branches linear in size. */
  private static final int MOST_SEPARATE_FACTS = 8;

  private static final int LONG_PATH = 48;
  private static final int NEARBY = 8;
  private static final int STEPS_PER_FACT = 10;

  private final HornSystem system;
  private final Solver solver;
  private final Steps steps;
  private final boolean ignoresWrapping;
  private final Set<Obligation> retracted = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<HornVariable, List<Term>> solution = new HashMap<>();

  /** The invariants that would hold if nothing wrapped. */
  private final Map<HornVariable, List<Term>> hopes = new HashMap<>();

  /** What a suggested contract would let one execution assume. */
  private List<Term> supposed = List.of();

  private final Subsumption subsumption;
  private final IdentityHashMap<List<Term>, List<Term>> strongest = new IdentityHashMap<>();
  private final IdentityHashMap<List<Term>, IdentityHashMap<Fact, List<Term>>> instances =
      new IdentityHashMap<>();
  private final IdentityHashMap<Fact, List<Term>> merges = new IdentityHashMap<>();

  /** The merges that assume no Horn variable, and so outlast a change of the solution. */
  private final IdentityHashMap<Fact, List<Term>> plainMerges = new IdentityHashMap<>();

  public Houdini(HornSystem system, Solver solver, boolean ignoresWrapping) {
    this(system, solver, Steps.unlimited(), ignoresWrapping);
  }

  /** One whose own work, beside the solver's, is charged to a budget. */
  public Houdini(HornSystem system, Solver solver, Steps steps, boolean ignoresWrapping) {
    this(system, solver, steps, ignoresWrapping, new Subsumption());
  }

  private Houdini(
      HornSystem system,
      Solver solver,
      Steps steps,
      boolean ignoresWrapping,
      Subsumption subsumption) {
    this.subsumption = subsumption;
    this.steps = steps;
    this.system = system;
    this.solver = solver;
    this.ignoresWrapping = ignoresWrapping;
  }

  /** A copy of the solution, to be extended under the assumption that nothing wraps. */
  public Houdini withoutWrapping() {
    return copy(solver, steps, true);
  }

  /** A copy that keeps the solution and lets operations wrap. It only serves to find candidates. */
  public Houdini withWrapping() {
    return copy(solver, steps, false);
  }

  /** A copy of the solution, to be extended under another budget. */
  public Houdini using(Solver other, Steps budget) {
    return copy(other, budget, ignoresWrapping);
  }

  private Houdini copy(Solver asked, Steps budget, boolean isLenient) {
    Houdini copy = new Houdini(system, asked, budget, isLenient, subsumption);
    copy.solution.putAll(solution);
    copy.hopes.putAll(hopes);
    copy.retracted.addAll(retracted);
    return copy;
  }

  /** The solution as it would be if nothing wrapped. It serves only to guess. */
  public Houdini hopingNothingWraps() {
    Houdini copy = withoutWrapping();
    copy.solution.putAll(hopes);
    return copy;
  }

  /** Whether some loop has an invariant that only wrap-around may break. */
  public boolean hasHopesFor(Execution execution) {
    return execution.loops().stream()
        .anyMatch(loop -> !invariants(loop).containsAll(hopes.getOrDefault(loop, List.of())));
  }

  /**
   * The solution for one execution's paths, had its method a guard. A method with a contract has no
   * inferred precondition, so the invariants of its loops may have to be found again.
   */
  public Houdini assuming(List<Term> guard, Execution execution, boolean triesHopes) {
    Houdini copy = copy(solver, steps, ignoresWrapping);
    copy.supposed = guard;
    Set<HornVariable> loops = new LinkedHashSet<>(execution.loops());
    boolean hadPrecondition =
        copy.solution
            .entrySet()
            .removeIf(
                each ->
                    each.getKey() instanceof HornVariable.Entry entry
                        && entry.routine().equals(execution.program().routine())
                        && !each.getValue().isEmpty());
    if (hadPrecondition) {
      copy.solution.keySet().removeAll(loops);
    }
    if (hadPrecondition || triesHopes) {
      copy.infer(
          loops, loop -> (triesHopes ? hopes : solution).getOrDefault(loop, invariants(loop)));
    }
    return copy;
  }

  /** Stops assuming a check that every run fails, and forgets all that was inferred with it. */
  public boolean retract(Obligation obligation) {
    boolean isNew = retracted.add(obligation);
    if (isNew) {
      solution.clear();
      hopes.clear();
      merges.clear();
      plainMerges.clear();
    }
    return isNew;
  }

  public boolean ignoresWrapping() {
    return ignoresWrapping;
  }

  public List<Term> invariants(HornVariable kappa) {
    return solution.getOrDefault(kappa, List.of());
  }

  public List<Term> facts(PathCondition path) {
    List<Term> facts = new ArrayList<>(supposed);
    facts.addAll(terms(path.facts()));
    return facts;
  }

  /** Most goals follow from the last few facts, which keeps a long method's cost linear. */
  public boolean followFromNearby(PathCondition path, List<Term> goals) {
    return path.length() > LONG_PATH
        && solver.follows(new ArrayList<>(terms(path.latest(NEARBY))), Terms.and(goals));
  }

  /** The facts that come from tests and contracts alone. */
  public List<Term> writtenFacts(PathCondition path) {
    Houdini written = new Houdini(system, solver, steps, false);
    written.retracted.addAll(retracted);
    return written.facts(path);
  }

  private Set<Term> terms(List<Fact> facts) {
    Set<Term> terms = new LinkedHashSet<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Known known) {
        terms.add(known.condition());
      } else if (fact instanceof Fact.Checked checked) {
        Obligation claimed = checked.obligation();
        if (!claimed.goal().equals(Terms.FALSE) && !retracted.contains(claimed)) {
          terms.addAll(Terms.conjuncts(claimed.goal()));
        }
      } else if (fact instanceof Fact.Inferred inferred) {
        terms.addAll(instances(inferred));
      } else if (fact instanceof Fact.Either either) {
        terms.addAll(merge(either));
      } else if (fact instanceof Fact.Unfinished) {
        terms.add(Terms.FALSE);
      } else if (ignoresWrapping && fact instanceof Fact.MayWrap operation) {
        terms.addAll(Terms.conjuncts(Terms.fits(operation.exact(), operation.domain())));
      }
    }
    steps.spend((long) STEPS_PER_FACT * (facts.size() + terms.size()));
    terms.remove(Terms.TRUE);
    return terms;
  }

  private List<Term> instances(Fact.Inferred inferred) {
    List<Term> all = invariants(inferred.kappa());
    if (all.isEmpty()) {
      return all;
    }
    return instances
        .computeIfAbsent(all, unused -> new IdentityHashMap<>())
        .computeIfAbsent(
            inferred,
            unused ->
                strongest.computeIfAbsent(all, subsumption::strongest).stream()
                    .map(inferred.instance())
                    .toList());
  }

  private List<Term> merge(Fact.Either either) {
    List<Term> merged = plainMerges.getOrDefault(either, merges.get(either));
    if (merged == null) {
      merged = new ArrayList<>(under(either.condition(), either.first()));
      merged.addAll(under(Terms.not(either.condition()), either.second()));
      (isPlain(either.first()) && isPlain(either.second()) ? plainMerges : merges)
          .put(either, merged);
    }
    return merged;
  }

  /** For facts whose merges have been made. */
  private boolean isPlain(List<Fact> facts) {
    for (Fact fact : facts) {
      if (fact instanceof Fact.Inferred
          || (fact instanceof Fact.Either && !plainMerges.containsKey(fact))) {
        return false;
      }
    }
    return true;
  }

  private List<Term> under(Term condition, List<Fact> facts) {
    Set<Term> terms = terms(facts);
    Terms.conjuncts(condition).forEach(terms::remove);
    List<Term> parts =
        terms.size() > MOST_SEPARATE_FACTS
            ? List.of(Terms.and(List.copyOf(terms)))
            : List.copyOf(terms);
    return parts.stream().map(part -> Terms.implies(condition, part)).toList();
  }

  /** Infers the plainest loop invariants, which are enough for most goals. */
  public void inferDirections(Collection<Goal> goals) {
    Set<HornVariable> loops = dependencies(goals, HornVariable.LoopHead.class::isInstance);
    Map<HornVariable, Set<Term>> mentioned = new HashMap<>();
    for (Goal goal : goals) {
      Set<Term> parts = Traversal.subterms(goal.condition());
      goal.path().kappas().stream()
          .filter(loops::contains)
          .forEach(
              loop -> mentioned.computeIfAbsent(loop, h -> new LinkedHashSet<>()).addAll(parts));
    }
    RelevantTerms relevant = new RelevantTerms(system, mentioned, loops);
    infer(
        loops,
        loop ->
            new CounterCandidates((HornVariable.LoopHead) loop, relevant.at(loop)).directions());
  }

  /** Infers all that may help with the goals. */
  public void inferFor(Collection<Goal> goals) {
    GoalCandidates fromGoals = new GoalCandidates(goals, this::isUsable, steps);
    Set<HornVariable> kappas = dependencies(goals, this::isUsable);
    RelevantTerms relevant = new RelevantTerms(system, fromGoals.mentioned(), kappas);
    ElementCandidates elements = new ElementCandidates(system, fromGoals.goals(), kappas, steps);
    infer(
        kappas,
        kappa -> {
          Set<Term> candidates = fromGoals.candidates(kappa);
          if (kappa instanceof HornVariable.LoopHead loop
              && relevant.at(loop).stream().anyMatch(loop::varies)) {
            candidates.addAll(new CounterCandidates(loop, relevant.at(loop)).relations());
          } else if (kappa instanceof HornVariable.Entry entry) {
            candidates.add(ConstantArguments.of(entry));
          } else if (kappa instanceof HornVariable.Result result) {
            candidates.addAll(RecursionCandidates.of(result, candidates));
          }
          if (kappa instanceof HornVariable.LoopHead loop) {
            candidates.addAll(SumCandidates.of(loop, relevant.at(loop)));
            candidates.addAll(elements.at(loop));
          }
          return candidates;
        });
  }

  /** Bounds a recursive method's result for callers that are not known, and infers nothing else. */
  public List<Term> inferBounds(HornVariable.Result kappa) {
    Term result = kappa.routine().result();
    List<Term> signs =
        List.of(Terms.less(Terms.ZERO, result), Terms.not(Terms.same(result, Terms.ZERO)));
    infer(Set.of(kappa), unused -> RecursionCandidates.of(kappa, signs));
    return subsumption.strongest(invariants(kappa));
  }

  /** Keeps those of the other's invariants that hold here too. */
  public void inferAmong(Houdini other, Collection<Goal> goals) {
    hopes.putAll(other.solution);
    infer(dependencies(goals, this::isUsable), other::invariants);
  }

  /** A method whose only caller is itself may be called by reflection, so it assumes nothing. */
  public boolean isUsable(HornVariable kappa) {
    return kappa instanceof HornVariable.LoopHead
        || ((system.isWhole() || kappa instanceof HornVariable.Contents)
            && kappa.clauses().stream()
                .anyMatch(
                    clause ->
                        !(kappa instanceof HornVariable.Entry)
                            || !clause.path().kappas().contains(kappa)));
  }

  private static Set<HornVariable> dependencies(
      Collection<Goal> goals, Predicate<HornVariable> wanted) {
    return HornVariable.assumedBy(goals.stream().map(Goal::path).toList(), wanted);
  }

  /** Adds the candidates to the solution, then weakens it until every clause holds. */
  private void infer(Set<HornVariable> kappas, Function<HornVariable, Collection<Term>> proposal) {
    Map<HornVariable, Integer> established = new LinkedHashMap<>();
    for (HornVariable kappa : kappas) {
      Set<Term> candidates = new LinkedHashSet<>(invariants(kappa));
      int known = candidates.size();
      proposal.apply(kappa).stream()
          .filter(each -> !(each instanceof Literal))
          .forEach(candidates::add);
      if (candidates.size() > known) {
        established.put(kappa, known);
        solution.put(kappa, List.copyOf(candidates));
      }
    }
    merges.clear();
    record Check(HornVariable kappa, HornClause clause) {}
    List<Check> all = new ArrayList<>();
    established.keySet().forEach(h -> h.clauses().forEach(clause -> all.add(new Check(h, clause))));
    // Clauses that assume few variables go first: they drop the most and are seldom rechecked.
    all.sort(Comparator.comparingInt(each -> each.clause().path().kappas().size()));
    BitSet stale = new BitSet();
    stale.set(0, all.size());
    for (int next = 0; !stale.isEmpty(); next = stale.nextSetBit(next + 1)) {
      next = next < 0 ? stale.nextSetBit(0) : next;
      stale.clear(next);
      HornVariable kappa = all.get(next).kappa();
      if (weaken(kappa, all.get(next).clause(), established.getOrDefault(kappa, 0))) {
        steps.spend(all.size());
        for (int i = 0; i < all.size(); i++) {
          if (all.get(i).clause().path().kappas().contains(kappa)) {
            stale.set(i);
          }
        }
      }
    }
  }

  /** Drops the candidates that the clause does not imply, and tells whether there were any. */
  private boolean weaken(HornVariable kappa, HornClause clause, int established) {
    List<Term> all = invariants(kappa);
    List<Term> open = all.subList(established, all.size());
    if (open.isEmpty()) {
      return false;
    }
    List<Term> goals = open.stream().map(clause.instance()).toList();
    if (goals.stream().allMatch(Terms.TRUE::equals) || followFromNearby(clause.path(), goals)) {
      return false;
    }
    BitSet kept = solver.implied(facts(clause.path()), goals);
    if (kept.cardinality() == open.size()) {
      return false;
    }
    List<Term> rest = new ArrayList<>(all.subList(0, established));
    kept.stream().forEach(index -> rest.add(open.get(index)));
    solution.put(kappa, rest);
    instances.remove(all);
    strongest.remove(all);
    merges.clear();
    return true;
  }
}
