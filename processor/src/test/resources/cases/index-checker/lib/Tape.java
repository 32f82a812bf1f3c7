import org.checkerframework.checker.index.qual.*;
import org.checkerframework.common.value.qual.*;

public class Tape {
  private final int @SameLen("this") [] cells;
  public int[] marks = new int[4];
  public @IndexFor("marks") int mark;
  private final @IndexFor("cells") int head;

  public Tape(@Positive int size, @IndexFor("cells") int head) { cells = new int[size]; this.head = head; }
  public @LengthOf("this") int size() { return cells.length; }
  public int get(@IndexFor("this") int i) { return cells[i]; }
  public @PolyIndex int traced(@PolyIndex int i) { return i; }
}
