import java.util.*;

class Supplied {
  static int zero() { return Callees.share(10, 0); } // warning: division "Supplied.java:26" "passes 0 as count"
  static int two() { return Callees.share(10, 2); }
  static int passedOn(int count) { return Callees.share(10, count); }
  static int guarded() { return Callees.shareIf(10, 0, false); }
  static int unguarded() { return Callees.shareIf(10, 0, true); } // warning: division
  static void tooMany() { Callees.clear(new int[3], 4); } // warning: index
  static void enough() { Callees.clear(new int[4], 4); }
  static String absent(String line) { return Callees.head(line, line.indexOf(':')); } // warning: library
  static String empty() { return Callees.first(new ArrayList<>()); } // warning: library
  static String one() { return Callees.first(List.of("a")); }
  static int none() { return Callees.least(); } // warning: index
  static final Callees NEGATIVE = new Callees(-1); // warning: size

  static int expected() {
    try {
      return Callees.share(10, 0);
    } catch (ArithmeticException e) {
      return 0;
    }
  }
}
class Callees {
  static int share(int total, int count) { return total / count; }
  static int shareIf(int total, int count, boolean wanted) { return wanted ? total / count : 0; }
  static String head(String s, int end) { return s.substring(0, end); }
  static String first(List<String> xs) { return xs.get(0); }
  static int least(int... xs) { return xs[0]; }
  static void clear(int[] a, int count) { for (int i = 0; i < count; i++) a[i] = 0; }

  final int[] cells;
  Callees(int size) { cells = new int[size]; }
}
