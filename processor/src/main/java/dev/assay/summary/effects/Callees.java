package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.summary.model.Action;
import java.util.List;

/**
 * The program's code that a library call may run. Each distinct set is made once.
 *
 * @param isReadOnly whether only what the code reads counts
 */
record Callees(Group group, boolean isReadOnly) implements Action.CallBack {
  /** Compared by identity, since it can be large. */
  static final class Group {
    /** Overrides, and functions that a library object keeps. */
    final List<TreePath> code;

    /** Whether the static type names a class of the program's, and not just a library type. */
    final boolean isNamed;

    Group(List<TreePath> code, boolean isNamed) {
      this.code = code;
      this.isNamed = isNamed;
    }
  }

  @Override
  public Callees readOnly() {
    return new Callees(group, true);
  }
}
