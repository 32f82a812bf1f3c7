import dev.assay.qual.*;

/** A pure method that is one formula unfolds from a class file as it does from source. */
class Client {
  static int even(int n) { return Numbers.half(4) + Numbers.half(n * 2); }
  static int odd() { return Numbers.half(5); } // error: argument
  static void values() { Proof.check(Numbers.square(3) == 9 && Numbers.sign(-7) == -1 && Numbers.twice(3) == 6); }
  static class Lying extends Gauge { @Override public boolean isZero() { return false; } } // error: override
  static void wraps() { Proof.check(Numbers.square(65536) == 0); }
  static void wrong() { Proof.check(Numbers.sign(0) == 1); } // error: check
  static void loopsAreNotStored() { Proof.check(Numbers.count(2) == 2); } // error: check
  @Requires("Numbers.spins(n) > 0") static void partial(int n) { Proof.check(n > 0); } // error: check
}
