package dev.assay.lower;

import dev.assay.core.Definition;
import dev.assay.core.Formulas;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.core.Statements;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** Bodies that are run in place of calls: helpers, and total pure methods in predicates. */
final class Definitions {
  private final Lowering world;
  private final Map<ExecutableElement, Optional<Definition>> lowered = new HashMap<>();

  Definitions(Lowering world) {
    this.world = world;
  }

  @Nullable Definition unfoldable(ExecutableElement method) {
    if (!world.dispatch.isFixed(method) || Nodes.isPlatform(method)) {
      return null;
    }
    Routine routine = world.routine(method);
    return world.sources.body(method) != null
        ? of(method)
        : world
            .contracts
            .storedDefinition(method)
            .map(formula -> Formulas.asDefinition(routine.parameters(), formula, routine.result()))
            .orElse(null);
  }

  @Nullable Definition of(ExecutableElement method) {
    Optional<Definition> known = lowered.get(method);
    if (known == null) {
      known =
          Optional.ofNullable(world.sources.body(method))
              .flatMap(path -> lower(method, new TreeSite(path)));
      lowered.put(method, known);
    }
    return known.orElse(null);
  }

  /** What a method has captured belongs to some other run of the code around it. */
  private Optional<Definition> lower(ExecutableElement method, TreeSite site) {
    Body body = Body.of(world, site, method, LoweringMode.DEFINE);
    Statement code = body.code.capture(() -> new Methods(body, site).lower());
    Variable result = world.contracts.bodySignature(method).result().variable();
    return body.locals.hasMissedAny() || Statements.any(code, Statement.Hole.class::isInstance)
        ? Optional.empty()
        : Optional.of(new Definition(world.routine(method).parameters(), code, result));
  }
}
