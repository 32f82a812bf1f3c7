import dev.assay.qual.*;
import java.util.*;

class Patterns {
  record Box(int value) {
    @Total public int value() { return open(this); } // error: termination
  }

  @Total static int open(Object o) { return o instanceof Box(int v) ? v : 0; } // error: termination

  record Plain(int value) {
    @Total public int value() { return value; }
  }

  @Total static int read(Object o) { return o instanceof Plain(int v) ? v : 0; }
}
