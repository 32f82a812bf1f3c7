import dev.assay.qual.*;
import java.lang.annotation.*;

public class Tables {
  @Target(ElementType.TYPE_USE)
  @Refined("forall(0, len(_), i -> _[i] < {limit})")
  public @interface Below {
    String limit();
  }

  public static void bounded(int @Below(limit = "i") [] a, int i) {}

  @Ensures("forall(0, a.length, k -> a[k] == old(a[k]) / 2)")
  public static void halve(int[] a) {
    for (int k = 0; k < a.length; k++) a[k] /= 2;
  }

  public static void wipe(int[] a) {
    java.util.Arrays.fill(a, 0);
  }

  public static void require(int[] a) {
    if (!java.util.Arrays.stream(a).allMatch(x -> x > 0)) throw new IllegalArgumentException();
    if (a.length > 0) a[0] = 0;
  }
}
