package dev.assay.solve;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.and;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.make;
import static dev.assay.logic.Terms.not;
import static dev.assay.logic.Terms.ofDouble;
import static dev.assay.logic.Terms.ofText;
import static dev.assay.logic.Terms.same;
import static dev.assay.logic.Terms.subtract;

import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.theory.Satisfiability;
import dev.assay.solve.smt.Budget;
import dev.assay.solve.smt.InstalledBackend;
import dev.assay.solve.smt.SmtSearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** One suite of questions, for the whole portfolio and for each SMT solver alone. */
final class SolverTest {
  private static final String NAMES = "names";
  private static final Term X = new Variable("x", Domain.INT);
  private static final Term Y = new Variable("y", Domain.INT);
  private static final Term N = new Variable("n", Domain.INT);
  private static final Term M = new Variable("m", Domain.INT);
  private static final Term P = new Variable("p", Domain.DOUBLE);
  private static final Term Q = new Variable("q", Domain.DOUBLE);
  private static final Term A = new Variable("a", Domain.REFERENCE);
  private static final Term B = new Variable("b", Domain.REFERENCE);
  private static final Term S = Terms.text(A);
  private static final Term T = Terms.text(B);

  /** A goal that follows from the facts, and a near twin that does not. */
  private record Twins(List<Term> facts, Term valid, Term invalid) {}

  static List<String> names() {
    return InstalledBackend.NAMES;
  }

  private static Term wrap(Term value) {
    return make(Op.TO_INT, value);
  }

  private static Term index(Term value, Term limit) {
    return and(atMost(ZERO, value), less(value, limit));
  }

  private static Term between(double low, Term value, double high) {
    return and(atMost(ofDouble(low), value), atMost(value, ofDouble(high)));
  }

  private static Term length(Term text) {
    return make(Op.TEXT_LENGTH, text);
  }

  private static Term matches(Term text, String pattern) {
    return make(Op.TEXT_MATCHES, text, ofText(pattern));
  }

  private static Term element(Term array, Term index) {
    return Terms.apply(Symbol.element(Domain.INT), array, index);
  }

  private static List<Twins> linear() {
    Term even = same(make(Op.REMAINDER, X, Terms.of(2)), ZERO);
    return List.of(
        new Twins(
            List.of(index(X, N)),
            less(ZERO, wrap(add(X, ONE))),
            less(ZERO, wrap(add(X, Terms.of(2))))),
        new Twins(
            List.of(index(X, N), index(Y, N)),
            index(wrap(add(X, make(Op.DIVIDE, wrap(subtract(Y, X)), Terms.of(2)))), N),
            index(make(Op.DIVIDE, wrap(add(X, Y)), Terms.of(2)), N)),
        new Twins(
            List.of(even),
            same(make(Op.REMAINDER, wrap(add(X, Terms.of(2))), Terms.of(2)), ZERO),
            same(make(Op.REMAINDER, X, Terms.of(4)), ZERO)),
        new Twins(
            List.of(same(A, B), same(X, Y)),
            same(element(A, X), element(B, Y)),
            same(element(A, X), element(B, N))),
        new Twins(
            List.of(same(A, Terms.object("RED", "RED"))),
            not(same(A, Terms.object("BLUE", "BLUE"))),
            Terms.isNull(A)),
        new Twins(
            List.of(index(X, N)),
            atMost(make(Op.BIT_AND, X, Terms.of(~3)), X),
            less(make(Op.BIT_AND, X, Terms.of(~3)), X)),
        new Twins(
            List.of(same(A, Terms.string("hi"))),
            same(length(S), Terms.of(2)),
            same(length(T), Terms.of(2))));
  }

