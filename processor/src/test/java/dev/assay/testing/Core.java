package dev.assay.testing;

import dev.assay.core.Axiom;
import dev.assay.core.Claim;
import dev.assay.core.ClassRules;
import dev.assay.core.Precision;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.core.Theory;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Solvers;
import dev.assay.verify.execute.HornSystem;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Builds and runs core programs without javac. */
public final class Core {
  /** The place of every statement. */
  public static final Site HERE =
      new Site() {
        @Override
        public String text() {
          return "this step";
        }

        @Override
        public int line() {
          return 1;
        }
      };

  private Core() {}

  public static Variable integer(String name) {
    return new Variable(name, Domain.INT);
  }

  public static Variable reference(String name) {
    return new Variable(name, Domain.REFERENCE);
  }

  /** A mutable {@code int} field. */
  public static Symbol field(String name) {
    return Symbol.of(name, name, Domain.INT, Symbol.Notation.FIELD, Symbol.Storage.FIELD);
  }

  public static Application read(Term object, Symbol field) {
    return (Application) Terms.apply(field, object);
  }

  public static Statement sequence(Statement... steps) {
    return new Statement.Sequence(List.of(steps));
  }

  public static Statement.Check check(Term condition) {
    return new Statement.Check(
        condition,
        new Claim(
            Key.CHECK,
            HERE,
            () -> new Claim.Wording("this step", "the check", condition.toString())));
  }

  /** {@code target = exact}, with wrap-around. */
  public static Statement compute(Variable target, Term exact) {
    Variable wrapped = integer("");
    return sequence(
        new Statement.Arithmetic(wrapped, exact, HERE), new Statement.Assign(target, wrapped));
  }

  /** A loop that must end, with no written invariant or measure. */
  public static Statement loopWhile(Term test, Statement... body) {
    return loopWhile(test, List.of(), List.of(), body);
  }

  public static Statement loopWhile(
      Term test, List<Statement.Check> invariants, List<Term> measure, Statement... body) {
    Statement.Label end = new Statement.Label();
    Statement round = new Statement.If(test, sequence(body), new Statement.Jump(end, sequence()));
    return new Statement.Block(end, new Statement.Loop(round, invariants, true, measure, HERE));
  }

  public static Routine routine(String name, Variable... parameters) {
    return new Routine(name, List.of(parameters), Domain.INT);
  }

  /** A method that anyone may call. */
  public static Program program(Routine routine, Statement... body) {
    return new Program(routine, sequence(body), false, true, Precision.FULL);
  }

  /** Symbols without axioms, whose fields belong to these classes. */
  public static Theory theory(ClassRules... classes) {
    return new Theory() {
      @Override
      public @Nullable Axiom meaning(Symbol symbol) {
        return null;
      }

      @Override
      public boolean isJdk(Symbol symbol) {
        return false;
      }

      @Override
      public Symbol sharpen(Symbol symbol) {
        return symbol;
      }

      @Override
      public @Nullable ClassRules rules(Symbol symbol) {
        return Stream.of(classes).filter(each -> each.constrains(symbol)).findFirst().orElse(null);
      }
    };
  }

  public static HornSystem run(Program... programs) {
    HornSystem system = new HornSystem();
    Stream.of(programs).forEach(program -> system.run(program, theory(), Steps.unlimited()));
    return system;
  }

  public static Solver solver() {
    return solvers().open();
  }

  public static Solvers solvers() {
    return new Solvers("z3", 60_000, Optional.empty());
  }
}
