package dev.assay.verify.totality;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.subtract;
import static dev.assay.testing.Core.HERE;
import static dev.assay.testing.Core.compute;
import static dev.assay.testing.Core.integer;
import static dev.assay.testing.Core.loopWhile;
import static dev.assay.testing.Core.program;
import static dev.assay.testing.Core.routine;
import static dev.assay.testing.Core.run;
import static dev.assay.testing.Core.sequence;
import static dev.assay.testing.Core.solver;

import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.explain.EndlessStep;
import dev.assay.verify.infer.Houdini;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Measures for hand-built loops and recursions. */
final class TerminationTest {
  private final Variable n = integer("n");
  private final Variable m = integer("m");
  private final Variable i = integer("i");
  private final Routine f = routine("f", n, m);

  private static Termination termination(HornSystem system) {
    return new Termination(solver(), new Houdini(system, solver(), false));
  }

  private Optional<String> loop(Term test, List<Term> measure, Statement body) {
    HornSystem system =
        run(program(f, new Statement.Assign(i, ZERO), loopWhile(test, List.of(), measure, body)));
    Execution execution = system.executions().get(0);
    return termination(system)
        .ofLoop(execution, Termination.loopsThatMustEnd(execution).get(0))
        .map(EndlessStep::headline);
  }

  private static List<String> recursion(Program... programs) {
    HornSystem system = run(programs);
    List<Termination.Member> members =
        system.executions().stream().map(each -> new Termination.Member(each, List.of())).toList();
    return termination(system).ofRecursion(members).values().stream()
        .map(EndlessStep::headline)
        .toList();
  }

  private static Statement callIf(Term test, Routine callee, Term... arguments) {
    return new Statement.If(test, new Statement.Call(callee, List.of(arguments), HERE), sequence());
  }

  @Test
  void aLoopEndsUnlessItsCounterCanWrapPastTheTest() {
    assertThat(loop(less(i, n), List.of(), compute(i, add(i, ONE)))).isEmpty();
    assertThat(loop(atMost(i, n), List.of(), compute(i, add(i, ONE))))
        .hasValue("this loop may never end");
  }

  @Test
  void aWrittenMeasureIsTheOnlyOneTried() {
    assertThat(loop(less(i, n), List.of(subtract(n, i)), compute(i, add(i, ONE)))).isEmpty();
    assertThat(loop(less(i, n), List.of(i), compute(i, add(i, ONE)))).isPresent();
  }

  @Test
  void measuresAreLexicographic() {
    Statement inner = callIf(less(ZERO, m), f, n, subtract(m, ONE));
    Statement outer = callIf(less(ZERO, n), f, subtract(n, ONE), Terms.of(100));
    assertThat(recursion(program(f, inner, outer))).isEmpty();
    assertThat(
            recursion(program(f, callIf(less(ZERO, m), f, Terms.of(100), subtract(m, ONE)), outer)))
        .containsExactly("the recursion f -> f may never end");
  }

  @Test
  void oneCallOfACycleMustLowerTheMeasure() {
    Routine g = routine("g", i);
    Program first = program(f, callIf(Terms.TRUE, g, n));
    assertThat(recursion(first, program(g, callIf(less(ZERO, i), f, subtract(i, ONE), ZERO))))
        .isEmpty();
    assertThat(recursion(first, program(g, callIf(less(ZERO, i), f, i, ZERO))))
        .contains("the recursion f -> g -> f may never end");
  }
}
