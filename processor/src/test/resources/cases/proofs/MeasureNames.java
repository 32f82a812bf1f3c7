import dev.assay.qual.*;

class MeasureNames {
  int at;

  @Total void hidden(int at, int[] data) {
    while (this.at < data.length) this.at += at; // error: termination "data.length - this.at" "this.at = "
  }

  @Total static void counted(int n) {
    for (int i = 0; i <= n; i++) {} // error: termination "n - i" "i = 2147483647" !"?"
  }

  @Total static void written(String s, int k) {
    int lo = 0, hi = s.length();
    while (lo < hi) { // error: termination "hi - lo" "hi = "
      Proof.decreases(hi - lo);
      lo += k;
    }
  }

  @Total @Decreases({"m", "n"})
  static int recur(int m, int n) { return m <= 0 ? 0 : recur(m, n + 1); } // error: termination "m, n"
}
