package example;

class Bill {
  static int perGuest(int total, int guests) {
    return Shares.each(total, guests);
  }
}
