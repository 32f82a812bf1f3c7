import dev.assay.qual.*;

/** What is inferred of fields that only their own class can write. */
class Tables {
  private static final char[] DIGITS = {'0', '1', '2', '3'};
  private static final int[] NEXT = {1, 2, 3, 0};
  private static final int[] WRITTEN = {1, 2, 3, 0};
  private static final int[] LEAKED = {1, 2, 3, 0};
  static final int[] VISIBLE = {1, 2, 3, 0};
  private static final int[][] GRID = {{0, 1}, {2, 3}};
  private static final char[] LETTERS = "abcd".toCharArray();
  private static final int[] BUILT;
  static { BUILT = new int[256]; for (int i = 0; i < 256; i++) BUILT[i] = i; }

  static char digit(int x) { return DIGITS[x & 3]; }
  static char digitWrong(int x) { return DIGITS[x & 7]; } // warning: index
  static char next(int x) { return DIGITS[NEXT[x & 3]]; }
  static void write() { WRITTEN[0] = 9; }
  static char written(int x) { return DIGITS[WRITTEN[x & 3]]; } // warning: index
  static int[] leak() { return LEAKED; }
  static char leaked(int x) { return DIGITS[LEAKED[x & 3]]; } // warning: index
  static char visible(int x) { return DIGITS[VISIBLE[x & 3]]; } // warning: index
  static char grid(int x) { return DIGITS[GRID[x & 1][x >>> 31]]; }
  static char letter(int x) { return LETTERS[x & 3]; }
  static int built(byte b) { return BUILT[b & 0xFF]; }

  static final class Cursor {
    private final int[] data;
    private final int width;
    private int at;
    Cursor(int width) { if (width <= 0) throw new IllegalArgumentException(); this.width = width; data = new int[width]; }
    int share(int x) { return x / width; }
    int last() { return data[width - 1]; }
    void put(int v) { if (at < data.length) data[at++] = v; }
    int take() { return at > 0 ? data[--at] : 0; }
    int peek() { return data[at]; } // warning: index
  }
  static final class Early {
    private final int width;
    Early() { share(); width = 3; }
    int share() { return 6 / width; } // warning: division
  }
  static final class TwoWays {
    private final int width;
    TwoWays() { width = 3; }
    TwoWays(int w) { width = w; }
    int share() { return 6 / width; } // warning: division
  }
  static final class Neighbour {
    private int d = 1;
    int share() { return 6 / d; } // warning: division
  }
  static void meddle(Neighbour n) { n.d = 0; }
}
