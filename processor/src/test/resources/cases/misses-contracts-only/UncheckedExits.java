import dev.assay.qual.*;
import java.util.List;

/** A fault that is not checked can still leave a method, so invariants must hold there. */
@Invariant("low <= high")
final class UncheckedExits {
  private int low, high;

  void index(int at, int[] log) {
    low = at;
    log[at] = 1; // error: invariant
    high = at;
  }

  void library(int at, List<String> names) {
    low = at;
    names.get(at); // error: invariant
    high = at;
  }

  void size(int at) {
    low = at;
    int[] cells = new int[at]; // error: invariant
    high = at;
  }

  void asserted(int at) {
    low = at;
    assert at > 0; // error: invariant
    high = at;
  }

  private static int share(int parts) {
    return 10 / parts;
  }

  void helped(int at) {
    low = at;
    share(at); // error: invariant
    high = at;
  }

  private static void refuse(int at) {
    if (at < 0) throw new IllegalArgumentException();
  }

  void thrown(int at) {
    low = at;
    refuse(at); // error: invariant
    high = at;
  }

  void before(int at, int parts) {
    int step = at / parts;
    low = step;
    high = step;
  }

  void guarded(int at, int parts) {
    low = at;
    int step = parts > 0 ? at / parts : 0;
    high = at;
  }

  void restored(int at, int parts) {
    low = at;
    try {
      int step = at / parts;
    } finally {
      high = at;
    }
  }
}
