class Repeats {
  static int pair(byte[] b, int at) {
    return b[at] // warning: index "also:     b[at + 1]"
        | b[at + 1] << 8;
  }

  static int many(int[] a) {
    return a[0] + a[1] + a[2] + a[3] + a[4]; // warning: index "4 more accesses, from a[1] to a[4]"
  }

  static int otherIndex(int[] a, int i, int j) {
    return a[i] // warning: index
        + a[j]; // warning: index
  }

  static int otherArray(int[] a, int[] b) {
    return a[0] // warning: index
        + b[0]; // warning: index
  }

  static int otherStatement(int[] a) {
    int first = a[0]; // warning: index
    return first + a[1]; // warning: index
  }

  static Object otherBody(int[] a) {
    return a[0] > 0 // warning: index
        ? (java.util.function.IntSupplier) () -> a[1] // warning: index
        : null;
  }
}
