import dev.assay.qual.*;
import java.util.*;

class Lemmas {
  @Pure @Total static long sum(@Range(from = 0, to = 1000) int n) { return n == 0 ? 0 : n + sum(n - 1); }
  @Pure @Total @Ensures("result && 2 * sum(n) == n * (n + 1)")
  static boolean gauss(@Range(from = 0, to = 1000) int n) { if (n > 0) { assert gauss(n - 1); } return true; }
  static void usesGauss(@Range(from = 0, to = 1000) int n) { assert gauss(n); Proof.check(2 * sum(n) == (long) n * (n + 1)); }
  static void withoutGauss(@Range(from = 0, to = 1000) int n) { Proof.check(sum(n) >= n); } // error: check
  static void evaluates() { Proof.check(sum(100) == 5050); }
  static void evaluatesWrong() { Proof.check(sum(100) == 5051); } // error: check
  @Pure @Total static int fib(@NonNegative int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
  static @Refined("_ == fib(30)") int fibonacci() { return 832040; }
  @Pure @Total static boolean isPrime(int n) { for (int d = 2; d < n; d++) if (n % d == 0) return false; return n > 1; }
  static @Refined("isPrime(_)") int prime() { return 97; }
  static @Refined("isPrime(_)") int composite() { return 91; } // error: return
  static @Refined("isPrime(_)") int tested(int n) { return isPrime(n) ? n : 2; }
  @Pure static boolean isEven(int n) { return n % 2 == 0; }
  static @Refined("isEven(_)") int doubled(int n) { return n * 2; }

  sealed interface Chain { }
  record End() implements Chain { }
  record Link(int head, Chain tail) implements Chain { }
  @Pure @Total static int cappedLength(Chain c) { return c instanceof Link l ? Math.min(cappedLength(l.tail()), 99) + 1 : 0; }
  @Pure @Total @Ensures("result && cappedLength(c) >= 0")
  static boolean lengthIsNatural(Chain c) { if (c instanceof Link l) { assert lengthIsNatural(l.tail()); } return true; }
  static int[] sized(Chain c) { assert lengthIsNatural(c); return new int[cappedLength(c)]; }
  static int nullAfterAssert(String s) { assert s.length() >= 0; return s == null ? 1 / 0 : 0; } // warning: division

  @Pure @Ensures("false") static boolean loops() { return loops(); }
  static void fromLoop() { assert loops(); Proof.check(1 == 2); } // error: check
  @Pure @Ensures("result == 1 && result == 2") static int absurd(int n) { return absurd(n); }
  @Requires("absurd(n) > 0") static void fromPredicate(int n) { Proof.check(n == 7); } // error: check
  @Pure @Total static int grows(int n) { return grows(n) + 1; } // error: termination
  @Pure @Total @Ensures("result == self(n) + 1") static int self(int n) { return 0; } // error: postcondition
  @Pure @Total @Requires("n > 0") @Ensures("n > 0") static boolean guarded(int n) { return true; }
  @Requires("guarded(n)") static void outsideGuard(int n) { Proof.check(n > 0); } // error: check
  static void lemmaGuard(int n) { assert guarded(n); } // error: precondition
  @Pure @Total static int length(String s) { return s.length(); }
  @Requires("length(s) >= 0") static void notNull(String s) { Proof.check(s != null); } // error: check
  @Requires("x / y == 5") static void undefined(int x, int y) { Proof.check(y != 0); } // error: check
  @Pure @Total static int[] fresh() { return new int[1]; }
  static void twoObjects() { Proof.check(fresh() == fresh()); } // error: check
  @Pure @Total @Ensures("result == x") static int same(int x) { return x; }
  static void takesBelowMax(@Refined("same(_ + 1) > 0") int a) { }
  static void inRange() { takesBelowMax(1); }
  static void outOfRange() { takesBelowMax(Integer.MAX_VALUE); } // error: argument
  static int counter;
  @Pure @Total static int current() { return counter + 0; }
  static void changes() { int before = current(); counter++; Proof.check(before == current()); } // error: check
  static void stays() { int before = current(); Proof.check(before == current()); }

  @Implicit("n") static int @Length("n") [] tail(int @Length("n + 1") [] a) { return new int[a.length - 1]; } // warning: size
  @Implicit("n") static int @Length("2 * n") [] zip(int @Length("n") [] a, int @Length("n") [] b) { return new int[Math.addExact(a.length, b.length)]; }
  @Implicit("n") static void even(int @Length("2 * n") [] a) { }
  @Implicit({"n", "m", "p"})
  static double @Length("n") [] @Length("p") [] times(double @Length("n") [] @Length("m") [] a, double @Length("m") [] @Length("p") [] b) { return Proof.hole(); } // warning: hole "#1"
  static int @Length("4") [] composed() { return zip(tail(new int[3]), new int[2]); }
  static int @Length("a.length + b.length") [] join(int[] a, int[] b) { return new int[Math.addExact(a.length, b.length)]; }
  static int @Length("6") [] joinedTwice() { int[] ab = join(new int[1], new int[2]); return join(ab, join(new int[3], new int[0])); }
  static int @Length("7") [] joinedWrong() { return join(join(new int[1], new int[2]), new int[3]); } // error: return
  static int @Length("1") [] tailTwice() { return tail(tail(new int[3])); }
  static int at(int[] a, @IndexFor("a") int i) { return a[i]; }
  static int head(int @NonEmpty [] a) { return at(a, 0); }
  static int next(int @NonEmpty [] a) { return at(a, 1); } // error: argument
  static @IndexFor("a") int start(int @NonEmpty [] a) { return 0; }
  static void nullHasNoLength(int n, int @Length("n") [] a) { Proof.check(n >= 0); } // error: check
  static void mismatch() { zip(tail(new int[3]), new int[3]); } // error: implicit "n was bound"
  @Implicit("n") static void alike(int[] @Length("n") ... rows) { }
  static void rowsAlike() { alike(new int[2], new int[2]); }
  static void rowsDiffer() { alike(new int[1], new int[2]); } // error: implicit
  static void evenLength() { even(new int[4]); }
  static void oddLength() { even(new int[3]); } // error: implicit
  static double @Length("2") [] @Length("4") [] product() { return times(new double[2][3], new double[3][4]); }
  static void literals() { times(new double[][] {{1, 2}}, new double[][] {{1}, {2}}); }
  static void ragged() { times(new double[][] {{1, 2}, {3}}, new double[2][1]); } // error: implicit
  static void shapesDiffer() { times(new double[2][3], new double[2][4]); } // error: implicit
  static void unknownShape(double[][] a) { times(a, new double[2][4]); } // error: implicit
  static @Positive int second(int x) { if (x > 3) { int y = x - 1; return Proof.hole(); } return 1; } // warning: hole "#2" "x > 3" "y == x - 1"
}
