class RecursiveResults {
  static int gcd(int a, int b) { return b == 0 ? a : gcd(b, a % b); }
  static int reduced(int a, int b) { return b != 0 ? a / gcd(a, b) : 0; }
  static int[] common(int a, int b) { return new int[a > 0 && b > 0 ? gcd(a, b) - 1 : 0]; }
  static int bothZero(int a, int b) { return a / gcd(a, b); } // warning: division
  static int[] negative(int a, int b) { return new int[a > 0 ? gcd(a, b) : 0]; } // warning: size

  static int digits(int n) { return n < 10 ? 1 : 1 + digits(n / 10); }
  static int perDigit(int n) { return 100 / digits(n); }
  static int perLaterDigit(int n) { return 100 / (digits(n) - 1); } // warning: division

  static int positives(int[] a, int from) {
    if (from < 0 || from >= a.length) return 0;
    return (a[from] > 0 ? 1 : 0) + positives(a, from + 1);
  }

  static int[] room(int[] a) { return new int[positives(a, 0)]; }

  static int sum(int n) { return n <= 0 ? 0 : n + sum(n - 1); }
  static int[] triangle(int n) { return new int[sum(n)]; } // warning: overflow

  static int search(int x, int lo, int hi) {
    if (lo > hi) return -1;
    int mid = (lo + hi) >>> 1;
    return mid < x ? search(x, mid + 1, hi) : mid > x ? search(x, lo, mid - 1) : mid;
  }

  static int found(int[] a, int x) {
    int at = search(x, 0, a.length - 1);
    return at < 0 ? 0 : a[at];
  }

  static int foundPastTheEnd(int[] a, int x) {
    int at = search(x, 0, a.length);
    return at < 0 ? 0 : a[at]; // warning: index
  }
}
