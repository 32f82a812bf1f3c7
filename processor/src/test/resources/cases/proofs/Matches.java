import dev.assay.qual.*;
import java.util.*;

class Matches {
  enum Color { RED, GREEN, BLUE }
  sealed interface Shape { }
  sealed interface Round extends Shape { }
  record Circle() implements Round { }
  record Oval() implements Round { }
  record Square() implements Shape { }

  static int masked(int x) { switch (x & 3) { case 0: return 0; case 1: return 1; case 2: return 2; case 3: return 3; } throw Proof.unreachable(); }
  static int maskedGap(int x) { switch (x & 3) { case 0: return 0; case 1: return 1; case 3: return 3; } throw Proof.unreachable(); } // error: unreachable "x = 2"
  static int remainder(int x) { return switch (x % 2) { case 0 -> 0; case 1 -> 1; default -> throw Proof.unreachable(); }; } // error: unreachable "x = -1"
  static int compared(Color c) { if (c == Color.RED) return 0; if (c == Color.GREEN) return 1; if (c == Color.BLUE) return 2; throw Proof.unreachable(); }
  static int comparedGap(Color c) { if (c == Color.RED) return 0; if (c == Color.BLUE) return 2; throw Proof.unreachable(); } // error: unreachable "GREEN"
  static void narrowedByFlow(Color c) { if (c == Color.BLUE) return; switch (c) { case RED: case GREEN: break; } }
  static int flags(boolean a, boolean b) { if (a && b) return 0; if (!a) return 1; throw Proof.unreachable(); } // error: unreachable "a = true" "b = false"
  static int presence(Optional<String> o) { if (o.isPresent()) return 1; if (o.isEmpty()) return 0; throw Proof.unreachable(); }
  static int absent(Optional<String> o) { if (o.isPresent()) return 1; throw Proof.unreachable(); } // error: unreachable "false"
  static int sizes(List<String> xs) { if (xs.isEmpty()) return 0; if (xs.size() >= 1) return 1; throw Proof.unreachable(); }
  static int single(int[] a) { if (a.length == 0) return 0; if (a.length > 1) return 2; throw Proof.unreachable(); } // error: unreachable "a.length = 1"
  static int nan(double d) { if (d < 0) return -1; if (d >= 0) return 1; throw Proof.unreachable(); } // error: unreachable "NaN"
  static int layered(Shape s) { if (s instanceof Round) return 0; if (s instanceof Square) return 1; throw Proof.unreachable(); }
  static int layeredGap(Shape s) { if (s instanceof Circle) return 0; if (s instanceof Square) return 1; throw Proof.unreachable(); } // error: unreachable "Oval"
  static int covered(Shape s) { if (s instanceof Round) return 0; else if (s instanceof Circle) return 1; return 2; } // warning: dead
  static int excluded(@Refined("_ != Color.RED") Color c) { return switch (c) { case RED -> 0; default -> 1; }; } // warning: dead
  static int defensive(@Refined("_ != Color.RED") Color c) { return switch (c) { case RED -> throw new IllegalStateException(); default -> 1; }; }
  static int byRefinement(@Positive int x) { if (x < 0) return -1; return 1; } // warning: dead
  static final boolean DEBUG = false;
  static int constant(int x) { if (x > 0) return 1; else if (DEBUG) return 2; return 0; }
  static @Refined("_ == Color.RED || _ == Color.GREEN") Color rest(@Refined("_ != Color.BLUE && _ != null") Color c) { return c; }
  static int ordinal(Color c) { int[] counts = new int[Color.values().length]; return counts[c.ordinal()]; }
  @SuppressWarnings("assay:exhaustive")
  static int fallsOut(int k) { int d = 0; switch (k) { case 1: d = 1; } return 1 / d; } // warning: division
}