  private static List<Twins> byLemmas() {
    Term product = make(Op.MULTIPLY, P, Q);
    Term share = make(Op.DIVIDE, make(Op.TO_DOUBLE, X), make(Op.TO_DOUBLE, N));
    Term cell = add(make(Op.MULTIPLY, X, M), Y);
    Term bit = wrap(make(Op.SHIFT_LEFT, ONE, make(Op.BIT_AND, X, Terms.of(31))));
    Term scaled = make(Op.TRUNCATE_TO_INT, make(Op.MULTIPLY, P, ofDouble(100)));
    return List.of(
        new Twins(
            List.of(less(ZERO, N)),
            index(make(Op.BIT_AND, X, wrap(subtract(N, ONE))), N),
            index(make(Op.BIT_AND, X, N), N)),
        new Twins(
            List.of(less(ZERO, N)),
            less(make(Op.REMAINDER, X, N), N),
            index(make(Op.REMAINDER, X, N), N)),
        new Twins(
            List.of(),
            atMost(ZERO, make(Op.TO_LONG, make(Op.MULTIPLY, X, X))),
            atMost(ZERO, wrap(make(Op.MULTIPLY, X, X)))),
        new Twins(
            List.of(index(X, N), index(Y, M)),
            index(cell, make(Op.MULTIPLY, N, M)),
            index(add(cell, ONE), make(Op.MULTIPLY, N, M))),
        new Twins(List.of(index(X, Terms.of(31))), less(ZERO, bit), less(ONE, bit)),
        new Twins(
            List.of(index(X, Terms.of(16)), index(Y, Terms.of(16))),
            less(make(Op.BIT_OR, X, Y), Terms.of(16)),
            less(make(Op.BIT_OR, X, Y), Terms.of(15))),
        new Twins(
            List.of(between(0, P, 1), between(0, Q, 1)),
            between(0, product, 1),
            less(product, ofDouble(1))),
        new Twins(
            List.of(between(2, P, 10), between(3, Q, 20)),
            between(6, product, 200),
            between(7, product, 200)),
        new Twins(
            List.of(atMost(ZERO, X), atMost(X, N), less(ZERO, N)),
            between(0, share, 1),
            less(share, ofDouble(1))),
        new Twins(
            List.of(between(0, P, 1), between(0, Q, 1e9)), atMost(product, Q), less(product, Q)),
        new Twins(
            List.of(between(0, P, 1), atMost(P, Q)),
            atMost(make(Op.ADD, P, ofDouble(1)), make(Op.ADD, Q, ofDouble(1))),
            less(make(Op.ADD, P, ofDouble(1)), make(Op.ADD, Q, ofDouble(1)))),
        new Twins(
            List.of(between(0, P, 1)), index(scaled, Terms.of(101)), index(scaled, Terms.of(100))),
        new Twins(
            List.of(less(ZERO, X)),
            less(ofDouble(0), make(Op.TO_DOUBLE, X)),
            less(ofDouble(1), make(Op.TO_DOUBLE, X))),
        new Twins(
            List.of(between(0, P, 1e9)),
            less(make(Op.REMAINDER, P, ofDouble(360)), ofDouble(360)),
            less(make(Op.REMAINDER, P, ofDouble(360)), P)),
        new Twins(
            List.of(make(Op.TEXT_STARTS_WITH, S, ofText("--"))),
            atMost(Terms.of(2), length(S)),
            atMost(Terms.of(3), length(S))),
        new Twins(
            List.of(),
            less(ZERO, length(make(Op.TEXT_CONCAT, ofText("hi"), S))),
            less(ZERO, wrap(add(length(S), ONE)))),
        new Twins(List.of(matches(S, "[a-z]+\\d{2}")), matches(S, "\\w+"), matches(S, "[a-y0-9]+")),
        new Twins(
            List.of(make(Op.TEXT_STARTS_WITH, S, T), not(make(Op.TEXT_ENDS_WITH, S, T))),
            less(length(T), length(S)),
            less(ZERO, wrap(add(length(S), length(T))))),
        new Twins(
            List.of(matches(S, "(ab)+")),
            not(same(length(S), Terms.of(5))),
            not(same(length(S), Terms.of(6)))),
        new Twins(
            List.of(matches(S, ".@.")),
            make(Op.TEXT_CONTAINS, S, ofText("@")),
            same(length(S), Terms.of(3))),
        new Twins(
            List.of(matches(S, "(a)\\1"), same(S, T)), matches(T, "(a)\\1"), matches(T, "(b)\\1")));
  }

