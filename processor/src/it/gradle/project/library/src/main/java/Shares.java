import dev.assay.qual.Positive;

public class Shares {
  public static int each(int total, @Positive int count) {
    return total / count;
  }

  static int first(int[] shares) {
    return shares[0];
  }
}
