package dev.assay.verify.execute;

import dev.assay.core.Program;
import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.List;

/** All that running one program gave. */
public record Execution(
    Program program,
    Universe universe,
    List<Obligation> obligations,
    List<Hypothesis.LoopHead> loops,
    List<Term> conditions,
    List<CallSite> calls,
    List<Arm> arms,
    List<Hole> holes,
    List<Binding> bindings) {

  Execution(Program program) {
    this(
        program,
        new Universe(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  /** A call, as an edge to the callee's entry. */
  public record CallSite(Statement.Call call, Edge edge) {}

  /** An arm of a match: the path to the match, and the condition under which the arm is taken. */
  public record Arm(Statement.Arm marker, Path match, Path path, Term condition) {}

  /** A hole, with the values of the variables in its scope. */
  public record Hole(Statement.Hole hole, Path path, List<Term> values, Viewpoint viewpoint) {}

  /** The value that one of the user's variables is given. */
  public record Binding(Variable variable, Site site, Path path, Term value, Viewpoint viewpoint) {}
}
