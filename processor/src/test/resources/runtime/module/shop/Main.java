package shop;

import dev.assay.qual.*;

public class Main {
  public record Sum(long a, @Refined("a + _ > 0") long b) {}

  @SuppressWarnings("assay")
  public static void main(String[] args) {
    System.out.println(new Sum(Long.MAX_VALUE, 1).b());
    try {
      new Sum(Long.MIN_VALUE, -1);
    } catch (IllegalArgumentException e) {
      System.out.println(e.getMessage());
    }
  }
}
