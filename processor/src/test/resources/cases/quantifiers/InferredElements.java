import dev.assay.qual.*;
import java.util.*;

/** What loops have done to the elements so far, with no invariant written. */
class InferredElements {
  static @Positive int[] backwards(@NonNegative int n) {
    int[] out = new int[n];
    for (int i = n - 1; i >= 0; i--) out[i] = i + 1;
    return out;
  }

  static @Positive int[] stopsEarly(@NonNegative int n, int stop) {
    int[] out = new int[n];
    for (int i = 0; i < n && i != stop; i++) out[i] = 1;
    return out; // error: return
  }

  static @Positive int[] clamped(int[] in) {
    int[] out = new int[in.length];
    int at = 0;
    for (int x : in) out[at++] = Math.max(1, x);
    return out;
  }

  @Ensures("result.length == a.length && forall(0, a.length, i -> result[i] == a[i])")
  static int[] copy(int[] a) {
    int[] out = new int[a.length];
    for (int i = 0; i < a.length; i++) out[i] = a[i];
    return out;
  }

  @Ensures("forall(0, a.length, i -> result[i] == a[a.length - 1 - i])")
  static int[] reversed(int[] a) {
    int[] out = new int[a.length];
    for (int i = 0; i < a.length; i++) out[a.length - 1 - i] = a[i];
    return out;
  }

  @Ensures("forall(0, a.length, i -> a[i] == old(a[i]) / 2)")
  static void halve(int[] a) {
    for (int i = 0; i < a.length; i++) a[i] /= 2;
  }

  @Requires("a.length == b.length")
  @Ensures("forall(0, a.length, i -> b[i] == old(a[a.length - 1 - i]))")
  static void reverseInto(int[] a, int[] b) { // error: postcondition
    for (int i = 0; i < a.length; i++) b[i] = a[a.length - 1 - i];
  }

  @Ensures("result == -1 ? forall(0, a.length, i -> a[i] != key) : a[result] == key")
  @Ensures("forall(0, result, i -> a[i] != key)")
  static int indexOf(int[] a, int key) {
    for (int i = 0; i < a.length; i++) if (a[i] == key) return i;
    return -1;
  }

  @Ensures("result == exists(0, a.length, i -> a[i] < 0)")
  static boolean anyNegative(int[] a) {
    boolean found = false;
    for (int x : a) if (x < 0) found = true;
    return found;
  }

  @Ensures("result == forall(1, a.length, i -> a[i - 1] <= a[i])")
  static boolean isSorted(int[] a) {
    for (int i = 0; i + 1 < a.length; i++) if (a[i] > a[i + 1]) return false;
    return true;
  }

  @Ensures("result ==> forall(0, a.length, i -> forall(0, i, j -> a[i] != a[j]))")
  static boolean distinct(int[] a) {
    for (int i = 0; i < a.length; i++) for (int j = 0; j < i; j++) if (a[i] == a[j]) return false;
    return true;
  }

  @Ensures("forall(0, a.length, i -> a[result] <= a[i])")
  static @IndexFor("a") int leastAt(int @NonEmpty [] a) {
    int best = 0;
    for (int i = 1; i < a.length; i++) if (a[i] < a[best]) best = i;
    return best;
  }

  @Ensures("forall(0, a.length, i -> a[i] <= result)")
  static long greatest(long[] a) {
    long best = Long.MIN_VALUE;
    for (long x : a) best = Math.max(best, x);
    return best;
  }

  @Ensures("exists(0, a.length, i -> a[i] == result)")
  static int oneOfThem(int @NonEmpty [] a) {
    int best = a[0];
    for (int x : a) best = Math.max(best, x);
    return best;
  }

  @Requires("forall(0, a.length, i -> forall(i, a.length, j -> a[i] <= a[j]))")
  @Ensures("result < 0 ==> forall(0, a.length, i -> a[i] != key)")
  static int search(int[] a, int key) {
    int lo = 0, hi = a.length - 1;
    while (lo <= hi) {
      int mid = lo + (hi - lo) / 2;
      if (a[mid] == key) return mid;
      if (a[mid] < key) lo = mid + 1;
      else hi = mid - 1;
    }
    return -1;
  }

  static int throughTable(int[] values) {
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) order[i] = values.length - 1 - i;
    int sum = 0;
    for (int i = 0; i < order.length; i++) sum += values[order[i]];
    return sum;
  }

  static int pastTheTable(int[] values) {
    int[] order = new int[values.length];
    for (int i = 0; i < order.length; i++) order[i] = values.length - i;
    int sum = 0;
    for (int i = 0; i < order.length; i++) sum += values[order[i]]; // warning: index
    return sum;
  }

  static int selected(int[] values) {
    int[] at = new int[values.length];
    int count = 0;
    for (int i = 0; i < values.length; i++) if (values[i] > 0) at[count++] = i;
    int sum = 0;
    for (int i = 0; i < count; i++) sum += values[at[i]];
    return sum;
  }

  static int[] borders(@NonEmpty String text) {
    int[] border = new int[text.length()];
    int k = 0;
    for (int i = 1; i < text.length(); i++) {
      while (k > 0 && text.charAt(i) != text.charAt(k)) k = border[k - 1];
      if (text.charAt(i) == text.charAt(k)) k++;
      border[i] = k;
    }
    return border;
  }

  static int digits(String text, int @Length("10") [] weights) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < '0' || c > '9') throw new IllegalArgumentException();
    }
    int sum = 0;
    for (int i = 0; i < text.length(); i++) sum += weights[text.charAt(i) - '0'];
    return sum;
  }

  static int validatedList(List<Integer> parts) {
    for (int part : parts) if (part == 0) return 0;
    int sum = 0;
    for (int part : parts) sum += 60 / part;
    return sum;
  }

  static int changedSince(List<Integer> parts, List<Integer> maybeTheSame) {
    for (int part : parts) if (part == 0) return 0;
    maybeTheSame.add(0);
    int sum = 0;
    for (int part : parts) sum += 60 / part; // warning: division
    return sum;
  }

  static int overwritten(int[] parts, int @NonEmpty [] maybeTheSame) {
    for (int part : parts) if (part == 0) return 0;
    int sum = 0;
    for (int part : parts) {
      sum += 60 / part; // warning: division
      maybeTheSame[maybeTheSame.length - 1] = 0;
    }
    return sum;
  }

  @Ensures("forall(0, result.size(), i -> result.get(i) > 0)")
  static List<Integer> positives(int[] a) {
    List<Integer> out = new ArrayList<>();
    for (int x : a) if (x > 0) out.add(x);
    return out;
  }

  @Ensures("forall(0, result.size(), i -> result.get(i) > 0)")
  static List<Integer> withZeros(int[] a) {
    List<Integer> out = new ArrayList<>();
    for (int x : a) if (x >= 0) out.add(x);
    return out; // error: postcondition
  }
}
