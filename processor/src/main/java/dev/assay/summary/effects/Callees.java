package dev.assay.summary.effects;

import com.sun.source.util.TreePath;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import java.util.List;

/**
 * The program's code that a library call may run. Each distinct set is made once.
 *
 * @param isReadOnly whether only what the code reads counts
 */
record Callees(Group group, boolean isReadOnly) implements Action.CallBack {
  /** Where all that the code does counts. Elsewhere only the fields that it assigns do. */
  enum Sight {
    /** The static type names a class of the program's. */
    EVERYWHERE,
    /** The static type is a library's. */
    SAME_FILE,
    /** The code is the calling class's own, and the receiver is an object that it wraps. */
    NOWHERE
  }

  /** Compared by identity, since it can be large. */
  static final class Group {
    /** Overrides, and functions that a library object keeps. */
    final List<TreePath> code;

    /** The same in class files. */
    final List<Behaviour> stored;

    final Sight sight;

    /** Whether it answers a {@link CallbackQuestion}. */
    final boolean isAnswer;

    Group(List<TreePath> code, Sight sight) {
      this(code, List.of(), sight, /* isAnswer= */ false);
    }

    Group(List<TreePath> code, List<Behaviour> stored, Sight sight, boolean isAnswer) {
      this.code = code;
      this.stored = stored;
      this.sight = sight;
      this.isAnswer = isAnswer;
    }
  }

  @Override
  public Callees readOnly() {
    return new Callees(group, true);
  }
}
