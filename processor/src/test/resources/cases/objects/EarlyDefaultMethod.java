import dev.assay.qual.*;

/** A superclass's constructor reaches the subclass through an inherited default method. */
class EarlyDefaultMethod {
  interface Hook { void start(); }
  interface Counting extends Hook { default void start() { count(); } int count(); }
  interface Idle extends Hook { default void start() {} int count(); }

  abstract static class Base implements Hook { Base() { start(); } }

  static final class Early extends Base implements Counting { // error: assignment
    private @Positive int step = 1;
    public int count() { return 1 / step; }
  }

  static final class Late extends Base implements Idle {
    private @Positive int step = 1;
    public int count() { return 1 / step; }
  }
}
