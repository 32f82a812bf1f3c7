import static java.lang.Math.max;

import dev.assay.qual.*;
import java.util.*;

class Forms {
  static final String EVEN = "_ % 2 == 0";
  sealed interface Shape {}
  record Circle(int radius) implements Shape {}
  record Square(int side) implements Shape {}

  static @Refined(EVEN + " && _ <= 0xFF") Long constants() { return 254L; }
  static @Refined(EVEN + " && _ <= 0xFF") Long beyond() { return 256L; } // error: return
  static @Range(from = 0, to = 25) int letter(@Refined("'a' <= c <= 'z'") char c) { return c - 'a'; }
  static @Refined("result >= max(a, b)") int imported(int a, int b) { return a > b ? a : b; }
  static @Refined("result >= max(a, b)") int least(int a, int b) { return a > b ? b : a; } // error: return
  static int block(@Refined("""
      größe > 0
      and not größe > 1_000L
      """) int größe) { return 100 / größe; }

  static int radius(@Refined("_ instanceof Circle && ((Circle) _).radius > 0") Shape s) { return 100 / ((Circle) s).radius(); }
  static int round() { return radius(new Circle(1)); }
  static int angular() { return radius(new Square(1)); } // error: argument

  @Requires("strict ==> n > 0") static void implied(boolean strict, int n) {}
  static void lenient() { implied(false, 0); }
  static void strict() { implied(true, 0); } // error: precondition

  @Requires("a == b == c") static void allEqual(int a, int b, int c) {}
  static void equal() { allEqual(1, 1, 1); }
  static void unequal() { allEqual(1, 1, 2); } // error: precondition

  static void smtNames(int let, @Refined("_ > let") int forall, @Refined("_.equals(\"|) (assert false)\")") String ite) { Proof.check(forall > let + 1L); } // error: check
  static int rest(int @NonEmpty ... values) { return values[0]; }
  static int none() { return rest(); } // error: argument
  static int sized(@Length("2") Map<String, String> m) { return 100 / m.size(); }
  static int known(Set<String> names, @Refined("names.contains(_)") String name) { return 0; }
  static int tested(Set<String> names, String name) { return names.contains(name) ? known(names, name) : 0; }
  static int untested(Set<String> names, String name) { return known(names, name); } // error: argument
}
