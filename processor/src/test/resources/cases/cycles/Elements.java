import dev.assay.qual.*;
import java.util.*;

class Elements {
  static final class Key {
    final Set<Key> seen = new HashSet<>();
    @Total public int hashCode() { return seen.contains(this) ? 1 : 0; } // error: termination
  }

  static final class Ordered implements Comparable<Ordered> {
    static final Map<Ordered, Integer> RANKS = new TreeMap<>();
    @Total static boolean isRanked(Ordered o) { return RANKS.containsKey(o); } // error: termination
    public int compareTo(Ordered other) { return isRanked(other) ? 1 : 0; }
  }

  static final class Part {
    static final Set<Whole> ALL = new HashSet<>();
    @Total public int hashCode() { return ALL.contains(new Whole(this)) ? 1 : 0; } // error: termination
  }

  record Whole(Part part) {}

  static final class Fine {
    final Map<String, Fine> named = new HashMap<>();
    final List<Fine> all = new ArrayList<>();
    @Total public int hashCode() { return named.containsKey("a") ? all.size() : List.of(this).size(); }
  }
}
