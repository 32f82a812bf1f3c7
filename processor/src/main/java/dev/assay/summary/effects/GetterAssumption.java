package dev.assay.summary.effects;

import dev.assay.summary.model.Action;
import javax.lang.model.element.ExecutableElement;

/**
 * A call of an overridable getter was taken to read its field. A build that sees an override which
 * does more cannot use a stored summary that has this.
 */
record GetterAssumption(ExecutableElement getter) implements Action.CallBack {
  @Override
  public GetterAssumption readOnly() {
    return this;
  }
}
