package dev.assay.lower;

import com.sun.source.util.TreePath;
import dev.assay.contract.Signature;
import dev.assay.core.Definition;
import dev.assay.core.Formulas;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.core.Statements;
import dev.assay.logic.Variable;
import dev.assay.source.Nodes;
import dev.assay.source.TreeSite;
import dev.assay.usage.Sources;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Bodies that are run in place of calls: small helpers, and total pure methods in predicates. */
final class Definitions {
  /** In core statements, counting those of the helpers that it runs in turn. */
  private static final int LARGEST_HELPER = 160;

  private final Lowering world;
  private final Map<ExecutableElement, Optional<Definition>> lowered = new HashMap<>();
  private final Map<ExecutableElement, Boolean> isHelper = new HashMap<>();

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

  /** A helper of the caller's own class that says nothing of its result, so that its body must. */
  @Nullable Definition helper(ExecutableElement method, Element caller) {
    TreePath path = Nodes.isConstructor(method) ? null : world.sources.ownBody(method, caller);
    if (path == null) {
      return null;
    }
    Boolean known = isHelper.get(method);
    if (known == null) {
      known = isSimple(method, path) && isSmallAndKeepsInvariants(of(method));
      isHelper.put(method, known);
    }
    return known ? of(method) : null;
  }

  private boolean isSimple(ExecutableElement method, TreePath path) {
    Signature signature = world.contracts.signature(method);
    int[] size = {0};
    Sources.forEach(path, part -> size[0]++);
    return size[0] <= 2 * LARGEST_HELPER
        && signature.ensures().isEmpty()
        && signature.requires().isEmpty()
        && signature.parameters().stream().allMatch(slot -> slot.type().refinements().isEmpty())
        && signature.implicits().isEmpty()
        && !signature.result().type().isRefined()
        && !world.calls.recursWithinClass(method);
  }

  private boolean isSmallAndKeepsInvariants(@Nullable Definition definition) {
    return definition != null
        && Statements.size(definition.body()) <= LARGEST_HELPER
        && !Statements.any(definition.body(), this::unsettles);
  }

  private boolean unsettles(Statement statement) {
    if (statement instanceof Statement.Write write
        && world.vocabulary.element(write.place().symbol()).orElse(null)
            instanceof VariableElement field) {
      return world
          .rulebook
          .rules(Nodes.owner(field), Nodes.isStatic(field), field)
          .constrains(write.place().symbol());
    }
    return statement instanceof Statement.Touch;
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
    Body body = Body.of(world, site, method, Purpose.DEFINE);
    Statement code = body.code.capture(() -> new Methods(body, site).lower());
    Variable result = world.contracts.bodySignature(method).result().variable();
    return body.locals.hasMissedAny() || Statements.any(code, Statement.Hole.class::isInstance)
        ? Optional.empty()
        : Optional.of(new Definition(world.routine(method).parameters(), code, result));
  }
}
