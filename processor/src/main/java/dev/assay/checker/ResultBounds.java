package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.core.Precision;
import dev.assay.core.Program;
import dev.assay.core.Routine;
import dev.assay.core.Theory;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.Assumptions;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solvers;
import dev.assay.verify.execute.HornSystem;
import dev.assay.verify.infer.Houdini;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * Bounds on the result of a method that calls itself, for other top-level classes. They are found
 * from its own body alone, with no goal, no getter and real arithmetic, so every build has the
 * same.
 */
final class ResultBounds {
  private final Stages stages;
  private final JavaProgram java;
  private final Solvers solvers;
  private final StoredFact<Bounds> stored;
  private final Map<Element, Optional<Bounds>> inferred = new HashMap<>();

  /** Facts over a result, and the method's parameters. */
  private record Bounds(Variable result, Term facts) {
    static final Codec<Bounds> CODEC =
        Codec.of(
            (out, bounds) -> {
              out.term(bounds.result);
              out.term(bounds.facts);
            },
            in -> new Bounds(in.term(Variable.class), in.term()));
  }

  ResultBounds(Stages stages, JavaProgram java, Contracts contracts, Solvers solvers) {
    this.stages = stages;
    this.java = java;
    this.solvers = solvers;
    this.stored =
        contracts.summaries().declareGuarantee("result bounds", Bounds.CODEC, this::infer);
  }

  /** What holds when a method returns, over the parameters and the result of its routine. */
  Term of(ExecutableElement method) {
    return stored
        .of(method)
        .map(
            bounds ->
                Traversal.substitute(
                    bounds.facts, Map.of(bounds.result, stages.lowering.routine(method).result())))
        .orElse(Terms.TRUE);
  }

  private Optional<Bounds> infer(Element member) {
    if (!(member instanceof ExecutableElement method) || !isWanted(method)) {
      return Optional.empty();
    }
    Optional<Bounds> known = inferred.putIfAbsent(method, Optional.empty());
    if (known == null) {
      known =
          stages
              .budgets
              .briefly(steps -> infer(method, steps))
              .filter(bounds -> !bounds.facts.equals(Terms.TRUE));
      inferred.put(method, known);
    }
    return known;
  }

  /** A run assumes what it checks, so a method whose findings are left out gives nothing. */
  private boolean isWanted(ExecutableElement method) {
    TreePath body = java.sources().body(method);
    return body != null
        && method.getReturnType().getKind().isPrimitive()
        && !Nodes.isPrivate(method)
        && stages.lowering.hasInferredResult(method)
        && stages.lowering.routine(method).result().sort() == Sort.INTEGER
        && stages.lowering.calls().callees(method).contains(method)
        && !stages.policy.skips(body);
  }

  /** A coarse run uses no other class's bounds, so the order of the questions does not matter. */
  private Bounds infer(ExecutableElement method, Steps steps) {
    Program program = stages.lowering.unit(method).lower(Precision.COARSE, Doubts.ALL, steps);
    Theory theory =
        stages.lowering.theory(
            method, false, new Assumptions(field -> Terms.TRUE, override -> false));
    HornSystem system = new HornSystem();
    system.run(program, theory, steps);
    Routine routine = program.routine();
    Houdini houdini = new Houdini(system, solvers.open(steps), steps, false);
    return new Bounds(routine.result(), Terms.and(houdini.inferBounds(system.result(routine))));
  }
}
