package dev.assay.solve.quantifier;

import dev.assay.logic.Compound;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A question restated without quantifiers. Each {@code forall} becomes a boolean. Where it is true,
 * the body holds at the indices that the question mentions; where it is false, the body fails at a
 * witness. Both are true of the real quantifier, so every proof carries over.
 */
public final class GroundQuestion {
  private static final int MOST_INSTANCES = 600;
  private static final int MOST_PER_ROUND = 12;
  private static final int STEPS_PER_INSTANCE = 200;

  private final Steps steps;
  private final List<Term> facts = new ArrayList<>();
  private final List<Term> goals = new ArrayList<>();
  private final Map<Term, Variable> atoms = new HashMap<>();
  private final Map<Placed, Term> restated = new HashMap<>();
  private final List<Universal> universals = new ArrayList<>();
  private final Map<Variable, Triggers> triggers = new HashMap<>();
  private final List<Variable> witnesses = new ArrayList<>();

  /** For each depth of nesting, the one index at which the goals are asked. */
  private final List<Variable> arbitrary = new ArrayList<>();

  private final Map<Term, Term> opened = new HashMap<>();
  private final MentionedIndices mentioned = new MentionedIndices();
  private int factsRead;
  private int instances;

  /** A term in a place where the refutation may need it to be true, or false. */
  private record Placed(Term term, boolean mayBeTrue) {}

  private record Universal(Variable atom, Quantifier quantifier, Set<IndexSum> done) {}

  /** Each goal is asked on its own. No quantifier is instantiated yet. */
  public GroundQuestion(List<Term> givenFacts, List<Term> givenGoals, Steps steps) {
    this.steps = steps;
    givenGoals.forEach(goal -> goals.add(ground(open(goal, 0), false)));
    givenFacts.forEach(fact -> facts.add(ground(fact, true)));
  }

  public List<Term> facts() {
    return List.copyOf(facts);
  }

  public List<Term> goals() {
    return List.copyOf(goals);
  }

  /** For each index that a goal binds, the variable that stands for it. */
  public Map<Term, Term> goalIndices() {
    return opened;
  }

  /** To prove a {@code forall} is to prove its body at an arbitrary index. */
  private Term open(Term goal, int depth) {
    Quantifier all = Quantifier.of(goal);
    if (all != null) {
      if (depth == arbitrary.size()) {
        arbitrary.add(witness(all));
      }
      opened.putIfAbsent(all.index(), arbitrary.get(depth));
      return open(all.instance(arbitrary.get(depth)), depth + 1);
    } else if (!Quantifier.occursIn(goal)) {
      return goal;
    }
    List<Term> parts = new ArrayList<>(goal.arguments());
    if (Terms.is(goal, Op.AND)) {
      parts.replaceAll(part -> open(part, depth));
    } else if (Terms.is(goal, Op.IF)) {
      parts.subList(1, parts.size()).replaceAll(part -> open(part, depth));
    } else if (Terms.is(goal, Op.OR)) {
      // Two cases of a disjunction may fail at different indices, so only one is opened.
      for (int i = parts.size() - 1; i >= 0 && parts.equals(goal.arguments()); i--) {
        parts.set(i, open(parts.get(i), depth));
      }
    }
    return ((Compound) goal).with(parts);
  }

  private Variable witness(Quantifier all) {
    Variable witness = all.index().copy();
    witnesses.add(witness);
    return witness;
  }

  private Term ground(Term term, boolean mayBeTrue) {
    if (!Quantifier.occursIn(term)) {
      return term;
    }
    Placed placed = new Placed(term, mayBeTrue);
    Term known = restated.get(placed);
    if (known == null) {
      Quantifier all = Quantifier.of(term);
      known = all != null ? atom(term, all, mayBeTrue) : groundParts((Compound) term, mayBeTrue);
      restated.put(placed, known);
    }
    return known;
  }

  private Term groundParts(Compound term, boolean mayBeTrue) {
    List<Term> parts = new ArrayList<>();
    for (Term part : term.arguments()) {
      boolean isMonotone =
          Terms.is(term, Op.AND)
              || Terms.is(term, Op.OR)
              || (Terms.is(term, Op.IF) && !parts.isEmpty());
      if (!isMonotone && !Terms.is(term, Op.NOT)) {
        ground(part, mayBeTrue);
      }
      parts.add(ground(part, isMonotone == mayBeTrue));
    }
    return term.with(parts);
  }

  private Term atom(Term term, Quantifier all, boolean mayBeTrue) {
    Variable atom = atoms.computeIfAbsent(term, unused -> new Variable("", Domain.BOOLEAN));
    if (mayBeTrue) {
      universals.add(new Universal(atom, all, new HashSet<>()));
    } else {
      facts.add(ground(Terms.or(atom, Terms.not(all.instance(witness(all)))), true));
    }
    return atom;
  }

  /**
   * Instantiates each quantifier at the indices that are mentioned so far, those of the goals and
   * the latest facts first. The instances may mention further ones.
   *
   * @param atEnds whether to take the first and last index of each range too
   * @return whether there is any new instance
   */
  public boolean instantiate(boolean atEnds) {
    if (universals.isEmpty()) {
      return false;
    }
    int known = mentioned.size();
    goals.forEach(mentioned::add);
    for (int i = facts.size() - 1; i >= factsRead; i--) {
      mentioned.add(facts.get(i));
    }
    factsRead = facts.size();
    steps.spend(mentioned.size() - known);
    int before = instances;
    // An instance of a nested quantifier adds to the list, and is taken in the same round.
    for (int i = 0; i < universals.size() && instances < MOST_INSTANCES; i++) {
      instantiate(universals.get(i), atEnds);
    }
    return instances > before;
  }

  private void instantiate(Universal each, boolean atEnds) {
    Quantifier all = each.quantifier();
    Triggers own = triggers.computeIfAbsent(each.atom(), unused -> new Triggers(all));
    own.fixedReads.forEach(mentioned::add);
    Set<IndexSum> values = new LinkedHashSet<>();
    if (atEnds) {
      values.add(IndexSum.of(all.from()));
      values.add(IndexSum.of(Terms.subtract(all.to(), Terms.ONE)));
    }
    values.addAll(own.values(mentioned));
    if (!own.meetAnyIndex()) {
      witnesses.forEach(witness -> values.add(IndexSum.of(witness)));
    }
    values.removeAll(each.done());
    for (IndexSum value : values.stream().limit(MOST_PER_ROUND).toList()) {
      each.done().add(value);
      instances++;
      steps.spend(STEPS_PER_INSTANCE);
      facts.add(ground(Terms.implies(each.atom(), all.instance(value.term())), true));
    }
  }
}
