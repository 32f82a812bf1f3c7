import dev.assay.qual.*;

/** Where nothing wraps, a loop ends by the bounds that it tests, and not by those of its type. */
class Loops {
  static final int DAYS = 7;

  @Total static void inclusive() { for (int i = 1; i <= DAYS; i++) for (long j = 0; j < 24; j += 2) {} }
  @Total static void down() { for (int i = 3; i > -5; i--) {} }
  @Total static void unequal() { for (int i = 0; i != 12; i++) {} }
  @Total static void beyond(int n) { for (int i = 0; i < n + 5; i += 2) {} }
  @Total static void stepped(@Positive int step) { for (int i = 0; i < 100; i += step) {} }
  @Total static void doubled() { for (int i = 1; i < 1024; i *= 2) {} }
  @Total static void letters() { for (char c = 'a'; c <= 'z'; c++) {} }
  @Total static void after() { int i = 0; do { i++; } while (i < 12); }
  @Total static void broken() { int i = 0; while (true) { if (i >= 12) break; i++; } }
  @Total static int recursive(int n) { return n >= 12 ? 0 : recursive(n + 1); }

  @Total static void endless() { int i = 0; while (true) i++; } // error: termination
  @Total static void away() { for (int i = 0; i < 12; i--) {} } // error: termination
  @Total static void circling() { for (int i = 0; i < 12; i--) if (i < -5) i = 0; } // error: termination
  @Total static void missed() { for (int i = 1; i != 12; i = (i + 2) % 24) {} } // error: termination
  @Total static void stuck() { for (int i = 0; i < 12; i *= 2) {} } // error: termination
}