  private static List<Twins> needingZ3() {
    Term xor = make(Op.BIT_XOR, X, Y);
    return List.of(
        new Twins(List.of(), same(make(Op.BIT_XOR, xor, Y), X), same(make(Op.BIT_OR, xor, Y), X)),
        new Twins(
            List.of(make(Op.TEXT_STARTS_WITH, S, ofText("ab"))),
            same(make(Op.TEXT_CHAR_AT, S, ONE), Terms.of('b')),
            same(make(Op.TEXT_CHAR_AT, S, ZERO), Terms.of('b'))));
  }

  private static void assertDecides(Solver solver, List<Twins> questions) {
    for (Twins twins : questions) {
      assertWithMessage("given %s", twins.facts)
          .that(solver.decide(twins.facts, twins.valid))
          .isEqualTo(Verdict.PROVED);
      assertWithMessage("twin given %s", twins.facts)
          .that(solver.decide(twins.facts, twins.invalid))
          .isEqualTo(Verdict.REFUTED);
    }
  }

  private static Solvers solvers() {
    return new Solvers("z3", 5000, Optional.empty());
  }

  @Test
  void everydayQuestionsNeedNoSmtSolver() {
    Solvers solvers = solvers();
    assertDecides(solvers.open(), linear());
    assertDecides(solvers.open(), byLemmas());
    assertThat(solvers.summary()).startsWith("0 solver calls");
  }

