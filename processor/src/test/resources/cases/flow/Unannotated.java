import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;

// A method with no obligation of its own is skipped, unless another's proof depends on it.
class Unannotated {
  private int kept = 1;
  private int spoilt = 1;
  void keep() { kept = 2; }
  void spoil() { Runnable later = () -> spoilt = 0; later.run(); }
  int byKept() { return 1 / kept; }
  int bySpoilt() { return 1 / spoilt; } // warning: division

  private static int share(int n) { return 1 / n; } // warning: division
  static int good() { return share(1); }
  static IntSupplier bad() { return () -> share(0); }

  static int positive(int n) { return n <= 0 ? 1 : positive(n - 1); }
  static int byResult(int n) { return 1 / positive(n); }

  static void remainder(int a, int b) { a %= b; } // warning: division
  static Object made(int n) { return new int[n]; } // warning: size
  static IntFunction<int[]> maker() { return int[]::new; } // warning: size
  static Object guarded(List<String> xs) { return xs.get(0); } // warning: library
  static Object local(int n) { return new Object() { int f() { return 1 / n; } }; } // warning: division
  static void asserted(int n) { assert n > 0; } // warning: assert
  static int dead(int n) { if (n > 0) return 1; else if (n > 1) return 2; return 0; } // warning: dead
}
