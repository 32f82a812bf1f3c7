package dev.assay.lower.object;

import com.sun.source.util.TreePath;
import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Doubts;
import dev.assay.lower.body.Routines;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import org.jspecify.annotations.Nullable;

/** Bodies that are run in place of calls: helpers, and total pure methods in predicates. */
public final class Definitions {
  private static final long MOST_STEPS = 20_000_000;

  private final Body.Language language;

  private final Routines routines;
  private final Map<ExecutableElement, Optional<Definition>> lowered = new HashMap<>();

  public Definitions(Body.Language language, Routines routines) {
    this.language = language;

    this.routines = routines;
  }

  public @Nullable Definition of(ExecutableElement method) {
    Optional<Definition> known = lowered.get(method);
    if (known == null) {
      known =
          Optional.ofNullable(language.java().sources().body(method))
              .flatMap(path -> lower(method, new TreeSite(path), null, Doubts.NONE));
      lowered.put(method, known);
    }
    return known.orElse(null);
  }

  /** Frees the bodies, to be lowered again if they are needed. */
  public void trim() {
    lowered.values().removeIf(Optional::isPresent);
  }

  /** The body of a method in source, for a receiver of exactly this class, if one is given. */
  public @Nullable Definition on(
      ExecutableElement method, @Nullable TypeElement receiver, Doubts doubts) {
    TreePath path = language.java().sources().body(method);
    return path == null ? null : lower(method, new TreeSite(path), receiver, doubts).orElse(null);
  }

  /** None if the body is huge, has a hole, or reads captured variables, which no caller has. */
  private Optional<Definition> lower(
      ExecutableElement method, TreeSite site, @Nullable TypeElement receiver, Doubts doubts) {
    Body body = language.body(site, method, Body.Mode.DEFINE, new Steps(MOST_STEPS));
    body.doubts = doubts;
    if (receiver != null) {
      body.locals.exactClasses.put(body.self, receiver);
    }
    Statement code;
    try {
      code = body.capture(site);
    } catch (Steps.Exhausted e) {
      return Optional.empty();
    }
    Variable result = body.contracts.bodySignature(method).result().variable();
    List<Variable> parameters = new ArrayList<>(routines.of(method).parameters());
    if (Nodes.isConstructor(method)) {
      parameters.add(0, body.self);
    }
    return body.locals.hasMissedAny() || code.any(Statement.Hole.class::isInstance)
        ? Optional.empty()
        : Optional.of(new Definition(parameters, code, result));
  }
}
