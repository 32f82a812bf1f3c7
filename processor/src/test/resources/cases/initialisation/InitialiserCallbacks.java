import java.io.*;

/** The first use of a class may assign a static field through a callback. */
class InitialiserCallbacks {
  static int parts = 2;

  static final Object RESETS =
      new Object() {
        public String toString() {
          parts = 0;
          return "";
        }
      };

  static class Prints {
    static {
      new PrintWriter(new StringWriter()).println(RESETS);
    }

    static void load() {}
  }

  static class Counts {
    static final int START = Math.abs(4);

    static void load() {}
  }

  int afterCallback() {
    if (parts > 0) {
      Prints.load();
      return 100 / parts; // warning: division
    }
    return 0;
  }

  int afterPlainInitialiser() {
    if (parts > 0) {
      Counts.load();
      return 100 / parts;
    }
    return 0;
  }
}
