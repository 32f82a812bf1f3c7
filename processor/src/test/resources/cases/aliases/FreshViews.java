import dev.assay.qual.*;
import java.util.*;

/** A write through a view or an alias is an effect unless what it reaches is new. */
class FreshViews {
  @Pure static void viewOfNew() { new ArrayList<>(List.of(1)).subList(0, 1).clear(); }
  @Pure static void viewOfOld(List<Integer> old) { old.subList(0, 0).clear(); } // error: effect
  @Pure static void wrapsOld(Integer[] old) { Arrays.asList(old).clear(); } // error: effect

  @Pure static void newRowByAlias() {
    int[][] grid = new int[1][1];
    int[][] same = grid;
    same[0] = new int[2];
    if (grid[0].length > 0) grid[0][0] = 1;
  }

  @Pure static void oldRowByAlias(int[] old) {
    int[][] grid = new int[1][1];
    int[][] same = grid;
    same[0] = old;
    if (grid[0].length > 0) grid[0][0] = 1; // error: effect
  }

  @Pure static void oldValueByView(List<Integer> old) {
    List<List<Integer>> lists = new ArrayList<>();
    lists.subList(0, 0).add(old);
    if (lists.size() > 0) lists.get(0).add(1); // error: effect
  }
}
