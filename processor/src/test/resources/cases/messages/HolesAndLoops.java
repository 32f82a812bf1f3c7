import dev.assay.qual.*;

/** A hole and a loop say only what their place can name. */
class HolesAndLoops {
  private int size;

  static int replaced(int x, int y) {
    if (x < 7) return 0;
    int first = x;
    x = y;
    return Proof.hole(); // warning: hole "first >= 7" !"old(" !"x >= 7"
  }

  int overwritten(int n) {
    if (n >= size || n < 2) return 0;
    size = 0;
    return Proof.hole(); // warning: hole "n >= 2" !"old(" !"earlier" !"n < size"
  }

  @Total
  static void nested(int i, int n) {
    while (i < n) { // error: termination !"old(" !"earlier"
      while (i > 0) i--;
    }
  }
}
