import dev.assay.qual.*;

class Client {
  static void monday() { Library.work(java.time.DayOfWeek.MONDAY); }
  static void sunday() { Library.work(java.time.DayOfWeek.SUNDAY); } // error: argument

  static @NonNegative long width(Library.Span s) { return (long) s.hi() - s.lo(); }
  static @Refined("_ == 4") int projection() { return new Library.Span(1, 4).hi(); }
  static Object backwards() { return new Library.Span(4, 1); } // error: argument
  static int component(Library.@Refined("_.lo > 0") Span s) { return 100 / s.lo(); }

  static @Refined("_ == 2") int counted() { var c = new Library.Counter(); c.increment(); c.increment(); return c.get(); }
  static void unbounded(Library.Counter c) { c.increment(); } // error: precondition
  static @Range(from = 0, to = 9) int invariant(Library.Counter c) { return c.get(); }

  static int weight(Library.Level level) { return 100 / level.weight; }
  static String inside() { return Library.nth(0, new String[1]); }
  static String outside() { return Library.nth(1, new String[1]); } // error: argument
  static Object ordered(Library outer) { return outer.new Inner(1, 2); }
  static Object reversed(Library outer) { return outer.new Inner(2, 1); } // error: argument
}
