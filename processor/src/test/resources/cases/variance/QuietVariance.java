import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** With only harmless downcasts in sight, refinements may be weakened. */
class QuietVariance {
  static final class Cell<T> implements Supplier<T> {
    T value;
    @Override public T get() { return value; }
  }

  sealed interface Result<T> {}
  record Ok<T>(T value) implements Result<T> {}
  record Failed<T>(String why) implements Result<T> {}

  static int peek(Supplier<Integer> source) {
    return source instanceof Cell<Integer> cell ? cell.value : source.get();
  }

  static int orZero(Result<Integer> result) {
    return result instanceof Ok<Integer> ok ? ok.value() : 0;
  }

  static int lookUp(Map<String, Integer> counts) { return counts.getOrDefault("a", 0); }

  static Optional<Integer> use(Cell<@Positive Integer> cell, Result<@Positive Integer> result,
      Map<String, @Positive Integer> counts, Optional<@Positive Integer> some) {
    peek(cell);
    peek(() -> 1);
    orZero(result);
    lookUp(counts);
    return some;
  }

  static Consumer<@Positive Integer> narrower(Consumer<Integer> sink) { return sink; }

  static Supplier<@Positive Integer> same(Slot<@Positive Integer> slot) { return slot; }
  static Supplier<Integer> unseen(Slot<@Positive Integer> slot) { return slot; } // error: return

  record Box<T>(T value) {
    T get() { return value; }
  }

  static int boxed() { return 1 / new Box<>(4).get(); }
}
