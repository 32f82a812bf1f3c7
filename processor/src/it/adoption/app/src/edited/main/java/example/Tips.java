package example;

class Tips {
  static int perWaiter(int total, int waiters) {
    return total / waiters;
  }
}
