package example;

class SharesTest {
  int amongNobody() {
    return Shares.each(1, 0);
  }
}
