package dev.assay.verify.infer;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.same;
import static dev.assay.testing.Core.HERE;
import static dev.assay.testing.Core.check;
import static dev.assay.testing.Core.compute;
import static dev.assay.testing.Core.integer;
import static dev.assay.testing.Core.loopWhile;
import static dev.assay.testing.Core.program;
import static dev.assay.testing.Core.routine;
import static dev.assay.testing.Core.run;
import static dev.assay.testing.Core.sequence;
import static dev.assay.testing.Core.solver;

import dev.assay.core.Precision;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.Verdict;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.execute.Obligation;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Inference on hand-built programs. Each invariant has a twin that does not hold. */
final class HoudiniTest {
  private final Variable n = integer("n");
  private final Variable i = integer("i");
  private final Variable j = integer("j");
  private final Routine f = routine("f", n);
  private final Statement start =
      sequence(
          new Statement.Assume(atMost(ZERO, n)),
          new Statement.Assign(i, ZERO),
          new Statement.Assign(j, ZERO));

  /** Whether the system's one obligation is proved by what is inferred for it, and only so. */
  private static boolean proves(HornSystem system, boolean ignoresWrapping) {
    Obligation wanted = system.executions().get(0).obligations().get(0);
    Houdini houdini = new Houdini(system, solver(), ignoresWrapping);
    assertThat(solver().decide(houdini.facts(wanted.path()), wanted.goal()))
        .isEqualTo(Verdict.REFUTED);
    houdini.inferFor(List.of(new Goal(wanted.path(), wanted.goal())));
    return solver().decide(houdini.facts(wanted.path()), wanted.goal()) == Verdict.PROVED;
  }

  private boolean proves(Statement... body) {
    return proves(run(program(f, start, sequence(body))), false);
  }

  private static Statement step(Variable counter, int by) {
    return compute(counter, add(counter, Terms.of(by)));
  }

  private List<String> directions(Statement loop) {
    HornSystem system = run(program(f, start, loop, check(same(i, n))));
    Execution execution = system.executions().get(0);
    Obligation wanted = execution.obligations().get(0);
    Houdini houdini = new Houdini(system, solver(), false);
    houdini.inferDirections(List.of(new Goal(wanted.path(), wanted.goal())));
    return houdini.invariants(execution.loops().get(0)).stream().map(Term::toString).toList();
  }

  @Test
  void aCounterKeepsItsDirectionUnlessItCanWrap() {
    assertThat(directions(loopWhile(less(i, n), step(i, 1)))).containsExactly("i >= 0");
    assertThat(directions(loopWhile(atMost(i, n), step(i, 1)))).isEmpty();
  }

  @Test
  void wrappingCanBeIgnored() {
    Program program =
        program(f, start, loopWhile(atMost(i, n), check(atMost(ZERO, i)), step(i, 1)));
    assertThat(proves(run(program), true)).isTrue();
    assertThat(proves(run(program), false)).isFalse();
  }

  @Test
  void aCounterStopsAtItsBoundUnlessItCanStepOverIt() {
    assertThat(proves(loopWhile(less(i, n), step(i, 1)), check(same(i, n)))).isTrue();
    assertThat(proves(loopWhile(less(i, n), step(i, 2)), check(same(i, n)))).isFalse();
  }

  @Test
  void countersThatStepTogetherStayEqual() {
    Statement sometimes = new Statement.If(same(i, Terms.of(7)), sequence(), step(j, 1));
    assertThat(proves(loopWhile(less(i, n), step(j, 1), step(i, 1)), check(same(j, n)))).isTrue();
    assertThat(proves(loopWhile(less(i, n), sometimes, step(i, 1)), check(same(j, n)))).isFalse();
  }

  @Test
  void anInductiveCandidateMustAlsoHoldOnEntry() {
    Statement loop = loopWhile(less(i, n), check(less(ZERO, i)), step(i, 1));
    assertThat(proves(new Statement.Assign(i, ONE), loop)).isTrue();
    assertThat(proves(loop)).isFalse();
  }

  @Test
  void aPreconditionIsWhatEveryCallerGives() {
    Program callee = new Program(f, check(less(ZERO, n)), true, true, Precision.FULL);
    Statement call = new Statement.Call(f, List.of(i), HERE);
    Program guarded =
        program(routine("guarded", i), new Statement.If(less(ONE, i), call, sequence()));
    assertThat(proves(run(callee, guarded), false)).isTrue();
    assertThat(proves(run(callee, guarded, program(routine("unguarded", i), call)), false))
        .isFalse();

    HornSystem incomplete = run(callee, guarded);
    incomplete.leaveOut();
    assertThat(proves(incomplete, false)).isFalse();
  }

  @Test
  void onlyTheTightestBoundOnASumIsKept() {
    List<Term> bounds = List.of(atMost(i, add(n, ONE)), less(i, n), atMost(j, n), atMost(i, n));
    assertThat(new Subsumption().strongest(bounds)).containsExactly(less(i, n), atMost(j, n));
  }

  @Test
  void aBoundOnAWrappedSumSubsumesOnlyForDisplay() {
    List<Term> bounds = List.of(less(Terms.convert(add(i, ONE), Domain.INT), n), less(i, n));
    assertThat(new Subsumption().strongest(bounds)).isEqualTo(bounds);
    assertThat(Subsumption.forDisplay(bounds)).containsExactly(bounds.get(0));
  }
}
