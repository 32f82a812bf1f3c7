package dev.assay.verify.infer;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Edge;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.Hypothesis;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.execute.Path;
import dev.assay.verify.execute.Session;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;

/** The facts of a session's paths, with all that has been inferred so far. */
public final class Houdini {
  /** A branch with more facts gives them as one, which keeps nested branches linear in size. */
  private static final int MOST_SEPARATE_FACTS = 8;

  private final Session session;
  private final Solver solver;
  private final boolean ignoresWrapping;
  private final Set<Obligation> hopeless = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<Hypothesis, List<Term>> believed = new HashMap<>();
  private final Tightest tightest = new Tightest();
  private final IdentityHashMap<List<Term>, List<Term>> essentials = new IdentityHashMap<>();
  private final IdentityHashMap<Fact, List<Term>> merges = new IdentityHashMap<>();

  public Houdini(Session session, Solver solver, boolean ignoresWrapping) {
    this.session = session;
    this.solver = solver;
    this.ignoresWrapping = ignoresWrapping;
  }

  /** The same knowledge, to be extended under the assumption that nothing wraps. */
  public Houdini withoutWrapping() {
    Houdini lenient = new Houdini(session, solver, true);
    lenient.believed.putAll(believed);
    lenient.hopeless.addAll(hopeless);
    return lenient;
  }

  /** Stops assuming a check that every run fails, and forgets all that was inferred with it. */
  public boolean retract(Obligation obligation) {
    boolean isNew = hopeless.add(obligation);
    if (isNew) {
      believed.clear();
      merges.clear();
    }
    return isNew;
  }

  public boolean ignoresWrapping() {
    return ignoresWrapping;
  }

  public List<Term> invariants(Hypothesis hypothesis) {
    return believed.getOrDefault(hypothesis, List.of());
  }

  public List<Term> facts(Path path) {
    return new ArrayList<>(terms(path.facts()));
  }

  public List<Term> latestFacts(Path path, int count) {
    return new ArrayList<>(terms(path.latest(count)));
  }

  /** The facts that come from tests and contracts alone. */
  public List<Term> writtenFacts(Path path) {
    Houdini written = new Houdini(session, solver, false);
    written.hopeless.addAll(hopeless);
    return written.facts(path);
  }

