package lib;

import dev.assay.qual.*;

/** Uses what format 2 adds: the calls of total methods. It stores no summary. */
public interface Sizes {
  @Total int size();

  @Total default boolean isEmpty() { return size() == 0; }

  @Total default int one() { return 1; }

  static int two() { return 2; }
}
