package dev.assay.infer;

import dev.assay.core.ClassRules;
import dev.assay.execute.Edge;
import dev.assay.execute.Fact;
import dev.assay.execute.Hypothesis;
import dev.assay.logic.Application;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Candidates that come from unproved goals. A goal is restated in what each hypothesis on its path
 * can speak of, and each such candidate is in turn a goal on the edges that lead there.
 */
final class Wishes {
  private static final int MOST_STEPS_BACK = 4;
  private static final int MOST_FOR_ONE_HYPOTHESIS = 48;
  private static final int MOST_FOR_ONE_GOAL = 24;
  private static final int MOST_PREMISES = 40;

  private final Predicate<Hypothesis> isUsable;
  private final Map<Hypothesis, Set<Term>> wishes = new LinkedHashMap<>();
  private final Map<Hypothesis, Set<Term>> variants = new HashMap<>();
  private final Map<Term, Set<Inequality>> premisesOfFact = new HashMap<>();
  private final Set<Term> mentioned = new LinkedHashSet<>();

  private record Pending(Goal goal, int stepsBack) {}

  Wishes(Collection<Goal> goals, Predicate<Hypothesis> isUsable) {
    this.isUsable = isUsable;
    Deque<Pending> pending = new ArrayDeque<>();
    goals.forEach(goal -> pending.add(new Pending(goal, 0)));
    Set<Goal> seen = new HashSet<>();
    while (!pending.isEmpty()) {
      Pending next = pending.remove();
      if (!(next.goal().condition() instanceof Literal) && seen.add(next.goal())) {
        follow(next, pending);
      }
    }
  }

  /** Every subterm of the goals, original and derived. */
  Set<Term> mentioned() {
    return mentioned;
  }

  Set<Term> candidates(Hypothesis hypothesis) {
    Set<Term> all = new LinkedHashSet<>(wishes.getOrDefault(hypothesis, Set.of()));
    all.addAll(variants.getOrDefault(hypothesis, Set.of()));
    return all;
  }

  private void follow(Pending wish, Deque<Pending> pending) {
    Goal goal = wish.goal();
    List<Hypothesis> hypotheses = goal.path().hypotheses().stream().filter(isUsable).toList();
    if (hypotheses.isEmpty()) {
      return;
    }
    Set<Inequality> sufficient = sufficient(goal);
    mentioned.addAll(Traversal.subterms(goal.condition()));
    sufficient.forEach(each -> mentioned.addAll(each.atoms()));
    for (Hypothesis hypothesis : hypotheses) {
      Set<Term> known = wishes.computeIfAbsent(hypothesis, h -> new LinkedHashSet<>());
      for (Term candidate : restate(goal, sufficient, hypothesis)) {
        if (known.size() < MOST_FOR_ONE_HYPOTHESIS
            && known.add(candidate)
            && wish.stepsBack() < MOST_STEPS_BACK) {
          for (Edge edge : hypothesis.edges()) {
            // Going round a loop again would only give the same wish, shifted.
            boolean isRound =
                hypothesis instanceof Hypothesis.LoopHead loop && loop.backEdges().contains(edge);
            Goal earlier = new Goal(edge.path(), edge.instance().apply(candidate));
            int steps = wish.stepsBack() + 1;
            pending.add(new Pending(earlier, isRound ? Math.max(steps, MOST_STEPS_BACK) : steps));
          }
        }
      }
    }
  }

  /** Inequalities each of which, with the facts of the path, gives a part of the goal. */
  private Set<Inequality> sufficient(Goal goal) {
    Set<Inequality> found = new LinkedHashSet<>(Inequality.within(goal.condition()));
    List<Inequality> premises = premises(goal);
    List<Inequality> latest = List.copyOf(found);
    for (int round = 0; round < 3; round++) {
      List<Inequality> next = new ArrayList<>();
      for (Inequality wanted : latest) {
        for (Term atom : wanted.atoms()) {
          for (Inequality rest : without(atom, wanted, premises)) {
            if (found.size() < MOST_FOR_ONE_GOAL && rest.atoms().size() <= 4 && found.add(rest)) {
              next.add(rest);
            }
          }
        }
      }
      latest = next;
    }
    return found;
  }

  /** What remains to be shown when a premise, or the atom's own range, bounds the atom. */
  private static List<Inequality> without(Term atom, Inequality wanted, List<Inequality> premises) {
    BigInteger factor = wanted.coefficient(atom);
    List<Inequality> rests = new ArrayList<>();
    for (Inequality premise : premises) {
      BigInteger own = premise.coefficient(atom);
      if (own.signum() == factor.signum() && factor.mod(own.abs()).signum() == 0) {
        rests.add(wanted.minus(premise.times(factor.divide(own))));
      }
    }
    Interval range = atom.bounds();
    BigInteger extreme = factor.signum() > 0 ? range.high() : range.low();
    if (extreme != null && extreme.bitLength() < 17 && !(atom instanceof Application)) {
      rests.add(wanted.mapAtoms(each -> each.equals(atom) ? Terms.of(extreme) : each));
    }
    return rests;
  }

