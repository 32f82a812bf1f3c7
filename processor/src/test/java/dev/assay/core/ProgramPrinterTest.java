package dev.assay.core;

import static com.google.common.truth.Truth.assertThat;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.add;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.less;
import static dev.assay.logic.Terms.same;
import static dev.assay.testing.Core.HERE;
import static dev.assay.testing.Core.check;
import static dev.assay.testing.Core.field;
import static dev.assay.testing.Core.integer;
import static dev.assay.testing.Core.program;
import static dev.assay.testing.Core.read;
import static dev.assay.testing.Core.reference;
import static dev.assay.testing.Core.routine;
import static dev.assay.testing.Core.sequence;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

final class ProgramPrinterTest {
  private final Variable x = integer("x");
  private final Variable o = reference("o");
  private final Symbol size = field("size");
  private final Routine f = routine("f", x, o);

  private Program everyKind() {
    ClassRules rules = new ClassRules("Box", o, List.of(), List.of(), List.of());
    Variable t = integer("");
    Variable p = integer("p");
    Variable r = integer("r");
    Statement.Label end = new Statement.Label();
    Statement.Label match = new Statement.Label();
    Statement skip = sequence();
    return program(
        f,
        new Statement.Havoc(Frame.EVERYTHING),
        new Statement.Let(t, x),
        new Statement.Choose(integer(""), null),
        new Statement.Allocate(reference(""), null),
        new Statement.Arithmetic(integer(""), add(x, ONE), HERE),
        new Statement.Assign(r, t),
        new Statement.Assume(less(ZERO, x)),
        new Statement.RuntimeCheck(Terms.nonNull(o)),
        check(less(x, t)),
        new Statement.Write(read(o, size), ONE),
        new Statement.Reset(read(o, size)),
        new Statement.Fill(o, Symbol.element(Domain.INT), List.of(x, ONE), ZERO),
        new Statement.Escape(o, Statement.Audience.ANYONE),
        new Statement.Construct(o, rules),
        new Statement.ReadAs(x, t),
        new Statement.Unpack(o, rules),
        Statement.Pack.atExit(HERE),
        Statement.Pack.atCall(HERE, Set.of(size, field("capacity"))).ifEscaped(),
        new Statement.Call(f, List.of(ONE, o), HERE),
        new Statement.Returned(f, List.of(ONE, o), t),
        new Statement.Returning(f, t),
        new Statement.Collect(size, o),
        new Statement.Put((Application) Terms.apply(size, o, x)),
        new Statement.Remember(t),
        new Statement.MayGive(same(x, ONE), HERE),
        new Statement.MeantToThrow(),
        new Statement.Computed(t, List.of(x)),
        new Statement.Block(
            end,
            new Statement.Loop(
                new Statement.If(
                    same(x, t), skip, new Statement.Jump(end, new Statement.Declared(r, HERE))),
                List.of(check(atMost(t, x))),
                true,
                List.of(x),
                HERE)),
        new Statement.Match(match),
        new Statement.Arm(match, same(x, ONE), HERE),
        new Statement.Finally(
            new Statement.Catch(
                new Statement.Raise(Statement.Likelihood.POSSIBLE, HERE), skip, true, false),
            skip),
        new Statement.Aside(
            new Statement.Deferred(
                new Statement.Hole(HERE, () -> "h", "int", List.of()), Set.of(size))),
        new Statement.Inline(
            new Definition(List.of(p), new Statement.Assign(r, p), r),
            List.of(x),
            integer(""),
            false));
  }

  @Test
  void theSampleHasEveryKindOfStatement() {
    Set<Class<?>> kinds = new HashSet<>();
    everyKind().body().forEach(each -> kinds.add(each.getClass()));
    kinds.addAll(
        List.of(
            Statement.Deferred.class,
            Statement.Hole.class)); // Inside the aside, which has no children.
    Set<Class<?>> all = new HashSet<>(List.of(Statement.class.getPermittedSubclasses()));
    all.remove(Statement.Hint.class);
    all.addAll(List.of(Statement.Hint.class.getPermittedSubclasses()));
    assertThat(kinds).containsExactlyElementsIn(all);
  }

  @Test
  void everyKindIsPrinted() {
    assertThat(ProgramPrinter.print(everyKind()))
        .isEqualTo(
            """
        f(x, o):
          havoc {size} on shared()
          let %1 = x
          let %2 = any int
          let %3 = new object
          let %4 = wrap int(x + 1)
          r := %1
          assume x > 0
          throw unless o != null
          check [check] x < %1
          write o.size := 1
          reset o.size
          fill o with {x, 1}, rest 0
          escape o to anyone
          construct o as Box
          read x as %1
          unpack o as Box
          pack at exit
          pack {capacity, size} if escaped
          call f(1, o)
          returned %1 from f(1, o)
          returning %1
          collect o
          put x in o
          let %1 = this moment
          may give x == 1
          meant to throw
          computed %1 from (x)
          block L1:
            invariant:
              check [check] %1 <= x
            loop decreasing (x):
              if x == %1:
                skip
              else:
                break L1
                on arrival:
                  declared r
          match L2
          arm of L2 when x == 1
          try:
            try:
              throw possible
            catch some, and faults:
              skip
          finally:
            skip
          aside:
            deferred, unfinished {size}:
              hole int
          let %5 = inline(x)
          as (p) -> r:
            r := p
        """);
  }

  @Test
  void variablesWithOneNameAreToldApart() {
    assertThat(ProgramPrinter.print(program(f, new Statement.Let(integer("x"), x))))
        .endsWith("let x#2 = x\n");
  }

  @Test
  void aStringStaysText() {
    assertThat(ProgramPrinter.print(program(f, new Statement.Assign(o, Terms.string("%s\n")))))
        .endsWith("o := \"%s\\n\"\n");
  }
}
