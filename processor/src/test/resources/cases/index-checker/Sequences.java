import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

import java.util.AbstractList;
import java.util.List;

/** Classes that the Index Checker's annotations make into sequences. */
class Sequences {
  static class Wrapper {
    private final int @SameLen("this") [] cells;

    Wrapper(@NonNegative int size) { cells = new int[size]; }
    @LengthOf("this") int size() { return cells.length; }
    int get(@IndexFor("this") int i) { return cells[i]; }
    int after(@IndexFor("this") int i) { return cells[i + 1]; } // warning: index
  }

  static class Padded extends Wrapper {
    Padded() { super(1); }
    @Override int size() { return 7; } // error: return
  }

  static int total(Wrapper w) {
    int sum = 0;
    for (int i = 0; i < w.size(); i++) { System.out.println(i); sum += w.get(i); }
    return sum;
  }

  static int past(Wrapper w) { return w.get(w.size()); } // error: argument

  interface Row {
    @LengthOf("this") int width();
    int at(@IndexFor("this") int i);
  }

  static class ArrayRow implements Row {
    private final int[] cells = new int[4];

    public @LengthOf("this") int width() { return cells.length; }
    public int at(@IndexFor("this") int i) { return cells[i]; }
  }

  static class RestlessRow implements Row {
    private @NonNegative int calls;

    public int width() { return calls++; } // error: effect
    public int at(int i) { return 0; }
  }

  static int last(Row row) { return row.width() > 0 ? row.at(row.width() - 1) : 0; }
  static int first(Row row) { return row.at(0); } // error: argument

  static class Stack {
    private final int[] items = new int[8];
    private @IndexOrHigh("items") int count;

    @LengthOf("this") int size() { return count; }
    int get(@IndexFor("this") int i) { return items[i]; }
    void clear() { count = 0; }
    void push(int item) { if (count < items.length) items[count++] = item; }
  }

  static int top(Stack s) { return s.size() > 0 ? s.get(s.size() - 1) : 0; }
  static int cleared(Stack s, @IndexFor("#1") int i) { s.clear(); return s.get(i); } // error: argument

  static class Names {
    private final List<String> names = new java.util.ArrayList<>();

    @LengthOf("this") int size() { return names.size(); }
    String get(@IndexFor("this") int i) { return names.get(i); }
  }

  static class Nameless {
    private final int @SameLen("this") [] cells = new int[2];

    int get(@IndexFor("this") int i) { return cells[i]; }
  }

  static class Slice {
    @HasSubsequence(subsequence = "this", from = "this.start", to = "this.end") int[] array;
    @IndexOrHigh("array") int start;
    @IndexOrHigh("array") int end;

    Slice(int[] array, @IndexOrHigh("#1") @LessThan("#3 + 1") int start, @IndexOrHigh("#1") int end) {
      this.array = array;
      this.start = start;
      this.end = end;
    }

    Slice(int[] array, @IndexOrHigh("#1") int start) { // error: invariant
      this.array = array;
      this.start = start;
      this.end = 0;
    }

    int get(@IndexFor("this") int i) { return array[start + i]; }
    int beyond(@IndexOrHigh("this") int i) { return array[start + i]; } // warning: index
  }

  static class IntList extends AbstractList<Integer> {
    final @HasSubsequence(subsequence = "this", from = "start", to = "end") int @MinLen(1) [] array;
    final @IndexFor("array") @LessThan("end") int start;
    final @Positive @LTEqLengthOf("array") int end;

    IntList(int @MinLen(1) [] array) { this(array, 0, array.length); }

    IntList(int @MinLen(1) [] array, @IndexFor("#1") @LessThan("#3") int start, @Positive @LTEqLengthOf("#1") int end) {
      this.array = array;
      this.start = start;
      this.end = end;
    }

    @Override public @Positive @LTLengthOf(value = {"this", "array"}, offset = {"-1", "start - 1"}) int size() { return end - start; }
    @Override public Integer get(@IndexFor("this") int index) { return array[start + index]; }

    @Override public @IndexOrLow("this") int indexOf(Object target) {
      for (int i = start; i < end; i++) if (target.equals(array[i])) return i - start;
      return -1;
    }
  }

  static int head(IntList list) { return list.isEmpty() ? 0 : list.get(0); }
  static int second(IntList list) { return list.get(1); } // error: argument

  static class Window {
    private final @HasSubsequence(subsequence = "part", from = "from", to = "to") int[] whole;
    private final int[] part;
    private final int from, to;

    Window(int[] whole, @IndexOrHigh("#1") int to) {
      this.whole = whole;
      this.part = new int[to];
      this.from = 0;
      this.to = to;
    }

    int original(@IndexFor("part") int i) { return part[i] + whole[from + i]; }
  }
}
