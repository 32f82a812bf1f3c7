import dev.assay.qual.*;
import java.util.*;

/** A new array gets an element type by being filled, before any other code can hold it. */
class FilledArrays {
  static int[] kept = {};
  @Positive int[] weights = {};

  static void wantsPositive(@Positive int[] a) {}

  static @Positive int[] byFill(@NonNegative int n) {
    int[] out = new int[n];
    Arrays.fill(out, 7);
    return out;
  }

  static @Positive int[] byHalfAFill(@NonNegative int n) {
    int[] out = new int[n];
    Arrays.fill(out, 0, n / 2, 7);
    return out; // error: return
  }

  void stored(@NonNegative int n) {
    int[] made = new int[n];
    for (int i = 0; i < n; i++) made[i] = 2;
    weights = made;
  }

  void storedTooEarly(@NonNegative int n) {
    int[] made = new int[n];
    weights = made; // error: assignment
    for (int i = 0; i < n; i++) made[i] = 2;
  }

  static void spoiledLater(@Positive int n) {
    int[] made = new int[n];
    Arrays.fill(made, 1);
    wantsPositive(made); // error: argument
    made[0] = 0;
  }

  static @Positive int[] leaked(@NonNegative int n) {
    int[] out = new int[n];
    Arrays.fill(out, 1);
    kept = out;
    return out; // error: return
  }

  static @Positive int[] aliased(@Positive int n) {
    int[] out = new int[n];
    Arrays.fill(out, 1);
    int[] alias = out;
    alias[0] = 0;
    return out; // error: return
  }

  static @Positive int[] readTooEarly(@Positive int n) {
    int[] out = new int[n];
    int share = 60 / out[n - 1]; // warning: division
    Arrays.fill(out, 1);
    return out;
  }

  static @Positive int[] copiedTooEarly(@Positive int n) {
    int[] out = new int[n];
    int[] twin = out.clone(); // error: assignment
    Arrays.fill(out, 1);
    return out;
  }

  static @Positive int[] mended(int[] in) {
    int[] out = in.clone();
    for (int i = 0; i < out.length; i++) if (out[i] <= 0) out[i] = 1;
    return out;
  }

  static @Positive int[] kept(int[] in) {
    int[] out = new int[in.length];
    int count = 0;
    for (int x : in) if (x > 0) out[count++] = x;
    return Arrays.copyOf(out, count);
  }

  static @Positive int[] padded(int[] in) {
    int[] out = new int[in.length];
    int count = 0;
    for (int x : in) if (x > 0) out[count++] = x;
    return Arrays.copyOf(out, in.length); // error: return
  }

  static @Positive int[] checkedCopy(int[] in) {
    for (int x : in) if (x <= 0) throw new IllegalArgumentException();
    return in.clone();
  }

  static @Positive int[] checkedButShared(int[] in) {
    for (int x : in) if (x <= 0) throw new IllegalArgumentException();
    return in; // error: return
  }
}
