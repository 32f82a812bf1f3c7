import dev.assay.qual.*;
import java.util.*;
import java.util.stream.*;

/** What the JDK's methods do to elements, and what they show of them. */
class LibraryElements {
  static int filled(int @NonEmpty [] a) {
    Arrays.fill(a, 3);
    return 60 / a[a.length - 1];
  }

  @Requires("a.length > 2 && a[0] == 5")
  static int outsideTheRange(int[] a) {
    Arrays.fill(a, 1, 2, 0);
    return 60 / a[0] + 60 / a[2]; // warning: division "a[2]"
  }

  static @NonNegative long spread(int @NonEmpty [] a) {
    Arrays.sort(a);
    return (long) a[a.length - 1] - a[0];
  }

  @Requires("a.length > 0 && forall(0, a.length, i -> a[i] > 0)")
  static int sortingKeeps(int[] a) {
    Arrays.sort(a);
    return 60 / a[0];
  }

  @Requires("a.length > 1 && a[0] > 0")
  static int sortingMoves(int[] a) {
    Arrays.sort(a);
    return 60 / a[0]; // warning: division
  }

  @Requires("a.length > 1 && a[0] == 1 && a[1] == 0")
  static int shifted(int[] a) {
    System.arraycopy(a, 0, a, 1, a.length - 1);
    return 60 / a[0] + 60 / a[1];
  }

  @Requires("a.length > 2 && a[0] == 1 && a[1] == 0")
  static int overlapping(int[] a) {
    System.arraycopy(a, 0, a, 1, 2);
    return 60 / a[2]; // warning: division
  }

  @Ensures("!result ==> forall(0, a.length, i -> a[i] != key)")
  static boolean contains(int[] a, int key) {
    Arrays.sort(a);
    return Arrays.binarySearch(a, key) >= 0;
  }

  @Ensures("!result ==> forall(0, a.length, i -> a[i] != key)")
  static boolean unsorted(int[] a, int key) {
    return Arrays.binarySearch(a, key) >= 0; // error: postcondition
  }

  static int all(int @NonEmpty [] a) {
    return Arrays.stream(a).allMatch(x -> x > 0) ? 60 / a[0] : 0;
  }

  static int any(int @NonEmpty [] a) {
    return Arrays.stream(a).anyMatch(x -> x > 0) ? 60 / a[0] : 0; // warning: division
  }

  static int filtered(int @NonEmpty [] a) {
    return Arrays.stream(a).skip(1).allMatch(x -> x > 0) ? 60 / a[0] : 0; // warning: division
  }

  static int none(List<Integer> parts) {
    if (parts.stream().anyMatch(x -> x == 0)) return 0;
    int sum = 0;
    for (int part : parts) sum += 60 / part;
    return sum;
  }

  static int spoiledByTheTest(int @NonEmpty [] a) {
    boolean all = Arrays.stream(a).allMatch(x -> { a[0] = 0; return x >= 0; });
    Proof.check(!all || a[0] < 0); // error: check
    return 0;
  }

  @Ensures("result == forall(1, a.length, i -> a[i - 1] <= a[i])")
  static boolean isSorted(int[] a) {
    return IntStream.range(1, a.length).noneMatch(i -> a[i - 1] > a[i]);
  }

  @Ensures("result ==> forall(0, len(s), i -> s.charAt(i) < 128)")
  static boolean isAscii(String s) {
    return s.chars().allMatch(c -> c < 128);
  }
}
