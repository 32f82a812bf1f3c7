import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** What is inferred of a field does not hold before the field is set. */
class EarlyReads {
  static class ByNestedClass {
    static final int FIRST = Reader.SHARE;
    private static final int PARTS = Math.max(1, Integer.getInteger("parts", 8));

    static class Reader { static final int SHARE = 100 / PARTS; } // warning: division
  }

  static class InOrder {
    private static final int PARTS = Math.max(1, Integer.getInteger("parts", 8));
    static final IntUnaryOperator SHARE = InOrder::share;

    static int share(int total) { return total / PARTS; }
  }

  static class Parent { static final int SHARE = Child.share(); }

  static class Child extends Parent {
    private static final int PARTS = Math.max(1, Integer.getInteger("parts", 8));

    static int share() { return 100 / PARTS; } // warning: division
  }

  abstract static class Registered {
    Registered(Set<Object> all) { all.add(this); }
  }

  static final class Hashed extends Registered {
    private final int parts;

    Hashed(Set<Object> all) { super(all); parts = 4; }

    @Override public int hashCode() { return 100 / parts; } // warning: division
  }

  static final class Promised extends Registered {
    private final @Positive int parts;

    Promised(Set<Object> all) { super(all); parts = 4; } // error: assignment

    @Override public int hashCode() { return 100 / parts; }
  }

  abstract static class Silent {}

  static final class Late extends Silent {
    private final int parts;

    Late() { parts = 4; }

    @Override public int hashCode() { return 100 / parts; }
  }

  static final class Counting extends HashSet<String> {
    private final int parts;

    Counting(List<String> all) { super(all); parts = 4; }

    @Override public boolean add(String each) { return 100 / parts > 0 && super.add(each); } // warning: division
  }

  static final class ThroughHelper {
    private final int size;

    @Pure boolean isEmpty() { return size == 0; }

    private boolean probe() { return isEmpty(); }

    @Ensures("isEmpty()")
    ThroughHelper(int size) { boolean was = probe(); this.size = size; } // error: postcondition
  }

  static final class AfterItIsSet {
    private final int size;

    @Pure boolean isEmpty() { return size == 0; }

    @Ensures("isEmpty()")
    AfterItIsSet() { this.size = 0; boolean is = isEmpty(); }
  }
}
