import dev.assay.qual.*;

class ClassObjects {
  @Invariant("ok()")
  static final class Counter {
    private int n = 1;
    @Pure boolean ok() { return n > 0 && int.class != null; }
    void keep() { n = 2; }
    void spoil() { n = 0; } // error: invariant
  }

  static void same() { Proof.check(int.class == (Object) int.class); }
  static void notSame() { Proof.check(int.class != (Object) int.class); } // error: check
  static void different() { Proof.check(int[].class != (Object) void.class); }
  static void notDifferent() { Proof.check(int.class == (Object) Integer.class); } // error: check
}
