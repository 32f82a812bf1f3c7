import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

public class Gauge {
  public enum Level { LOW, HIGH }

  private final @HasSubsequence(subsequence = "this", from = "from", to = "to") int[] cells = new int[4];
  private final int from = 1, to = 3;

  public int get(@IndexFor("this") int i) { return cells[from + i]; }
  public static void low(@EnumVal("LOW") Level level) {}
  public static void spelt(char @StringVal("a") [] text) {}
  public static char pick(CharSequence text, @IndexFor("#1") int at) { return text.charAt(at); }
}
