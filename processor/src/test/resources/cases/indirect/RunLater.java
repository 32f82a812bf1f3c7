import dev.assay.qual.*;
import java.io.*;
import java.util.*;
import java.util.function.Supplier;

/** A library method runs, and throws from, the code behind its operands. */
class RunLater {
  static int left = 1;

  static final class Draining implements Iterator<Short> {
    @Override public boolean hasNext() { return left > 0; }
    @Override public Short next() { left = 0; return 1; }
  }

  static int drained() {
    Iterable<Short> once = () -> new Draining();
    if (left == 0) return 0;
    once.forEach(each -> {});
    return 100 / left; // warning: division
  }

  static int untouched(List<String> names) {
    if (left == 0) return 0;
    names.forEach(each -> {});
    return 100 / left;
  }

  static final class Owner {
    private final @NonEmpty List<String> names = new ArrayList<>(List.of("a"));

    void thrown(Optional<String> name) {
      names.clear();
      name.or(() -> { throw new IllegalArgumentException(); }); // error: invariant
      names.add("b");
    }

    void returned(Optional<String> name) {
      names.clear();
      name.or(() -> Optional.empty());
      names.add("b");
    }
  }

  static final class Ranks {
    private final Set<Long> seen = new TreeSet<>((a, b) -> rank());

    @Total int rank() { seen.add(1L); return 0; } // error: termination
  }

  static final class Plain {
    private final Set<Byte> seen = new TreeSet<>((Byte a, Byte b) -> 0);

    @Total int rank() { seen.add((byte) 1); return 0; }
  }
}
