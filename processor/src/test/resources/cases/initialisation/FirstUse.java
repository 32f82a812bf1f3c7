/** The first use of a class runs its initialisers, and those of its supertypes. */
class FirstUse {
  static int free;
  static int[] cells = new int[1];

  static int take() { return free = 0; }

  interface WithDefault { int TAKEN = take(); default void run() {} }

  interface Plain { int TAKEN = take(); }

  static class Eager implements WithDefault {}

  static class Idle implements Plain {}

  enum Mode { ON; Mode() { free = 0; } }

  static class Indirect { static final Object MODE = Mode.ON; }

  static class Clears { static Object done; static { if (cells.length > 0) cells[0] = 0; } }

  static int byInterface() {
    if (free == 0) return 0;
    new Eager();
    return 1 / free; // warning: division
  }

  static int notByPlainInterface() {
    if (free == 0) return 0;
    new Idle();
    return 1 / free;
  }

  static int byValues() {
    if (free == 0) return 0;
    Mode.values();
    return 1 / free; // warning: division
  }

  static int byItsClass() {
    if (free == 0) return 0;
    java.util.EnumSet.allOf(Mode.class);
    return 1 / free; // warning: division
  }

  static int byAnotherInitialiser() {
    if (free == 0) return 0;
    Object mode = Indirect.MODE;
    return 1 / free; // warning: division
  }

  static int ofAnElement(int[] any) {
    if (any.length == 0 || any[0] == 0) return 0;
    Object done = Clears.done;
    return 1 / any[0]; // warning: division
  }
}
