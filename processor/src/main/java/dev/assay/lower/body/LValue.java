package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.java.TreeSite;

/** A variable, field or array element, whose receiver and index have been evaluated. */
public interface LValue {
  /** What a value must satisfy to be written. */
  RefinedType type();

  Value read();

  /** Writes a value, and gives it as the assignment's own. */
  Value write(Value value, TreeSite source);
}
