import dev.assay.qual.*;

public class Numbers {
  @Pure public static boolean isEven(int n) { return n % 2 == 0; }
  @Pure @Total public static int square(int n) { return n * n; }
  @Pure @Total public static int sign(long n) { if (n < 0) return -1; int one = 1; return n > 0 ? one : 0; }
  @Pure @Total public static long twice(@NonNegative int n) { return n == 0 ? 0 : 2 + twice(n - 1); }
  @Pure @Total public static int count(int n) { int c = 0; for (int i = 0; i < n; i++) c++; return c; }
  @Pure public static int spins(int n) { return spins(n); }
  public static int half(@Refined("isEven(_)") int n) { return n / 2; }
}
