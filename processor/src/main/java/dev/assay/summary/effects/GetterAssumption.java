package dev.assay.summary.effects;

import dev.assay.summary.model.Action;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/**
 * A call of an overridable getter was taken to read its field, unless it runs an override that was
 * in sight. A later build may see more.
 *
 * @param overrides the keys of the tests of those overrides
 */
public record GetterAssumption(ExecutableElement getter, List<String> overrides)
    implements Action.CallBack {
  @Override
  public GetterAssumption readOnly() {
    return this;
  }

  public static Set<GetterAssumption> among(Collection<? extends Action> actions) {
    Set<GetterAssumption> found = new LinkedHashSet<>();
    for (Action action : actions) {
      if (action instanceof GetterAssumption assumed) {
        found.add(assumed);
      }
    }
    return found;
  }
}
