import dev.assay.qual.*;
import java.time.DayOfWeek;
import java.util.List;
import lib.Lib;

/** Each pair of methods needs one thing from lib.jar or lib.astub. */
class Client {
  void getter(Lib lib) { if (lib.used() < 10) lib.use(); }
  void noGetter(Lib lib) { lib.use(); } // error: precondition

  @Refined("_ <= 10") int invariant(Lib lib) { return lib.used(); }
  @Refined("_ <= 9") int beyondInvariant(Lib lib) { return lib.used(); } // error: return

  @Requires("lib.used() == 0") void twice(Lib lib) { lib.use(); lib.use(); }
  @Requires("lib.used() == 9") void tooOften(Lib lib) { lib.use(); lib.use(); } // error: precondition

  @Total void definition() { Lib.pair(4); }
  void odd() { Lib.pair(5); } // error: argument

  void staticImport() { Lib.small(127); }
  void large() { Lib.small(128); } // error: argument

  void typeImport() { Lib.workday(DayOfWeek.MONDAY); }
  void sunday() { Lib.workday(DayOfWeek.SUNDAY); } // error: argument

  void parameterName() { Lib.at(new int[2], 1); }
  void outside() { Lib.at(new int[2], 2); } // error: argument

  void typeArgument(List<@Positive Integer> values) { Lib.all(values); }
  void plain(List<Integer> values) { Lib.all(values); } // error: argument

  @Positive int component() { return new Lib.Span(0, 3).to(); }
  void reversed() { new Lib.Span(3, 0); } // error: argument

  int stubResult(java.util.zip.Deflater deflater) { return 1 / deflater.getAdler(); }
  void stubGuard(java.util.zip.Deflater deflater) { deflater.setLevel(10); } // warning: library

  class Inner { int[] sized(int n) { return new int[n]; } } // warning: size
  @Positive int next(@Positive int n) { return n + 1; } // error: overflow

  int sum(int[] values) {
    int total = 0;
    for (int i = 0; i < values.length; i++) total += values[i];
    return total;
  }
}
