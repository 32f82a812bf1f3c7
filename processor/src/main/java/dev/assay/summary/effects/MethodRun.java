package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/**
 * A call, written or implicit.
 *
 * @param isExact whether it runs this very method, whatever overrides it
 * @param isOnSelf whether its receiver is the calling method's
 */
public record MethodRun(
    TreePath site,
    ExecutableElement method,
    boolean isExact,
    boolean isOnSelf,
    Operand receiver,
    List<Operand> arguments)
    implements Step.Run {
  /** The calls in some code itself, and in the lambdas and classes that it makes. */
  static List<MethodRun> in(Behaviour code) {
    List<MethodRun> found = new ArrayList<>();
    collect(code.steps(), false, found, Collections.newSetFromMap(new IdentityHashMap<>()));
    return found;
  }

  private static void collect(
      List<Step> steps, boolean isLater, List<MethodRun> found, Set<Object> seen) {
    for (Step step : steps) {
      if (step instanceof MethodRun run) {
        found.add(
            isLater
                ? new MethodRun(
                    run.site, run.method, run.isExact, false, run.receiver, run.arguments)
                : run);
      } else if (step instanceof Step.Group group && seen.add(group)) {
        collect(group.steps(), isLater, found, seen);
      } else if (step instanceof Step.Translated inner) {
        collect(inner.steps(), isLater, found, seen);
      } else if (step instanceof Step.Defer later && seen.add(later.code())) {
        collect(later.code().steps(), true, found, seen);
      }
    }
  }
}
