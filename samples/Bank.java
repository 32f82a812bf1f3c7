import dev.assay.qual.*;

class Bank {
  @Requires("b != 0") static int divide(int a, int b) { return a / b; }
  static int perGuest(int total, @Positive int count) { return divide(total, count - 1); }
}