  private Set<Term> terms(List<Fact> facts) {
    Set<Term> terms = new LinkedHashSet<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Known known) {
        terms.add(known.condition());
      } else if (fact instanceof Fact.Checked checked) {
        Obligation claimed = checked.obligation();
        if (!claimed.goal().equals(Terms.FALSE) && !hopeless.contains(claimed)) {
          terms.addAll(Terms.conjuncts(claimed.goal()));
        }
      } else if (fact instanceof Fact.Inferred inferred) {
        List<Term> all = invariants(inferred.hypothesis());
        essentials
            .computeIfAbsent(all, tightest::among)
            .forEach(each -> terms.add(inferred.instance().apply(each)));
      } else if (fact instanceof Fact.Either either) {
        terms.addAll(merge(either));
      } else if (fact instanceof Fact.Unfinished) {
        terms.add(Terms.FALSE);
      } else if (ignoresWrapping && fact instanceof Fact.MayWrap operation) {
        terms.addAll(Terms.conjuncts(Terms.fits(operation.exact(), operation.domain())));
      }
    }
    terms.remove(Terms.TRUE);
    return terms;
  }

  private List<Term> merge(Fact.Either either) {
    List<Term> merged = merges.get(either);
    if (merged == null) {
      merged = new ArrayList<>(under(either.condition(), either.first()));
      merged.addAll(under(Terms.not(either.condition()), either.second()));
      merges.put(either, merged);
    }
    return merged;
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
    Set<Hypothesis> loops = behind(goals, Hypothesis.LoopHead.class::isInstance);
    Map<Hypothesis, Set<Term>> mentioned = new HashMap<>();
    for (Goal goal : goals) {
      Set<Term> parts = Traversal.subterms(goal.condition());
      goal.path().hypotheses().stream()
          .filter(loops::contains)
          .forEach(
              loop -> mentioned.computeIfAbsent(loop, h -> new LinkedHashSet<>()).addAll(parts));
    }
    Quantities relevant = new Quantities(session, mentioned, loops);
    infer(loops, loop -> new Counters((Hypothesis.LoopHead) loop, relevant.at(loop)).directions());
  }

  /** Infers all that may help with the goals. */
  public void inferFor(Collection<Goal> goals) {
    GoalCandidates wishes = new GoalCandidates(goals, this::isUsable);
    Set<Hypothesis> hypotheses = behind(goals, this::isUsable);
    Quantities relevant = new Quantities(session, wishes.mentioned(), hypotheses);
    infer(
        hypotheses,
        hypothesis -> {
          Set<Term> candidates = wishes.candidates(hypothesis);
          if (hypothesis instanceof Hypothesis.LoopHead loop
              && relevant.at(loop).stream().anyMatch(loop::varies)) {
            candidates.addAll(new Counters(loop, relevant.at(loop)).relations());
          } else if (hypothesis instanceof Hypothesis.Entry entry) {
            candidates.add(ConstantArguments.of(entry));
          }
          return candidates;
        });
  }

  /** Keeps those of the other's invariants that hold here too. */
  public void inferAmong(Houdini other, Collection<Goal> goals) {
    infer(behind(goals, this::isUsable), other::invariants);
  }

  /** A method that only it calls may be there for reflection, so nothing is assumed of it. */
  private boolean isUsable(Hypothesis hypothesis) {
    return hypothesis instanceof Hypothesis.LoopHead
        || (session.isWhole()
            && hypothesis.edges().stream()
                .anyMatch(
                    edge ->
                        !(hypothesis instanceof Hypothesis.Entry)
                            || !edge.path().hypotheses().contains(hypothesis)));
  }

  /** The hypotheses on which the goals rest, directly or through others. */
  private static Set<Hypothesis> behind(Collection<Goal> goals, Predicate<Hypothesis> wanted) {
    Set<Hypothesis> found = new LinkedHashSet<>();
    Deque<Path> pending = new ArrayDeque<>();
    goals.forEach(goal -> pending.add(goal.path()));
    while (!pending.isEmpty()) {
      for (Hypothesis hypothesis : pending.remove().hypotheses()) {
        if (wanted.test(hypothesis) && found.add(hypothesis)) {
          hypothesis.edges().forEach(edge -> pending.add(edge.path()));
        }
      }
    }
    return found;
  }

  /**
   * Believes every candidate, then drops those that some edge does not keep, until all are kept.
   */
  private void infer(Set<Hypothesis> hypotheses, Function<Hypothesis, Collection<Term>> proposal) {
    Map<Hypothesis, Integer> settled = new LinkedHashMap<>();
    for (Hypothesis hypothesis : hypotheses) {
      Set<Term> candidates = new LinkedHashSet<>(invariants(hypothesis));
      int known = candidates.size();
      proposal.apply(hypothesis).stream()
          .filter(each -> !(each instanceof Literal))
          .forEach(candidates::add);
      if (candidates.size() > known) {
        settled.put(hypothesis, known);
        believed.put(hypothesis, List.copyOf(candidates));
      }
    }
    merges.clear();
    record Check(Hypothesis hypothesis, Edge edge) {}
    List<Check> all = new ArrayList<>();
    settled.keySet().forEach(h -> h.edges().forEach(edge -> all.add(new Check(h, edge))));
    // An edge that rests on little is checked first: it drops the most and is never checked again.
    all.sort(Comparator.comparingInt(each -> each.edge().path().hypotheses().size()));
    BitSet stale = new BitSet();
    stale.set(0, all.size());
    for (int next = 0; !stale.isEmpty(); next = stale.nextSetBit(next + 1)) {
      next = next < 0 ? stale.nextSetBit(0) : next;
      stale.clear(next);
      Hypothesis hypothesis = all.get(next).hypothesis();
      if (weaken(hypothesis, all.get(next).edge(), settled.getOrDefault(hypothesis, 0))) {
        for (int i = 0; i < all.size(); i++) {
          if (all.get(i).edge().path().hypotheses().contains(hypothesis)) {
            stale.set(i);
          }
        }
      }
    }
  }

  /** Drops the candidates that the edge does not keep, and tells whether there were any. */
  private boolean weaken(Hypothesis hypothesis, Edge edge, int settled) {
    List<Term> all = invariants(hypothesis);
    List<Term> open = all.subList(settled, all.size());
    if (open.isEmpty()) {
      return false;
    }
    BitSet kept = solver.implied(facts(edge.path()), open.stream().map(edge.instance()).toList());
    if (kept.cardinality() == open.size()) {
      return false;
    }
    List<Term> rest = new ArrayList<>(all.subList(0, settled));
    kept.stream().forEach(index -> rest.add(open.get(index)));
    believed.put(hypothesis, rest);
    merges.clear();
    return true;
  }
}
