import dev.assay.qual.*;

class RecordPatterns {
  static int counter;
  record Plain(int value) {}
  record Counted(int value) { @Override public int value() { return counter++; } }
  record Box(Object content) {}

  @Pure static int plain(Object o) { return o instanceof Box(Plain(int v)) ? v : 0; }
  @Pure static int counted(Object o) { return o instanceof Box(Counted(int v)) ? v : 0; } // error: effect "STATE" "Counted.value"
  @Pure static int guard(Object o) { return switch (o) { case Plain(int v) when v > 0 -> v; default -> 0; }; }
  @Pure static int loudGuard(Object o) { return switch (o) { case Plain p when new Counted(1).value() > 0 -> 1; default -> 0; }; } // error: effect "STATE"
}
