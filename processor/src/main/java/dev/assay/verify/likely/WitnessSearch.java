package dev.assay.verify.likely;

import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.verify.likely.Witness.Source;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Looks for a witness that forces a goal to fail. The failure then needs no help from any value
 * that the code never tests.
 *
 * <pre>{@code
 * [Likely]  facts && w ==> !goal,  and a run with inputs of ordinary size meets facts && w
 * }</pre>
 *
 * @param sharperFacts the facts with all that inference can add, which is asked only at the end
 */
record WitnessSearch(
    Solver solver, Evidence evidence, Term goal, Supplier<List<Term>> sharperFacts) {

  Optional<Witness> find() {
    List<Witness> alone = new ArrayList<>(List.of(Witness.ALWAYS));
    alone.addAll(evidence.witnesses());
    alone.addAll(evidence.ways());
    Optional<Witness> found = among(alone, Terms.TRUE);
    for (Witness way : evidence.ways()) {
      // In a first round, a loop's test only says how short its input is.
      if (way.source() == Source.BRANCH) {
        found = found.or(() -> among(evidence.witnesses(), way.condition()));
      }
    }
    return found;
  }

  Optional<Witness> findWrap() {
    return among(
        evidence.witnesses().stream().filter(each -> each.source() == Source.WRAP).toList(),
        Terms.TRUE);
  }

  private Optional<Witness> among(List<Witness> witnesses, Term way) {
    if (witnesses.isEmpty()) {
      return Optional.empty();
    }
    Term keepsSigns = Extremes.keepsSigns(goal);
    List<Term> conditions =
        witnesses.stream()
            .map(
                each ->
                    givesSign(each) ? Terms.and(each.condition(), keepsSigns) : each.condition())
            .toList();
    BitSet forcing =
        solver.implied(
            with(evidence.facts(), way, goal), conditions.stream().map(Terms::not).toList());
    BitSet impossible =
        forcing.isEmpty()
            ? forcing
            : solver.implied(
                with(evidence.facts(), way),
                forcing.stream().mapToObj(conditions::get).map(Terms::not).toList());
    int[] candidates = forcing.stream().toArray();
    for (int i = 0; i < candidates.length; i++) {
      Witness witness = witnesses.get(candidates[i]);
      if (!impossible.get(i) && isReached(witness, Terms.and(way, conditions.get(candidates[i])))) {
        return Optional.of(witness);
      }
    }
    return Optional.empty();
  }

  private static boolean givesSign(Witness witness) {
    return witness.source() == Source.WRAP
        || witness.source() == Source.RESULT
        || (witness.source() == Source.ARITHMETIC
            && witness.condition().arguments().contains(Terms.of(-1)));
  }

  private boolean isReached(Witness witness, Term condition) {
    if (solver.decide(evidence.facts(), witness.premise()) != Verdict.PROVED) {
      return false;
    }
    // A hash wraps in some later round, which is all that its witness says.
    Term rounds =
        witness.source() == Source.WRAP
            ? Terms.TRUE
            : evidence.loops().reach(List.of(condition, goal));
    Term run = Terms.and(condition, rounds, Terms.not(goal));
    List<Term> bounds = OrdinaryInputs.lowerBounds(evidence, witness, run);
    // A test on the path may ask for a value that is not ordinary.
    BitSet asked = solver.implied(evidence.facts(), bounds.stream().map(Terms::not).toList());
    List<Term> parts = new ArrayList<>(List.of(run));
    IntStream.range(0, bounds.size())
        .filter(i -> !asked.get(i))
        .forEach(i -> parts.add(bounds.get(i)));
    Term ordinary = Terms.and(parts);
    return isPossible(evidence.facts(), ordinary) && isPossible(sharperFacts.get(), ordinary);
  }

  private boolean isPossible(List<Term> facts, Term run) {
    List<Term> all = new ArrayList<>(facts);
    all.addAll(OrdinaryInputs.upperBounds(with(facts, run)));
    return solver.decide(all, Terms.not(run)) == Verdict.REFUTED;
  }

  private static List<Term> with(List<Term> facts, Term... more) {
    List<Term> all = new ArrayList<>(facts);
    for (Term each : more) {
      all.addAll(Terms.conjuncts(each));
    }
    return all;
  }
}
