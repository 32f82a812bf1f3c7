import dev.assay.qual.*;
import java.util.*;
import java.util.stream.Stream;

/** A stream's iterator runs the stream. */
final class Stepped {
  private int left = 1;
  private final Iterator<Integer> clearing = Stream.generate(() -> left = 0).iterator();
  private final Iterator<Integer> plain = List.of(1).iterator();

  int passed(Iterator<Integer> any) {
    if (left == 0) return 0;
    any.hasNext();
    return 100 / left; // warning: division
  }

  int untouched() {
    if (left == 0) return 0;
    plain.hasNext();
    return 100 / left;
  }

  @Pure boolean hidesWrite() {
    return clearing.hasNext(); // error: effect
  }

  @Total boolean mayNotEnd() {
    return clearing.hasNext(); // error: total
  }

  @Pure @Total boolean ends(List<Integer> all) {
    for (Integer each : all) {}
    return plain.hasNext() && all.iterator().hasNext();
  }
}
