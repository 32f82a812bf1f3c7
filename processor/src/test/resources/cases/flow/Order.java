import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** Java's order of evaluation. */
class Order {
  static @Refined("_ == 3") int leftFirst() { int x = 1; return x + (x = 2); }
  static @Refined("_ == 4") int leftNotLast() { int x = 1; return x + (x = 2); } // error: return
  static @Refined("_ == 3") int compound() { int x = 1; x += x = 2; return x; }
  static void indexBeforeValue(int @Length("1") [] a) { int i = 0; a[i] = i = 5; }
  static void indexAfterStep(int @Length("1") [] a) { int i = 0; a[i++] = a[i]; } // warning: index
  static int arrayBeforeIndex(int @Length("3") [] a, int[] b) { return a[(a = b) == null ? 1 : 2]; }
  static int skipped(int x) { int d = 0; if (x > 0 && (d = x) > 0) return 1 / d; return 0; }
  static int notSkipped(int x) { int d = 0; if (x > 0 || (d = 1) > 0) return 1 / d; return 0; } // warning: division
  static int eager(int x) { return (x != 0 & 1 / x > 0) ? 1 : 0; } // warning: division
  static @Refined("_ == -128") byte narrowsBack() { byte b = 127; b++; return b; }
  static @Refined("_ == 3") int truncatesBack() { int x = 1; x += 2.9; return x; }
  static @Refined("_ == 2") int shiftMasks() { return 1 << 33; }
  static @Refined("_ == 65535") int charWraps() { char c = 0; c--; return c; }
  static @Refined("_ == -1") byte unsignedShiftOfByte() { byte b = -1; b >>>= 1; return b; }
  static @NonNegative int minOverMinusOne(@Negative int x) { return x / -1; } // error: overflow
  static @Positive Integer boxedStep(@Range(from = 0, to = 5) Integer x) { x++; return x; }
  static @Refined("_ == 97") double promoted(boolean b) { return b ? 'a' : 97.0f; }
  static @Refined("_ == 0") int nanToInt() { return (int) Double.NaN; }
  static @Refined("_ == x") long viaFloat(int x) { float f = x; return (long) f; } // error: return
  static int unboxedIdentity(Integer a, Integer b) { return a != b ? 1 / (a - b) : 0; } // warning: division
  static int constantCast() { return (@Positive int) -1; } // error: cast

  static @Refined("_ == 1") int finallyCannotChangeResult() { int x = 1; try { return x; } finally { x = 0; } }
  @SuppressWarnings("finally")
  static @Positive int finallyOverrides() { try { return 0; } finally { return 1; } }
  static @Positive int finallyRunsOnBreak() { int x = 1; while (true) { try { break; } finally { x = 0; } } return x; } // error: return
  static int seenByHandler(Runnable r) { int d = 1; try { d = 0; r.run(); d = 1; } catch (RuntimeException e) { return 1 / d; } return 0; } // warning: division
  static int notSeenByHandler(Runnable r) { int d = 1; try { r.run(); d = 0; } catch (RuntimeException e) { return 1 / d; } return 0; }
  static int nullFault(int[] a) { int d = 0; try { int n = a.length; d = 1; } catch (NullPointerException e) { } return 1 / d; } // warning: division
  static int castFault(Object o) { int d = 0; try { String s = (String) o; d = 1; } catch (ClassCastException e) { } return 1 / d; } // warning: division
  static int otherHandler(int @NonEmpty [] a, Runnable r) { int d = 0; try { d = a[0]; d = 1; r.run(); } catch (IllegalStateException e) { return 1 / d; } return 0; }
  static int inFinalizer(Runnable r) { int d = 0; try { r.run(); d = 1; } finally { d = 1 / d; } return d; } // warning: division
  static int closes(AutoCloseable c) throws Exception { int d = 1; try (c) { d = 0; } catch (Exception e) { return 1 / d; } return 0; } // warning: division

  static @Positive int labelled(int[][] m) { int x = 1; outer: for (int[] r : m) { for (int v : r) { if (v < 0) continue outer; if (v == 0) break outer; x = v; } } return x; }
  static @Positive int labelledWrong(int[][] m) { int x = 1; outer: for (int[] r : m) { for (int v : r) { x = v; if (v <= 0) break outer; } } return x; } // error: return
  static @Positive int block(int v) { int x = 0; found: { if (v > 0) { x = v; break found; } x = 1; } return x; }
  static @Positive int runsOnce(int n) { int x = 0; do { x = 1; } while (n-- > 0); return x; }
  static @Positive int yields(int k) { return switch (k) { case 0 -> 1; case 1, 2 -> k; default -> { if (k > 0) yield k; yield 7; } }; }
  static @Positive int yieldsWrong(int k) { return switch (k) { case 0, 1 -> k; default -> 7; }; } // error: return "k = 0"
  static int defaultFirst(int k) { switch (k) { default: return 1 / k; case 0: return 0; } }
  static int strings(String s) { switch (s) { case "ab": return s.charAt(1); default: return 0; } }
  static int stringsWrong(String s) { switch (s) { case "ab": case "": return s.charAt(0); default: return 0; } } // warning: library

  static IntSupplier inLambda(int x) { return () -> 1 / x; } // warning: division
  static Object inAnonymous(int x) { if (x == 0) return null; return new Object() { @Override public int hashCode() { return 1 / x; } }; }
  static Object inAnonymousWrong(int x) { return new Object() { int y = 1 / x; }; } // warning: division
  static int inLocal(int x) { class Local { int f(int y) { return x / y; } } return new Local().f(1); } // warning: division
  static int zero;
  static int inInitialiser = 1 / zero; // warning: division
  static IntFunction<int[]> arrays() { return int[]::new; } // warning: size

  static int asserted(int x) { assert x != 0; return 1 / x; } // warning: assert
  static int assertedEffect() { int d = 0; assert (d = 1) > 0; return 1 / d; } // warning: division
  static void assertMessage(@Positive int x) { assert x > 0 : 1 / 0 + ""; }
  static int assumed(int x) { Proof.assume(x > 0); return 1 / x; }
  static int onlyOnce(int x) { int a = 1 / x; // warning: division
    return a / x; }
}
