import java.util.List;

/** What made Assay forget a fact, and the twins in which no fact was ever known. */
class Lost {
  interface Log {
    void info(String text);
  }

  static class Counter {
    int hits;
    volatile int shared;
    private int[] cells = {};

    int size() {
      hits++;
      return cells.length;
    }
  }

  static String unknownCall(List<String> names, Log log) {
    if (names.isEmpty()) return "";
    log.info("first");
    return names.get(0); // warning: library "`log.info` at line 22 may change `names.size()`; it has no contract"
  }

  static String neverTested(List<String> names, Log log) {
    log.info("first");
    return names.get(0); // warning: library !"lost:" !"help:"
  }

  static String knownChange(List<String> names) {
    if (names.isEmpty()) return "";
    names.remove(0);
    return names.get(0); // warning: library !"lost:"
  }

  static int inLoop(Counter c, Log log, int n) {
    if (c.hits == 0) return 0;
    for (int i = 0; i < n; i++) {
      log.info("again");
    }
    return n / c.hits; // warning: division "`log.info` at line 40 may change `c.hits`"
  }

  static int aliased(Counter a, Counter b) {
    if (a.hits == 0) return 0;
    b.hits = 0;
    return 1 / a.hits; // warning: division "the write at line 47 may change `a.hits`" "may be the same object"
  }

  static int askedTwice(Counter c) {
    return c.size() > 0 ? 1 / c.size() : 0; // warning: division "`c.size()` can be overridden"
  }

  static int readTwice(Counter c) {
    return c.shared > 0 ? 1 / c.shared : 0; // warning: division "`c.shared` is volatile"
  }

  static Runnable later(Counter c) {
    if (c.hits == 0) return null;
    return () -> System.out.println(1 / c.hits); // warning: division "runs later, and `c.hits` may"
  }
}
