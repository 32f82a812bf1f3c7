import dev.assay.qual.*;
import java.util.*;

/** An exception can carry an argument to a handler, which may then write to it. */
class ThrownArguments {
  private static final int[] TO_CLASS_FILE = {1};
  private static final int[] TO_OVERRIDE = {1};
  private static final int[] THROWN_HERE = {1};
  private static final int[] THROUGH_HELPER = {1};
  private static final int[][] ROWS = {{1}};
  private static final int[] CHECKED = {1};
  private static final int[] COUNTED = {1};

  static void hand(Judge judge) {
    Roster.refuse(TO_CLASS_FILE);
    judge.judge(TO_OVERRIDE);
    pass(THROUGH_HELPER);
    Judge.refuseRow(ROWS);
    Judge.check(CHECKED);
    Roster.count(COUNTED);
    throw new Roster.Refusal(THROWN_HERE);
  }

  private static void pass(int[] data) { int[] same = data; Roster.refuse(same); }

  static int classFile() { return 1 / TO_CLASS_FILE[0]; } // warning: division
  static int override() { return 1 / TO_OVERRIDE[0]; } // warning: division
  static int here() { return 1 / THROWN_HERE[0]; } // warning: division
  static int helper() { return 1 / THROUGH_HELPER[0]; } // warning: division
  static int row() { return ROWS[0].length > 0 ? 1 / ROWS[0][0] : 0; } // warning: division
  static int checked() { return 1 / CHECKED[0]; }
  static int counted() { return 1 / COUNTED[0]; }

  static void refined(@Positive int[] sizes) {
    Judge.check(sizes);
    Roster.refuse(sizes); // error: argument
  }
}

interface Judge {
  @Effects(Effect.EXCEPTION) void judge(int[] data);

  @Effects(Effect.EXCEPTION)
  static void check(int[] data) { if (data.length == 0) throw new IllegalArgumentException(); }

  @Effects(Effect.EXCEPTION)
  static void refuseRow(int[][] rows) { for (int[] row : rows) Roster.refuse(row); }
}
