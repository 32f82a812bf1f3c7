package dev.assay.lower.object;

import dev.assay.core.Definition;
import dev.assay.core.Statement;
import dev.assay.java.TreeSite;
import dev.assay.logic.Steps;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Routines;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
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
              .flatMap(path -> lower(method, new TreeSite(path)));
      lowered.put(method, known);
    }
    return known.orElse(null);
  }

  /** None if the body is huge, has a hole, or reads captured variables, which no caller has. */
  private Optional<Definition> lower(ExecutableElement method, TreeSite site) {
    Body body = language.body(site, method, Body.Mode.DEFINE, new Steps(MOST_STEPS));
    Statement code;
    try {
      code = body.capture(site);
    } catch (Steps.Exhausted e) {
      return Optional.empty();
    }
    Variable result = body.contracts.bodySignature(method).result().variable();
    return body.locals.hasMissedAny() || code.any(Statement.Hole.class::isInstance)
        ? Optional.empty()
        : Optional.of(new Definition(routines.of(method).parameters(), code, result));
  }
}
