package dev.assay.verify.execute;

import dev.assay.core.Program;
import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.List;

/**
 * All that running one program gave.
 *
 * @param conditions those of all branches, in the bodies that run in place of calls too
 * @param ownTests the conditions of the program's own branches, and its written bounds
 * @param hints those that were passed, in this run's values
 * @param validations what holds after those tests whose other branch can only throw
 */
public record Execution(
    Program program,
    SymbolicValues symbolic,
    List<Obligation> obligations,
    List<HornVariable.LoopHead> loops,
    List<Term> conditions,
    List<Term> ownTests,
    List<Statement.Hint> hints,
    List<Term> validations,
    List<CallSite> calls,
    List<Arm> arms,
    List<Hole> holes,
    List<Binding> bindings) {

  Execution(Program program) {
    this(
        program,
        new SymbolicValues(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** Whether a path goes through the head of a loop. */
  public boolean hasLoopOn(PathCondition path) {
    return loops.stream().anyMatch(path.kappas()::contains);
  }

  /** A call, with its clause for the callee's entry. */
  public record CallSite(Statement.Call call, HornClause clause, Snapshot snapshot) {}

  /** An arm of a match: the path to the match, and the condition under which the arm is taken. */
  public record Arm(
      Statement.Arm marker, PathCondition match, PathCondition path, Term condition) {}

  /** A hole, with the values of the variables in its scope. */
  public record Hole(
      Statement.Hole hole, PathCondition path, List<Term> values, Snapshot snapshot) {}

  /** The value that one of the user's variables is given. */
  public record Binding(
      Variable variable, Site site, PathCondition path, Term value, Snapshot snapshot) {}
}
