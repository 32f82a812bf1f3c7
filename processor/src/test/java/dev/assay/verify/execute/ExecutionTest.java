package dev.assay.verify.execute;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.same;
import static dev.assay.logic.Terms.subtract;
import static dev.assay.solve.Verdict.PROVED;
import static dev.assay.solve.Verdict.REFUTED;
import static dev.assay.testing.Core.HERE;
import static dev.assay.testing.Core.check;
import static dev.assay.testing.Core.compute;
import static dev.assay.testing.Core.field;
import static dev.assay.testing.Core.integer;
import static dev.assay.testing.Core.loopWhile;
import static dev.assay.testing.Core.program;
import static dev.assay.testing.Core.read;
import static dev.assay.testing.Core.reference;
import static dev.assay.testing.Core.routine;
import static dev.assay.testing.Core.sequence;
import static dev.assay.testing.Core.solver;
import static dev.assay.testing.Core.theory;

import dev.assay.core.ClassRules;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.Verdict;
import dev.assay.verify.infer.Houdini;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** From hand-built core programs to their obligations. Nothing is inferred. */
final class ExecutionTest {
  private final Variable x = integer("x");
  private final Variable y = integer("y");
  private final Variable a = reference("a");
  private final Variable b = reference("b");
  private final Symbol low = field("low");
  private final Symbol high = field("high");
  private final Symbol size = field("size");
  private final Variable self = reference("this");
  private final ClassRules range =
      new ClassRules(
          "Range",
          self,
          List.of(
              new ClassRules.Rule(
                  atMost(read(self, low), read(self, high)),
                  "low <= high",
                  Key.INVARIANT,
                  Set.of(low, high))),
          List.of(),
          List.of());
  private final HornSystem system = new HornSystem();

  private Execution run(Statement... body) {
    return system.run(program(routine("f", x, a, b), body), theory(range), Steps.unlimited());
  }

  private List<String> goals(Statement... body) {
    return run(body).obligations().stream().map(each -> each.goal().toString()).toList();
  }

  private List<Term> facts(PathCondition path) {
    return new Houdini(system, solver(), false).facts(path);
  }

  private List<Verdict> verdicts(Statement... body) {
    return run(body).obligations().stream()
        .map(each -> solver().decide(facts(each.path()), each.goal()))
        .toList();
  }

  private static Statement write(Term object, Symbol field, Term value) {
    return new Statement.Write(read(object, field), value);
  }

  @Test
  void aBranchKnowsItsCondition() {
    List<Obligation> found =
        run(new Statement.If(less(ZERO, x), check(same(x, ONE)), check(same(x, ZERO))))
            .obligations();
    assertThat(found.stream().map(each -> facts(each.path()).toString()).toList())
        .containsExactly("[x > 0]", "[x <= 0]")
        .inOrder();
  }

  @Test
  void branchesMergeAsAChoice() {
    assertThat(
            goals(
                new Statement.If(
                    less(x, ZERO), new Statement.Assign(y, ONE), new Statement.Assign(y, x)),
                check(less(ZERO, y))))
        .containsExactly("(x < 0 ? 1 : x) > 0");
  }

  @Test
  void nothingAfterAThrowIsAnObligation() {
    assertThat(goals(new Statement.Raise(Statement.Likelihood.CERTAIN, HERE), check(less(ZERO, x))))
        .isEmpty();
    assertThat(
            goals(new Statement.Raise(Statement.Likelihood.POSSIBLE, HERE), check(less(ZERO, x))))
        .containsExactly("x > 0");
  }

  @Test
  void aHandlerStartsFromTheStateAtTheThrow() {
    Statement body =
        sequence(
            new Statement.Assign(y, x),
            new Statement.Raise(Statement.Likelihood.POSSIBLE, HERE),
            new Statement.Assign(y, ONE));
    assertThat(goals(new Statement.Catch(body, check(less(ZERO, y)), false, true)))
        .containsExactly("x > 0");
  }

  @Test
  void arithmeticWraps() {
    assertThat(goals(compute(y, add(x, ONE)), check(less(x, y))))
        .containsExactly("x < (int) (x + 1)");
  }

  @Test
  void aWriteIsSeenThroughAnyAlias() {
    assertThat(
            goals(
                write(a, size, x),
                check(less(ZERO, read(a, size))),
                check(less(ZERO, read(b, size)))))
        .containsExactly("x > 0", "(b == a ? x : b.size) > 0")
        .inOrder();
  }

