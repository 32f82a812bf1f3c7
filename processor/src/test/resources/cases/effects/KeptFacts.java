import dev.assay.qual.*;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.stream.Stream;

class KeptFacts {
  int divisor;
  int other;
  private void touchOther() { other++; }
  private void touchDivisor() { divisor--; }
  private void viaCycle(int n) { if (n > 0) viaCycle(n - 1); else touchDivisor(); }
  private static KeptFacts make() { KeptFacts made = new KeptFacts(); made.divisor = 0; return made; }
  void overridable() {}
  @Effects(Effect.IO) void log() { System.out.println(); }

  int otherField() { if (divisor == 0) return 0; touchOther(); return 1 / divisor; }
  int sameField() { if (divisor == 0) return 0; touchDivisor(); return 1 / divisor; } // warning: division
  int throughRecursion() { if (divisor == 0) return 0; viaCycle(1); return 1 / divisor; } // warning: division
  int newObjectOnly() { if (divisor == 0) return 0; make(); return 1 / divisor; }
  int unknownOverride() { if (divisor == 0) return 0; overridable(); return 1 / divisor; } // warning: division
  int declaredNoWrites() { if (divisor == 0) return 0; log(); return 1 / divisor; }
  int otherFile() { if (divisor == 0) return 0; Callees.even(1); return 1 / divisor; }

  private static void clear(long[] a) { Arrays.fill(a, 0); }
  private static void clear(int[] a) { Arrays.fill(a, 0); }
  static int otherElements(int @NonEmpty [] a, long[] b) { if (a[0] == 0) return 0; clear(b); return 1 / a[0]; }
  static int sameElements(int @NonEmpty [] a, int[] b) { if (a[0] == 0) return 0; clear(b); return 1 / a[0]; } // warning: division
  static int viewedElements(byte @NonEmpty [] a, ByteBuffer b) { if (a[0] == 0 || !b.hasRemaining()) return 0; b.put((byte) 0); return 1 / a[0]; } // warning: division

  int quietCallback(List<String> xs) { if (divisor == 0) return 0; xs.forEach(x -> other++); return 1 / divisor; }
  int loudCallback(List<String> xs) { if (divisor == 0) return 0; xs.forEach(x -> divisor = 0); return 1 / divisor; } // warning: division
  int lateCallback(List<String> xs) { Stream<String> s = xs.stream().filter(x -> divisor-- > 0); if (divisor == 0) return 0; s.count(); return 1 / divisor; } // warning: division
  static int capturedArray(List<String> xs) { int[] cell = {1}; xs.forEach(x -> Arrays.fill(cell, 0)); return 1 / cell[0]; } // warning: division

  private static void drop(List<String> xs) { xs.clear(); }
  String listKept(@NonEmpty List<String> xs) { touchOther(); return xs.get(0); }
  String listChanged(@NonEmpty List<String> xs, List<String> ys) { drop(ys); return xs.get(0); } // warning: library
}
