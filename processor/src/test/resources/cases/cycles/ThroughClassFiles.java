import dev.assay.qual.*;
import java.util.*;

class ThroughClassFiles {
  record Pair(Shape a, Shape b) implements Shape {
    public int size() { return a.isEmpty() ? Shape.measure(b) : a.size(); }
  }

  static final class Down implements Walk.Step {
    public int at(int n) { return Walk.down(this, n) + Walk.zero(this); }
  }

  static final Walk.Visitor STOPS = node -> 0;
  static final Walk.Visitor AGAIN = node -> node.accept(ThroughClassFiles.AGAIN); // error: termination

  static final class Refilled extends Walk.Counter {
    public void tick() {
      if (left > 0) {
        left--;
        refill(); // error: termination
      }
    }
  }
}