  @Test
  void z3DecidesTheRestAndItsAnswersAreShared() {
    Solvers solvers = solvers();
    assertDecides(solvers.open(), needingZ3());
    String calls = solvers.summary().substring(0, solvers.summary().indexOf(','));
    assertDecides(solvers.open(), needingZ3());
    assertThat(solvers.summary()).startsWith(calls + ",");
    assertThat(solvers.summary()).doesNotContain(" 0 cached");
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void eachSolverDecidesLinearQuestionsAndIsNeverWrong(String name) {
    InstalledBackend backend = new InstalledBackend(name);
    for (Twins twins : linear()) {
      assertWithMessage("%s", twins.valid)
          .that(alone(backend, twins.facts, twins.valid, 60_000))
          .isEqualTo(Satisfiability.IMPOSSIBLE);
      assertWithMessage("%s", twins.invalid)
          .that(alone(backend, twins.facts, twins.invalid, 60_000))
          .isInstanceOf(Satisfiability.Satisfied.class);
    }
    // Princess takes a second for each, so it gets only a spread of these.
    List<Twins> harder = Stream.concat(byLemmas().stream(), needingZ3().stream()).toList();
    for (int i = 0; i < harder.size(); i += name.equals("princess") ? 6 : 1) {
      Twins twins = harder.get(i);
      assertWithMessage("%s", twins.invalid)
          .that(alone(backend, twins.facts, twins.invalid, 50))
          .isNotEqualTo(Satisfiability.IMPOSSIBLE);
    }
  }

  @Test
  void z3NeverSpellsOutAHugeString() {
    Term last = make(Op.TEXT_CHAR_AT, S, Terms.of(Integer.MAX_VALUE - 2));
    List<Term> facts =
        List.of(
            less(Terms.of(Integer.MAX_VALUE - 2), length(S)),
            make(Op.TEXT_CONTAINS, S, ofText("@")));
    assertThat(alone(new InstalledBackend("z3"), facts, same(last, Terms.of('@')), 300))
        .isNotEqualTo(Satisfiability.IMPOSSIBLE);
  }

  private static Satisfiability alone(
      InstalledBackend backend, List<Term> facts, Term goal, long millis) {
    List<Term> formulas = new ArrayList<>(facts);
    formulas.add(not(goal));
    return new SmtSearch(backend, Budget.toDecide(millis)).satisfy(formulas);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void hardGoalsAreUndecided(String name) {
    Term cubes =
        add(
            make(Op.MULTIPLY, X, make(Op.MULTIPLY, X, X)),
            make(Op.MULTIPLY, Y, make(Op.MULTIPLY, Y, Y)));
    Term fermat = not(same(cubes, make(Op.MULTIPLY, N, make(Op.MULTIPLY, N, N))));
    Term square = make(Op.MULTIPLY, P, P);
    Term root = atMost(make(Op.DIVIDE, square, P), make(Op.MULTIPLY, P, ofDouble(1.0000001)));
    Solvers solvers = new Solvers(name, 300, Optional.empty());
    assertThat(solvers.open().decide(List.of(less(ZERO, X), less(ZERO, Y)), fermat))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(solvers.open().decide(List.of(between(1, P, 1e9)), root))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @ParameterizedTest
  @MethodSource(NAMES)
  void noThreadOutlivesItsQuestion(String name) throws InterruptedException {
    Twins twins = linear().get(0);
    Set<Thread> before = Thread.getAllStackTraces().keySet();
    InstalledBackend backend = new InstalledBackend(name);
    assertThat(alone(backend, twins.facts, twins.valid, 60_000))
        .isEqualTo(Satisfiability.IMPOSSIBLE);
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (!before.contains(thread)) {
        thread.join(60_000);
        assertWithMessage(thread.getName()).that(thread.isAlive()).isFalse();
      }
    }
  }

  @Test
  void deadCodeProvesAnythingThoughItsFactsAreBesideThePoint() {
    Solvers solvers = solvers();
    assertThat(solvers.open().decide(List.of(less(N, M), less(M, N)), less(X, Y)))
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void twoHundredBranchesDoNotBlowUp() {
    Term count = X;
    for (int i = 0; i < 200; i++) {
      count = Terms.choose(less(element(A, Terms.of(i)), Y), wrap(add(count, ONE)), count);
    }
    Solvers solvers = solvers();
    assertDecides(
        solvers.open(),
        List.of(
            new Twins(
                List.of(index(X, Terms.of(10))),
                index(count, Terms.of(210)),
                index(count, Terms.of(209))),
            new Twins(
                List.of(index(X, subtract(N, Terms.of(200)))),
                index(count, N),
                index(add(count, ONE), N))));
    assertThat(solvers.summary()).startsWith("0 solver calls");
  }

  @Test
  void impliedKeepsExactlyWhatFollows() {
    List<Term> goals =
        List.of(less(X, N), less(N, X), less(ZERO, X), atMost(ZERO, Y), Terms.TRUE, Terms.FALSE);
    Solvers solvers = solvers();
    assertThat(solvers.open().implied(List.of(index(X, Y), less(Y, N)), goals).toString())
        .isEqualTo("{0, 3, 4}");
  }

  private static List<Literal> nearestZero(Term failure, Term... shown) {
    Solvers solvers = solvers();
    Map<Term, Literal> values =
        solvers
            .open()
            .counterexample(List.of(), not(failure), List.of(shown), List.of())
            .orElseThrow();
    return List.copyOf(values.values());
  }

  @Test
  void counterexamplesAreNearestZeroInOrder() {
    assertThat(nearestZero(not(same(X, ZERO)), X)).containsExactly(ONE);
    assertThat(nearestZero(not(index(add(X, Terms.of(70)), Terms.of(1000))), X))
        .containsExactly(Terms.of(-71));
    assertThat(nearestZero(less(Terms.of(9), add(X, Y)), X, Y))
        .containsExactly(ZERO, Terms.of(10))
        .inOrder();
    assertThat(nearestZero(less(wrap(add(X, Terms.of(1000))), X), X))
        .containsExactly(Terms.of(Integer.MAX_VALUE - 999));
    assertThat(nearestZero(not(Terms.equal(P, P)), P)).containsExactly(ofDouble(Double.NaN));
    assertThat(nearestZero(atMost(ofDouble(100), make(Op.MULTIPLY, P, ofDouble(-4))), P))
        .containsExactly(ofDouble(-25));
    assertThat(nearestZero(make(Op.TEXT_ENDS_WITH, S, ofText("\"|")), S))
        .containsExactly(ofText("\"|"));
    assertThat(
            nearestZero(
                Terms.or(Terms.isNull(A), less(ZERO, Terms.arrayLength(A))), Terms.arrayLength(A)))
        .containsExactly(ONE);
    assertThat(nearestZero(Terms.isNull(A), A, B)).containsExactly(Terms.NULL);
  }

  @Test
  void aTrueGoalHasNoCounterexample() {
    Solvers solvers = solvers();
    assertThat(
            solvers.open().counterexample(List.of(less(X, Y)), atMost(X, Y), List.of(X), List.of()))
        .isEmpty();
  }
}
