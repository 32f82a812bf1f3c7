import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;

class Shortcuts {
  private static final int[] TABLE = {1, 2};
  static int[] leak() { return TABLE; }
  static int leaked() { return 1 / TABLE[0]; } // warning: division

  private static int referred(int d) { return 1 / d; } // warning: division
  static int call() { return referred(1); }
  static IntUnaryOperator reference() { return Shortcuts::referred; }

  static int floorMod(int x, int[] a) { return a.length == 0 ? 0 : a[Math.floorMod(x, a.length)]; }
  static int abs(int x, int[] a) { return a.length == 0 ? 0 : a[Math.abs(x) % a.length]; } // warning: index

  static String readView(List<String> xs) { if (xs.size() < 2) return ""; xs.subList(0, 2).size(); return xs.get(0); }
  static String clearedView(List<String> xs) { if (xs.size() < 2) return ""; xs.subList(0, 2).clear(); return xs.get(0); } // warning: library
  static int clearedKeys(Map<String, String> m) { if (m.isEmpty()) return 0; m.keySet().clear(); return 1 / m.size(); } // warning: division
}
