import dev.assay.qual.Positive;

/** A generated source file: its stores give contracts, and its own code is checked in full. */
@javax.annotation.processing.Generated("a tool")
final class Marked {
  private @Positive int size = 1;
  private int count;

  void setSize(int size) { this.size = size; }
  void shrink(int by) { size = Math.min(size, by); } // error: assignment
  void setCount(int count) { this.count = count; }
  void clearIf(boolean flag) { if (flag) { setCount(0); } }
  int share() { return 60 / count; } // warning: division

  static void zero(Marked marked) { marked.setSize(0); } // error: argument

  static int cleared(boolean flag) {
    Marked marked = new Marked();
    marked.setCount(1);
    marked.clearIf(flag);
    return 60 / marked.count; // warning: division
  }
}