  @Test
  void aNewObjectIsNoAlias() {
    Variable fresh = reference("fresh");
    assertThat(
            goals(
                new Statement.Allocate(fresh, null),
                write(fresh, size, x),
                check(less(ZERO, read(b, size)))))
        .containsExactly("b.size > 0");
  }

  @Test
  void havocChangesOnlyItsFrame() {
    Statement set = write(a, size, ONE);
    Statement stillOne = check(same(read(a, size), ONE));
    assertThat(verdicts(set, new Statement.Havoc(Frame.shared(low::equals)), stillOne))
        .containsExactly(PROVED);
    assertThat(verdicts(set, new Statement.Havoc(Frame.shared(size::equals)), stillOne))
        .containsExactly(REFUTED);
  }

  @Test
  void havocSparesAnObjectUntilItEscapes() {
    Variable fresh = reference("fresh");
    Statement make = sequence(new Statement.Allocate(fresh, null), write(fresh, size, ONE));
    Statement call =
        sequence(new Statement.Havoc(Frame.EVERYTHING), check(same(read(fresh, size), ONE)));
    assertThat(verdicts(make, call)).containsExactly(PROVED);
    assertThat(verdicts(make, new Statement.Escape(fresh, Statement.Audience.ANYONE), call))
        .containsExactly(REFUTED);
  }

  @Test
  void aLoopHavocsOnlyItsTargets() {
    Variable kept = integer("kept");
    assertThat(
            verdicts(
                new Statement.Assign(y, ZERO),
                new Statement.Assign(kept, ZERO),
                loopWhile(less(y, x), compute(y, add(y, ONE))),
                check(same(kept, ZERO)),
                check(atMost(x, y)),
                check(atMost(ZERO, y))))
        .containsExactly(PROVED, PROVED, REFUTED)
        .inOrder();
  }

  @Test
  void aLoopHeadHasAClauseForItsEntryAndOneForItsBackEdge() {
    HornVariable.LoopHead head =
        run(new Statement.Assign(y, ZERO), loopWhile(less(y, x), compute(y, add(y, ONE))))
            .loops()
            .get(0);
    assertThat(
            head.clauses().stream()
                .map(
                    clause ->
                        facts(clause.path())
                            + " "
                            + clause.instance().apply(head.variables().get(0)))
                .toList())
        .containsExactly("[] 0", "[y < x] (int) (y + 1)")
        .inOrder();
  }

  @Test
  void aWrittenInvariantIsCheckedOnEntryAndAfterTheBody() {
    Statement start = new Statement.Assign(y, ZERO);
    List<Statement.Check> invariant = List.of(check(atMost(ZERO, y)));
    assertThat(
            verdicts(start, loopWhile(less(y, x), invariant, List.of(), compute(y, add(y, ONE)))))
        .containsExactly(PROVED, PROVED);
    assertThat(
            verdicts(
                start, loopWhile(less(y, x), invariant, List.of(), compute(y, subtract(y, ONE)))))
        .containsExactly(PROVED, REFUTED)
        .inOrder();
  }

  @Test
  void aPackedObjectKeepsItsInvariant() {
    assertThat(
            verdicts(
                new Statement.Assume(Terms.nonNull(a)),
                check(atMost(read(a, low), read(a, high))),
                Statement.Pack.atExit(HERE)))
        .containsExactly(PROVED);
  }

  @Test
  void aWriteUnpacksAndOnlyPackChecks() {
    Statement pack = Statement.Pack.atExit(HERE);
    assertThat(verdicts(write(a, low, x))).isEmpty();
    assertThat(verdicts(write(a, low, x), write(a, high, x), pack)).containsExactly(PROVED);
    assertThat(verdicts(write(a, low, x), pack)).containsExactly(REFUTED);
  }

  @Test
  void anUnpackedObjectIsCheckedAfterAHavoc() {
    Statement open =
        sequence(new Statement.Assume(Terms.nonNull(a)), new Statement.Unpack(a, range));
    Statement pack = Statement.Pack.atExit(HERE);
    assertThat(verdicts(open, pack)).containsExactly(PROVED);
    assertThat(
            verdicts(
                open,
                new Statement.Havoc(new Frame(low::equals, Frame.Reach.EXACT, List.of(a))),
                pack))
        .containsExactly(REFUTED);
  }
}