  private List<Inequality> premises(Goal goal) {
    List<Inequality> premises = new ArrayList<>();
    List<Fact> facts = goal.path().facts();
    for (int i = facts.size() - 1; i >= 0 && premises.size() < MOST_PREMISES; i--) {
      if (facts.get(i) instanceof Fact.Known known
          && !Terms.is(known.condition(), Op.OR)
          && !Terms.is(known.condition(), Op.NOT)) {
        premises.addAll(premisesOfFact.computeIfAbsent(known.condition(), Inequality::within));
      }
    }
    return premises;
  }

  private List<Term> restate(Goal goal, Set<Inequality> sufficient, Hypothesis hypothesis) {
    List<Term> candidates = new ArrayList<>();
    Set<Term> others = variants.computeIfAbsent(hypothesis, h -> new LinkedHashSet<>());
    for (Term part : Terms.conjuncts(goal.condition())) {
      Term whole = Terms.is(part, Op.LESS) || Terms.is(part, Op.AT_MOST) ? null : part;
      boolean isOfFloats = whole == null && part.arguments().get(0).sort().isFloating();
      Term restated = whole != null || isOfFloats ? inTermsOf(hypothesis, part) : null;
      if (restated != null && isAbout(hypothesis, restated)) {
        candidates.add(guarded(hypothesis, restated));
      }
    }
    for (Inequality wanted : sufficient) {
      Map<Term, Term> atoms = new HashMap<>();
      for (Term atom : wanted.atoms()) {
        Term restated = inTermsOf(hypothesis, atom);
        if (restated != null && !Counters.isElement(restated)) {
          atoms.put(atom, restated);
        }
      }
      if (atoms.size() == wanted.atoms().size()
          && atoms.values().stream().anyMatch(atom -> isAbout(hypothesis, atom))) {
        Inequality restated = wanted.mapAtoms(atom -> atoms.getOrDefault(atom, atom));
        Term candidate = guarded(hypothesis, restated.condition());
        candidates.add(candidate);
        if (others.size() < 2 * MOST_FOR_ONE_HYPOTHESIS) {
          others.addAll(weaker(hypothesis, restated));
        }
      }
    }
    return candidates;
  }

  /** Forms that may be inductive where the wish itself is not, and that a test then sharpens. */
  private static List<Term> weaker(Hypothesis hypothesis, Inequality wish) {
    List<Term> forms = new ArrayList<>();
    if (!(hypothesis instanceof Hypothesis.Entry)) {
      forms.add(guarded(hypothesis, wish.plus(-1).condition()));
    }
    if (hypothesis instanceof Hypothesis.LoopHead loop) {
      Term condition = wish.condition();
      Edge entry = loop.edges().get(0);
      for (Term atom : wish.atoms().stream().filter(loop::varies).toList()) {
        forms.add(Terms.or(condition, Terms.same(atom, entry.instance().apply(atom))));
      }
      for (Variable flag : loop.variables()) {
        if (flag.sort() == Sort.BOOLEAN) {
          forms.add(Terms.or(condition, Terms.same(flag, entry.instance().apply(flag))));
        }
      }
    }
    return forms;
  }

  private static boolean isAbout(Hypothesis hypothesis, Term term) {
    return hypothesis instanceof Hypothesis.LoopHead loop
        ? loop.varies(term)
        : !(term instanceof Literal);
  }

  /** A field's array or string may be null, and then nothing is claimed of it. */
  private static Term guarded(Hypothesis hypothesis, Term condition) {
    List<Term> cases = new ArrayList<>();
    if (hypothesis instanceof Hypothesis.Fields) {
      for (Term term : Traversal.subterms(condition)) {
        if (term instanceof Application && term.sort() == Sort.REFERENCE) {
          cases.add(Terms.isNull(term));
        }
      }
    }
    cases.add(condition);
    return Terms.or(cases);
  }

  /** The term as the hypothesis would state it, or null if it cannot. */
  private static @Nullable Term inTermsOf(Hypothesis hypothesis, Term term) {
    if (hypothesis instanceof Hypothesis.LoopHead loop) {
      return loop.canState(term) ? term : null;
    } else if (hypothesis instanceof Hypothesis.Entry entry) {
      List<Variable> parameters = entry.routine().parameters();
      return Traversal.any(term, part -> !isAtEntry(part, parameters)) ? null : term;
    }
    ClassRules rules = ((Hypothesis.Fields) hypothesis).rules();
    Term restated = Traversal.rewrite(term, part -> ownField(part, rules));
    return Traversal.any(restated, part -> !isOfFields(part, rules)) ? null : restated;
  }

  private static boolean isAtEntry(Term part, List<Variable> parameters) {
    return part instanceof Variable
        ? parameters.contains(part)
        : !(part instanceof Application read) || read.symbol().version() == 0;
  }

  private static @Nullable Term ownField(Term part, ClassRules rules) {
    return part instanceof Application read
            && rules.inferable().contains(read.symbol().atVersion(0))
        ? Terms.apply(
            read.symbol().atVersion(0),
            read.arguments().isEmpty() ? List.of() : List.of(rules.self()))
        : null;
  }

  /** Only the class's own writes are edges, so nothing else that can change may be mentioned. */
  private static boolean isOfFields(Term part, ClassRules rules) {
    if (part instanceof Application read) {
      return rules.inferable().contains(read.symbol())
          || (read.symbol().storage() == Symbol.Storage.NONE
              && !read.arguments().contains(rules.self()));
    }
    return !(part instanceof Variable) || part.equals(rules.self());
  }
}
