import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

/** A polymorphic result has the qualifiers that all marked arguments share, and must earn them. */
class Polymorphic {
  @PolyLowerBound int larger(@PolyLowerBound int a, @PolyLowerBound int b) { return Math.max(a, b); }
  @PolyLowerBound int next(@PolyLowerBound int a) { return a + 1; }
  @PolyLowerBound int previous(@PolyLowerBound int a) { return a - 1; } // error: return
  @PolyUpperBound int lower(@PolyUpperBound int a) { return a - 1; }
  @PolyUpperBound int higher(@PolyUpperBound int a) { return a + 1; } // error: return
  @PolyIndex int either(boolean first, @PolyIndex int a, @PolyIndex int b) { return first ? a : b; }
  @PolyIndex int unmarked(@PolyIndex int a, int b) { return b; } // error: return
  @PolyIndex Integer boxed(@PolyIndex int a) { return a; }
  @PolyIndex int unboxed(@PolyIndex Integer a) { return a; }
  @PolyIndex long wide(@PolyIndex int result) { @PolyIndex int copy = result; return copy; }
  int @PolySameLen [] blank(int @PolySameLen [] a) { return new int[a.length]; }
  int @PolySameLen [] sum(int @PolySameLen [] a, int @PolySameLen [] b) { return new int[a.length]; }
  int @PolySameLen [] longer(int @PolySameLen [] a) { return new int[a.length + 1]; } // error: return
  int @PolyLength [] copy(int @PolyLength [] a) { return a.clone(); }
  char @PolyLength [] letters(@PolyLength String s) { return s.toCharArray(); }
  <T> T @PolyLength [] same(T @PolyLength [] a) { return a; }
  @PolyValue int value(@PolyValue int a) { return a; }
  @PolyValue double real(@PolyValue double a) { return a; }
  @PolyValue boolean truth(@PolyValue boolean a) { return a; }
  @PolyValue String text(@PolyValue String a) { return a; }
  @PolyValue String trimmed(@PolyValue String a) { return a.trim(); } // error: return
  <T> @PolyValue T any(@PolyValue T a) { return a; }
  @PolyLowerBound int first(@PolyLowerBound int a, @PolyLowerBound int @MinLen(1) [] rest) { return rest[0]; }

  int bounds(int[] a, @IndexFor("#1") int i, @IndexFor("#1") int j, @Positive int p, boolean c) {
    return a[either(c, i, j)] + a[unboxed(boxed(i))] + 1 / larger(p, next(p));
  }

  int oneUnknown(int[] a, @IndexFor("#1") int i, int j) { return a[either(true, i, j)]; } // warning: index
  int lowerOnly(int[] a, @IndexFor("#1") int i) { return a[next(i)]; } // warning: index
  int upperOnly(int[] a, @IndexFor("#1") int i) { return a[lower(i)]; } // warning: index
  int elements(int @MinLen(1) [] a) { return 1 / first(1, a); } // warning: division

  int lengths(int[] a, int @SameLen("#1") [] b, @IndexFor("#1") int i, int @MinLen(2) [] two) {
    int @SameLen("a") [] kept = blank(a);
    int @MinLen(2) [] still = copy(two);
    return kept[i] + sum(a, b)[i] + still[1] + letters("ab")[1];
  }

  int unlike(int[] a, int[] b, @IndexFor("#2") int i) { return sum(a, b)[i]; } // warning: index

  void values(@IntVal({1, 3}) int odd) {
    @IntVal({1, 3}) int still = value(odd);
    @StringVal("a") String a = text("a");
    @StringVal("a") String b = any("a");
    @DoubleVal(0.5) double half = real(0.5);
    @IntVal(1) int one = value(odd); // error: assignment
  }

  static class Shrinking extends Polymorphic {
    @Override int next(int a) { return a - 1; } // error: return
  }
}
