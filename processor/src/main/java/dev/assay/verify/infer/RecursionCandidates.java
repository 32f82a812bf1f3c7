package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.HornClause;
import dev.assay.verify.execute.HornVariable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Candidates for the integer result of a recursive method. It is bounded by its base cases or by
 * how far the arguments are from them, and that often only for arguments of the right sign.
 */
final class RecursionCandidates {
  private static final int MOST_PARAMETERS = 4;
  private static final int MOST_DISTANCES = 3;
  private static final int MOST_GUARDED_GOALS = 4;
  private static final int MOST_FACTS = 60;

  private final HornVariable.Result kappa;
  private final Variable result;
  private final List<Variable> numbers;

  private RecursionCandidates(HornVariable.Result kappa) {
    this.kappa = kappa;
    this.result = kappa.routine().result();
    this.numbers =
        kappa.routine().parameters().stream()
            .filter(each -> each.sort() == Sort.INTEGER)
            .limit(MOST_PARAMETERS)
            .toList();
  }

  /** The bounds, and those and the first few of the {@code wanted} under each guard. */
  static List<Term> of(HornVariable.Result kappa, Collection<Term> wanted) {
    RecursionCandidates all = new RecursionCandidates(kappa);
    if (wanted.isEmpty() || all.result.sort() != Sort.INTEGER || !all.isRecursive()) {
      return List.of();
    }
    Set<Term> claims = all.bounds();
    wanted.stream().limit(MOST_GUARDED_GOALS).forEach(claims::add);
    return all.guards().stream()
        .flatMap(guard -> claims.stream().map(claim -> Terms.implies(guard, claim)))
        .toList();
  }

  private boolean isRecursive() {
    return HornVariable.assumedBy(
            kappa.clauses().stream().map(HornClause::path).toList(),
            HornVariable.Result.class::isInstance)
        .contains(kappa);
  }

  private Set<Term> guards() {
    List<Term> signs = numbers.stream().map(each -> Terms.atMost(Terms.ZERO, each)).toList();
    Set<Term> guards = new LinkedHashSet<>(List.of(Terms.TRUE));
    guards.addAll(signs);
    if (!numbers.isEmpty()) {
      Term isAnySet =
          Terms.or(numbers.stream().map(each -> Terms.not(Terms.same(each, Terms.ZERO))).toList());
      guards.addAll(List.of(isAnySet, Terms.and(signs), Terms.and(Terms.and(signs), isAnySet)));
    }
    return guards;
  }

  private Set<Term> bounds() {
    Term base = Terms.of(largestBaseCase());
    Term isBase = Terms.atMost(result, base);
    Set<Term> bounds = new LinkedHashSet<>(List.of(Terms.atMost(Terms.ZERO, result)));
    numbers.forEach(each -> bounds.add(Terms.or(isBase, Terms.atMost(result, each))));
    for (Term distance : distances()) {
      Term most = Terms.add(distance, base);
      bounds.add(Terms.or(isBase, Terms.atMost(result, most)));
      bounds.add(Terms.or(isBase, Terms.atMost(result, Terms.add(most, Terms.ONE))));
    }
    return bounds;
  }

  private BigInteger largestBaseCase() {
    return kappa.clauses().stream()
        .flatMap(clause -> Inequality.readings(clause.instance().apply(result)).stream())
        .filter(reading -> reading.atoms().isEmpty())
        .map(Inequality::constant)
        .max(BigInteger::compareTo)
        .orElse(BigInteger.ZERO);
  }

  /** By how much the arguments pass the tests that lead to a further call. */
  private List<Term> distances() {
    List<Term> tests = new ArrayList<>();
    kappa.clauses().forEach(clause -> addTests(clause.path().latest(MOST_FACTS), tests));
    return tests.stream()
        .flatMap(test -> Inequality.within(test).stream())
        .filter(test -> test.atoms().stream().allMatch(this::isOfArguments))
        .map(Inequality::slack)
        .filter(distance -> !(distance instanceof Literal))
        .distinct()
        .limit(MOST_DISTANCES)
        .toList();
  }

  /** Adds the tests before the last call among the facts, and tells whether there is a call. */
  private static boolean addTests(List<Fact> facts, List<Term> tests) {
    boolean leadsToCall = false;
    for (int i = facts.size() - 1; i >= 0; i--) {
      Fact fact = facts.get(i);
      if (fact instanceof Fact.Inferred inferred) {
        leadsToCall |= inferred.kappa() instanceof HornVariable.Result;
      } else if (fact instanceof Fact.Either either) {
        leadsToCall |=
            Stream.of(either.first(), either.second()).filter(arm -> addTests(arm, tests)).count()
                > 0;
      } else if (leadsToCall && fact instanceof Fact.Known known) {
        tests.add(known.condition());
      }
    }
    return leadsToCall;
  }

  /** Whether a term means the same to the caller, whose heap is not the callee's. */
  private boolean isOfArguments(Term term) {
    return !Traversal.any(
        term,
        part ->
            part instanceof Variable
                ? !kappa.routine().parameters().contains(part)
                : part instanceof Application read
                    && read.symbol().storage() != Symbol.Storage.NONE);
  }
}
