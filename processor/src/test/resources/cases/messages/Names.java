import dev.assay.qual.*;
import java.util.List;

/** Each expression is one that could be typed at its place. */
class Names {
  enum Mode {
    FAST,
    SLOW
  }

  static final class Ratio {
    private final int below;

    Ratio(int below) {
      this.below = below;
    }

    int below() {
      return below;
    }
  }

  private int[] cells = {};
  private int next;

  @Requires("from <= to && to < next")
  void range(int from, int to) {}

  void arguments(Names other, int lo, int next) {
    other.range(lo, lo | 1); // error: precondition "lo <= (lo | 1) && (lo | 1) < other.next" !"where"
    range(0, next); // error: precondition "next < this.next"
  }

  static int character(char c, int[] table) {
    if (c < '@' || table.length != 64) return 0;
    return table[c]; // warning: index "c >= '@'" "c = '@'"
  }

  static String constants(String s) {
    return s.substring(0, 2); // warning: library "required: s.length() >= 2" !"0 <= 0"
  }

  static int stepped(int[] a, int i) {
    if (i < 0 || i >= a.length) return 0;
    int first = a[i++];
    return first + a[i++]; // warning: index "`i` may be outside `a`" "i <= a.length" "i = 1" !"old("
  }

  static int replaced(int x) {
    x = x - 5;
    return 1 / x; // warning: division "x = 5 at line 49, x = 0"
  }

  int merged(boolean grow, int[] more, int i) {
    if (grow) cells = more;
    return cells[i]; // warning: index "cells.length = 0" !" ? "
  }

  static int outOfScope(int[] a, int n) {
    int total = 0;
    {
      int hidden = a.length - 1;
      total += n - hidden;
    }
    return 1 / total; // warning: division !"hidden"
  }

  static int cast(Object o) {
    String s = (String) o;
    return s.charAt(1); // warning: library "s.length() = 0" !"o.length"
  }

  static int qualified(Mode mode, int n) {
    return mode == Mode.FAST ? 1 / n : 0; // warning: division !"== FAST"
  }

  static int manyFacts(int a, int b, int c, int d, int n) {
    if (n < a && n < b && n < c && n < d && n > -9) return 1 / n; // warning: division "n > -9"
    return 0;
  }

  static int reassigned(int a, int b) {
    if (a < 7) return 0;
    int first = a;
    a = b;
    return 1 / (first - 7); // warning: division "first >= 7" !"a >= 7"
  }

  static int getter(List<Ratio> all, Ratio r) {
    return all.size() / r.below(); // warning: division "r.below() = 0"
  }
}
