/** A check that fails in a loop's first round is still a fact for the loops after it. */
class AfterAFailingLoop {
  static void sameRange(int[] a) {
    int sum = 0;
    for (int i = 0; i < 256; i++) {
      sum += a[i]; // warning: index
    }
    for (int i = 0; i < 256; i++) {
      a[i] = sum;
    }
  }

  static void longerRange(int[] a) {
    int sum = 0;
    for (int i = 0; i < 256; i++) {
      sum += a[i]; // warning: index
    }
    for (int i = 0; i < 257; i++) {
      a[i] = sum; // warning: index
    }
  }
}
