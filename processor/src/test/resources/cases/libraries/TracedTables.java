import java.util.function.Consumer;

class TracedTables {
  private static final byte[][] ORDER = {{0, 1}, {3, 2}};
  private static int pick(int[] four, byte[] order) { return four[order[0]]; }
  static int rows(int i) { byte[] row = ORDER[i & 1]; return pick(new int[4], row); }

  private static final byte[] SAFE = {0, 1};
  private static int mixed(int[] four, byte[] order) { return order.length == 0 ? 0 : four[order[0]]; } // warning: index
  static int twoCallers(byte[] any) { return mixed(new int[4], SAFE) + mixed(new int[4], any); }

  private static final int[] REFERRED = {1};
  private static void referred(int[] t) { for (int x : t) System.out.println(1 / x); } // warning: division
  static Consumer<int[]> reference() { referred(REFERRED); return TracedTables::referred; }

  private static final int[] CHANGED = {1};
  private static int changed(int[] t) { return 1 / t[0]; } // warning: division
  private static void change(int[] t) { t[0] = 0; }
  static int afterChange(Runnable r) { change(CHANGED); r.run(); return changed(CHANGED); }

  private static final int[][] REPLACED = {{1, 1}};
  private static int replaced(int[] row) { return row[1]; } // warning: index
  static void replace() { REPLACED[0] = new int[0]; }
  static int afterReplace() { return replaced(REPLACED[0]); }

  private static final int[] SHORT = {1, 2};
  private static final int[] LONG = {1, 2, 3};
  private final int[] chosen;
  private static final int[] LEAKED = {1};
  private final int[] shown;
  private static final int[] SPOILT = {1};
  private int[] scratch;
  TracedTables(boolean wide) { chosen = wide ? LONG : SHORT; shown = LEAKED; scratch = SPOILT; }
  int within() { return 1 / chosen[1]; }
  int beyond() { return chosen[2]; } // warning: index
  int unsigned(byte b) { return (b & 0xff) < chosen.length ? chosen[b] : 0; }
  int[] shown() { return shown; }
  static int leaked() { return 1 / LEAKED[0]; } // warning: division
  void spoil() { if (scratch.length > 0) scratch[0] = 0; }
  static int spoilt() { return 1 / SPOILT[0]; } // warning: division

  private static final int[] CHAINED = {1};
  private int[] first;
  int[] chain() { return first = CHAINED; }
  static int chained() { return 1 / CHAINED[0]; } // warning: division

  static final class Given {
    private final int[] table;
    Given(int[] table) { this.table = table; }
    Given() { this.table = SHORT; }
    int first() { return table[0]; } // warning: index
  }
}
