import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

class IndexChecker {
  static final class Row {
    private final int[] cells;
    private @IndexOrHigh("cells") int cursor;

    Row(@NonNegative int width) { cells = new int[width]; }
    @LengthOf("this") @org.checkerframework.dataflow.qual.Pure int width() { return cells.length; }
    int at(@IndexFor("this") int i) { return cells[i]; }
    int next() { return cursor < cells.length ? cells[cursor++] : 0; }
  }

  static int first(Row row) { return row.width() > 0 ? row.at(0) : 0; }
  static int blind(Row row) { return row.at(0); } // error: argument
  static int dot(int[] a, int @SameLen("#1") [] b) { int s = 0; for (int i = 0; i < a.length; i++) s += a[i] * b[i]; return s; }
  static int second(int @MinLen(2) [] a) { return a[1]; }
  static int third(int @MinLen(2) [] a) { return a[2]; } // warning: index
  static int pair(int[] a, @NonNegative @LTLengthOf(value = "#1", offset = "1") int i) { return a[i] + a[i + 1]; }
  static @IndexOrLow("#1") int find(String s) { return s.indexOf('x'); }
  static @IndexFor("#1") int mustFind(String s) { return s.indexOf('x'); } // error: return
}
