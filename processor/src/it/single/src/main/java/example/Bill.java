package example;

final class Bill {
  static int half(int total) {
    return Shares.each(total, 2);
  }

  static int first(int[] items) {
    return items[0];
  }
}
