import dev.assay.qual.*;
import java.util.*;

/** Quantifiers in each kind of contract, and the string forms of Proof. */
class StatedElements {
  record Line(@Positive int quantity) {}

  @Pure
  static boolean isDigit(char c) {
    if (c < '0') return false;
    return c <= '9';
  }

  static int code(@Refined("forall(0, len(_), i -> isDigit(_.charAt(i)))") @NonEmpty String s) {
    return 60 / (s.charAt(0) - '/');
  }

  static int literals() {
    return code("2024") + code("20x4"); // error: argument "20x4"
  }

  @Requires("forall(0, a.length, i -> a[i] != 0)")
  static void noZeros(int[] a) {}

  static void typed(@Positive int[] a, @NonNegative int[] b) {
    noZeros(a);
    noZeros(b); // error: precondition
  }

  @Requires("a.length > 1 && forall(0, a.length, i -> a[i] > 0)")
  static void writes(int[] a, long @NonEmpty [] other, int[] maybeTheSame) {
    other[0] = 0;
    int[] own = new int[1];
    own[0] = -1;
    a[1] = 0;
    Proof.check("forall(2, a.length, i -> a[i] > 0) && exists(0, a.length, i -> a[i] == 0)");
    Proof.check("forall(0, a.length, i -> a[i] > 0)"); // error: check "i = 1"
  }

  @Requires("forall(0, a.length, i -> a[i] > 0)")
  static void forgotten(int[] a, Runnable unknown) {
    unknown.run();
    noZeros(a); // error: precondition
  }

  @Requires("forall(0, lines.length, i -> lines[i] != null)")
  static void refinedFields(Line[] lines) {
    Proof.check("forall(0, lines.length, i -> lines[i].quantity() > 0)");
    Proof.check("forall(0, lines.length, i -> lines[i].quantity() > 1)"); // error: check
  }

  @Requires("forall(0, a.length, i -> a[i] > 0) || forall(0, a.length, i -> a[i] < 0)")
  static void oneSign(int[] a) {}

  @Requires("forall(0, a.length, i -> a[i] != 0)")
  static void mixedSigns(int[] a) {
    oneSign(a); // error: precondition
  }

  @Requires("forall(0, a.length, i -> exists(0, b.length, j -> b[j] == a[i]))")
  static void witnessesDiffer(int[] a, int @NonEmpty [] b) {
    Proof.check("a.length > 0 ==> exists(0, b.length, j -> b[j] == a[0])");
    Proof.check("exists(0, b.length, j -> forall(0, a.length, i -> b[j] == a[i]))"); // error: check
  }

  @Requires("a.length > 0 && forall(0, a.length, i -> a[i] > 0)")
  static void someFromAll(int[] a) {
    Proof.check("exists(0, a.length, i -> a[i] > 0)");
  }

  @Requires("0 <= at < a.length")
  @Ensures("a[at] == 0 && forall(0, a.length, i -> i != at ==> a[i] == old(a[i]))")
  void clear(int[] a, int at) {
    a[at] = 0;
  }

  @Requires("a.length > 1 && a[0] == 1")
  void cleared(int[] a) {
    clear(a, 1);
    Proof.check("a[0] == 1");
    Proof.check("forall(0, a.length, i -> a[i] == old(a[i]))"); // error: check
  }

  static void typedOnOnePath(@Refined("_ >= least") int[] a, int least) {
    @Positive int[] positive;
    if (least > 0) positive = a.clone();
    Proof.check("a != null ==> forall(0, a.length, i -> a[i] > 0)"); // error: check
  }

  static void presentValues(int n) {
    n = 5;
    int twice = n;
    twice += n;
    Proof.check("n == 5 && twice == 10");
    Proof.check("old(n) == 5"); // error: check
  }

  static int assumed(int @NonEmpty [] a) {
    Proof.assume("forall(0, a.length, a0 -> a[a0] > 0)");
    return 60 / a[0];
  }

  static void brokenInvariant(int[] a) {
    for (int i = 0; i < a.length; i++) {
      Proof.invariant("forall(0, i, k -> a[k] > 0)"); // error: invariant "k = 0"
      a[i] = i;
    }
  }

  static void faulty(int[] a, String text) {
    Proof.check(text); // error: predicate "constant"
    Proof.assume("forall(0, a.length, i -> b[i] > 0)"); // error: predicate "cannot find b"
    Proof.check("forall(a.length, i -> a[i] > 0)"); // error: predicate "forall(from, to, i -> condition)"
    Proof.check("forall(0, a.length, i -> a[i])"); // error: predicate "must be boolean"
    Proof.check("forall(0, i, i -> a[i] > 0)"); // error: predicate "cannot find i"
  }

  @Invariant("0 <= size <= items.length && forall(0, size, i -> items[i] > 0)")
  static final class Stack {
    private final int[] items = new int[16];
    private int size;

    void push(@Positive int item) {
      if (size < items.length) items[size++] = item;
    }

    void pushAny(int item) { // error: invariant
      if (size < items.length) items[size++] = item;
    }

    int share() {
      return size > 0 ? 60 / items[size - 1] : 0;
    }
  }
}
