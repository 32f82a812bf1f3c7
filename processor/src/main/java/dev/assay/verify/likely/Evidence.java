package dev.assay.verify.likely;

import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.infer.Houdini;
import dev.assay.verify.likely.Witness.Source;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A place in a body: what holds there, and what the text shows to be possible of some values.
 *
 * @param ways the branches and first rounds, one of which may be needed beside a witness
 */
record Evidence(List<Term> facts, List<Witness> witnesses, List<Witness> ways, Iterations loops) {
  private static final int MOST_TESTS = 24;

  /**
   * Gathers the witnesses that bear on a term.
   *
   * @param isEnd tells the statement at which the path ends
   */
  static Evidence of(
      Execution execution,
      PathCondition path,
      Predicate<Statement> isEnd,
      List<Term> facts,
      Term subject) {
    Set<Term> onPath = Traversal.subterms(facts);
    onPath.addAll(Traversal.subterms(subject));
    Iterations loops = Iterations.of(path, execution.symbolic(), onPath, isEnd);
    Dependence dependence = new Dependence(subject, facts);
    Branches branches = new Branches(new HashSet<>(execution.conditions()));

    List<Term> tests =
        new ArrayList<>(
            tests(execution, facts, onPath).stream().filter(dependence::includes).toList());
    Collections.reverse(tests);
    tests = new ArrayList<>(tests.subList(0, Math.min(tests.size(), MOST_TESTS)));
    List<Term> values = new ArrayList<>(List.of(subject));
    tests.stream().filter(test -> Dependence.areLinked(test, subject)).forEach(values::add);
    tests.addAll(Boundaries.atoms(branches.conditionsIn(List.of(subject))));

    Set<Witness> witnesses = new LinkedHashSet<>();
    for (Statement.Hint hint : execution.hints()) {
      if (hint instanceof Statement.MayGive given
          && dependence.includes(given.condition())
          && !OrdinaryInputs.isOfOwnMaking(given.condition(), execution)) {
        witnesses.add(new Witness(Source.RESULT, given.condition(), Terms.TRUE, given.call()));
      }
    }
    witnesses.addAll(Extremes.in(subject, loops));
    tests.forEach(test -> witnesses.addAll(Boundaries.of(test)));
    List<Set<Variable>> vetted = vetted(execution, onPath);
    witnesses.removeIf(
        each ->
            each.condition() instanceof Literal
                || loops.stridesOverField(each.condition())
                || (each.source() != Source.ARITHMETIC && isAmong(vetted, each.condition())));

    List<Witness> ways = new ArrayList<>();
    loops.firstRounds().forEach(first -> ways.add(new Witness(Source.FIRST_ITERATION, first)));
    branches.waysThrough(values).forEach(way -> ways.add(new Witness(Source.BRANCH, way)));
    ways.removeIf(each -> each.condition() instanceof Literal);
    return new Evidence(facts, List.copyOf(witnesses), ways, loops);
  }

  /**
   * The tests on the path. One that a helper makes of a field may serve its other callers, so it
   * counts only if the helper lets just one side of it through.
   */
  private static Set<Term> tests(Execution execution, List<Term> facts, Set<Term> onPath) {
    Set<Term> candidates = Boundaries.atoms(execution.conditions());
    Set<Term> known = new HashSet<>(facts);
    candidates.removeIf(
        atom ->
            !known.contains(atom)
                && !known.contains(Terms.not(atom))
                && Traversal.any(atom, OrdinaryInputs::isField));
    candidates.addAll(Boundaries.atoms(execution.ownTests()));
    Set<Term> tests = new LinkedHashSet<>();
    for (Term atom : candidates) {
      if (isOn(onPath, atom)) {
        tests.add(atom);
        tests.addAll(Boundaries.comparedBy(atom, facts));
      }
    }
    return tests;
  }

  /** The inputs of each unknown call whose result the path tests. It may have checked them. */
  private static List<Set<Variable>> vetted(Execution execution, Set<Term> onPath) {
    Set<Term> tested =
        Traversal.subterms(
            execution.ownTests().stream()
                .filter(
                    test ->
                        Boundaries.atoms(List.of(test)).stream()
                            .anyMatch(atom -> isOn(onPath, atom)))
                .toList());
    List<Set<Variable>> inputs = new ArrayList<>();
    for (Statement.Hint hint : execution.hints()) {
      if (hint instanceof Statement.Computed call
          && !(call.result() instanceof Literal)
          && tested.contains(call.result())) {
        Set<Variable> operands = new HashSet<>();
        for (Term part : Traversal.reachable(call.operands(), Evidence::shownParts)) {
          if (part instanceof Variable variable) {
            operands.add(variable);
          }
        }
        inputs.add(operands);
      }
    }
    return inputs;
  }

  /** A callee that is given an element sees neither its index nor its array. */
  private static List<Term> shownParts(Term operand) {
    boolean isElement =
        Terms.is(operand, Op.TEXT_CHAR_AT)
            || (operand instanceof Application read
                && read.symbol().storage() == Symbol.Storage.ELEMENT);
    return isElement ? List.of() : operand.arguments();
  }

  private static boolean isOn(Set<Term> onPath, Term atom) {
    return onPath.contains(atom) || onPath.contains(Terms.not(atom));
  }

  private static boolean isAmong(List<Set<Variable>> vetted, Term condition) {
    return vetted.stream().anyMatch(inputs -> inputs.containsAll(Traversal.variables(condition)));
  }

  /** The facts of a path, on the runs that do not come back from a call which is meant to throw. */
  static List<Term> usualFacts(Houdini solution, PathCondition path) {
    List<Term> facts = solution.facts(path);
    facts.addAll(Terms.conjuncts(Terms.not(isAbandoned(path.facts()))));
    return facts;
  }

  private static Term isAbandoned(List<Fact> facts) {
    List<Term> ways = new ArrayList<>();
    for (Fact fact : facts) {
      if (fact instanceof Fact.Abandoned) {
        return Terms.TRUE;
      } else if (fact instanceof Fact.Either either) {
        ways.add(Terms.and(either.condition(), isAbandoned(either.first())));
        ways.add(Terms.and(Terms.not(either.condition()), isAbandoned(either.second())));
      }
    }
    return Terms.or(ways);
  }

  Evidence withoutBranches() {
    List<Witness> rounds = ways.stream().filter(each -> each.source() != Source.BRANCH).toList();
    return new Evidence(facts, witnesses, rounds, loops);
  }

  /** The tests of two bodies seldom speak of each other, but a loop does run through its values. */
  Evidence withoutPlainTests() {
    List<Witness> kept =
        witnesses.stream()
            .filter(
                each ->
                    each.source() != Source.BOUNDARY
                        || Traversal.any(each.condition(), loops::isState))
            .toList();
    return new Evidence(facts, kept, ways, loops);
  }

  /** This, and then the evidence of a body that is called from here. */
  Evidence then(Evidence callee) {
    return new Evidence(
        concat(facts, callee.facts),
        concat(witnesses, callee.witnesses),
        concat(ways, callee.ways),
        new Iterations(concat(loops.loops(), callee.loops.loops())));
  }

  private static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }

  Evidence map(UnaryOperator<Term> change) {
    return new Evidence(
        facts.stream().map(change).toList(),
        witnesses.stream().map(each -> each.map(change)).toList(),
        ways.stream().map(each -> each.map(change)).toList(),
        loops.map(change));
  }
}
