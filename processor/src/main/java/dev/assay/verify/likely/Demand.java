package dev.assay.verify.likely;

import dev.assay.core.Claim;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.logic.Application;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.infer.Goal;
import dev.assay.verify.infer.Houdini;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * An unproved obligation that depends on parameters, so that a call may show the way to fail it.
 */
public final class Demand {
  /** Sets the callee's states of the heap apart from the caller's. */
  private static final int LATER_VERSIONS = 1 << 28;

  private static final int MOST_FACTS = 160;

  private final Routine routine;
  private final Claim claim;
  private final Evidence evidence;
  private final Term goal;
  private final List<Variable> parameters;

  /**
   * A call's part in a failure.
   *
   * @param isCallersOwn whether the witness is in the caller's text, and so in its names
   */
  public record Supply(Witness witness, boolean isCallersOwn) {}

  Demand(Routine routine, Claim claim, Evidence evidence, Term goal) {
    this.routine = routine;
    this.claim = claim;
    this.evidence = evidence;
    this.goal = goal;
    boolean isInLoop = Traversal.any(goal, evidence.loops()::isState);
    Set<Term> bearing =
        Traversal.subterms(
            isInLoop ? new Dependence(goal, evidence.facts()).values() : Set.of(goal));
    this.parameters = routine.parameters().stream().filter(bearing::contains).toList();
  }

  public Claim claim() {
    return claim;
  }

  /** The parameters on which the goal depends. */
  public List<Variable> parameters() {
    return parameters;
  }

  /** How a call of the routine leads to the failure, if the two texts together show that. */
  public Optional<Supply> suppliedBy(
      Execution caller, Execution.CallSite call, Solver solver, Houdini houdini) {
    Map<Term, Term> renamed = new HashMap<>();
    UnaryOperator<Term> atCall = term -> call.clause().instance().apply(apart(term, renamed));
    Term needed = atCall.apply(goal);
    PathCondition path = call.clause().path();
    if (needed.equals(Terms.TRUE) || path.length() + evidence.facts().size() > MOST_FACTS) {
      return Optional.empty();
    }
    List<Goal> goals = List.of(new Goal(path, needed, true));
    Houdini solution = houdini.withoutWrapping();
    solution.inferDirections(goals);
    Evidence inCallee = evidence.map(atCall).withoutBranches().withoutPlainTests();
    Evidence inCaller =
        Evidence.of(
                caller,
                path,
                step ->
                    step instanceof Statement.Call made && made.site().equals(call.call().site()),
                Evidence.usualFacts(solution, path),
                needed)
            .withoutBranches()
            .withoutPlainTests();
    Evidence both = inCaller.then(inCallee);
    return new WitnessSearch(
            solver,
            both,
            needed,
            () -> {
              solution.inferFor(goals);
              List<Term> facts = solution.facts(path);
              facts.addAll(both.facts());
              return facts;
            })
        .find()
        .map(witness -> new Supply(witness, inCaller.witnesses().contains(witness)));
  }

  /** Gives all that the callee makes a name that the caller has not, even if it calls itself. */
  private Term apart(Term term, Map<Term, Term> done) {
    return Traversal.rewrite(term, part -> renamed(part, done), done);
  }

  private @Nullable Term renamed(Term part, Map<Term, Term> done) {
    if (part instanceof Variable variable) {
      return routine.parameters().contains(variable) ? variable : variable.copy();
    } else if (part instanceof Application read && read.symbol().version() != 0) {
      return Terms.apply(
          read.symbol().atVersion(read.symbol().version() + LATER_VERSIONS),
          read.arguments().stream().map(each -> apart(each, done)).toList());
    }
    return null;
  }
}
