import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** Each way of changing an owned collection or array has the invariant checked again. */
class OwnedChanges {
  static final class Names {
    private final @NonEmpty List<String> names = new ArrayList<>(List.of("root"));

    void throughLocal() { List<String> same = names; same.clear(); } // error: invariant
    void throughAssignedLocal(List<String> other, boolean own) { List<String> any = other; if (own) any = names; any.clear(); } // error: invariant
    void throughChoice(List<String> other, boolean own) { (own ? names : other).clear(); } // error: invariant
    void throughViewOfView() { names.subList(0, 1).subList(0, 1).clear(); } // error: invariant
    void throughIterator() { Iterator<String> it = names.iterator(); it.next(); it.remove(); } // error: invariant
    void throughKeptView() { List<String> head = names.subList(0, 1); first(); head.clear(); } // error: invariant
    void inLoop(int n) { List<String> same = names; for (int i = 0; i < n; i++) same.remove("root"); } // error: invariant
    void byUnknownTest(Predicate<String> test) { names.removeIf(test::test); } // error: invariant
    void byUnknownTestOnView(Predicate<String> test) { names.subList(0, 1).removeIf(test); } // error: invariant

    void refill() { List<String> same = names; same.clear(); same.add("root"); }
    void grow(String name) { List<String> same = names; same.add(name); }
    void sort(Comparator<String> order) { names.sort(order); }
    void rename(UnaryOperator<String> change) { names.replaceAll(change); }
    String first() { return names.get(0); }
    String firstByIterator() { Iterator<String> it = names.iterator(); return it.next(); }
    String[] copy() { return names.toArray(new String[0]); }
    List<String> shown() { return Collections.unmodifiableList(names); }
    long count() { return names.stream().count(); }
    int letters() { return lettersIn(names); }

    private static int lettersIn(List<String> words) { return words.isEmpty() ? 0 : words.get(0).length(); }
  }

  @Invariant("ages.size() > 0")
  static final class Ages {
    private final TreeMap<String, Integer> ages = new TreeMap<>();

    Ages() { ages.put("root", 1); }

    void throughKeys() { ages.keySet().clear(); } // error: invariant
    void throughValues() { ages.values().remove(1); } // error: invariant
    void throughRange(String to) { ages.headMap(to, true).clear(); } // error: invariant
    void throughDescending() { ages.descendingMap().entrySet().clear(); } // error: invariant
    void byFunction(BiFunction<String, Integer, Integer> f) { ages.compute("root", f); } // error: invariant

    void byAddingFunction(Function<String, Integer> f) { ages.computeIfAbsent("leaf", f); }
  }

  @Invariant("items.size() <= 9")
  static final class Few {
    private final List<String> items = new ArrayList<>();

    void throughListIterator() { items.listIterator().add("more"); } // error: invariant

    void prune(Predicate<String> test) { items.removeIf(test); }
  }

  @Invariant("cache.size() <= 9")
  static final class Cache {
    private final Map<String, String> cache = new HashMap<>();

    void unguarded(Function<String, String> load) { cache.computeIfAbsent("key", load); } // error: invariant

    void guarded(Function<String, String> load) { if (cache.size() < 9) cache.computeIfAbsent("key", load); }
  }

  @Invariant("text.length() > 0")
  static final class Text {
    private final StringBuilder text = new StringBuilder("a");

    void throughChain() { text.append("b").setLength(0); } // error: invariant

    void print(Object any) { text.append(any); }
  }

  @Invariant("bytes.length == 1 && bytes[0] > 0")
  static final class Bytes {
    private final byte[] bytes = {1};

    void throughBuffer() { java.nio.ByteBuffer.wrap(bytes).put((byte) 0); } // error: invariant

    byte read() { return java.nio.ByteBuffer.wrap(bytes).get(0); }
  }

  @Invariant("cells.length == 1 && cells[0] > 0")
  static final class Cell {
    private final int[] cells = {1};

    void zero() { int[] same = cells; same[0] = 0; } // error: invariant

    void two() { int[] same = cells; same[0] = 2; }
  }
}
