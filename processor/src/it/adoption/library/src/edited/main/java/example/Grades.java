package example;

class Grades {
  static int of(int score) {
    if (score > 50) return 1;
    else if (score > 90) return 2;
    else return 0;
  }
}
