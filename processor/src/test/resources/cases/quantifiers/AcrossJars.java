import dev.assay.qual.*;

class AcrossJars {
  @Requires("forall(0, a.length, i -> 0 <= a[i] < 10)")
  static void halved(int[] a) {
    Tables.halve(a);
    Tables.bounded(a, 5);
    Tables.bounded(a, 4); // error: argument
  }

  @Requires("a.length > 0 && forall(0, a.length, i -> a[i] > 0)")
  static int wiped(int[] a) {
    Tables.wipe(a);
    return 60 / a[0]; // warning: division
  }

  static int testedThenWritten(int @NonEmpty [] a) {
    Tables.require(a);
    return 60 / a[0]; // warning: division
  }

  static int byAFunction(int @NonEmpty [] a, int @NonEmpty [] b) {
    return java.util.stream.Stream.of(b)
        .filter(each -> { Tables.halve(each); a[0] = 0; return true; })
        .mapToInt(each -> 60 / a[0]) // warning: division
        .sum();
  }
}
