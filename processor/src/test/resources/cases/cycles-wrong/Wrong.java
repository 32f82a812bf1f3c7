import dev.assay.qual.*;
import java.util.*;

/** Each of these would put the correct implementations of its interface on a cycle too. */
class Wrong {
  static final class ByHelper implements Shape {
    public int size() { return Shape.measure(this); } // error: termination
  }

  static final class ByWrapper implements Shape {
    public int size() { return Shape.boxed(this).size(); } // error: termination
  }

  static final class Same implements Walk.Step {
    public int at(int n) { return Walk.same(this, n); } // error: termination
  }

  static final class Key {
    static final Set<Object> ALL = new HashSet<>();
    @Total public int hashCode() { return Walk.has(ALL, this) ? 1 : 0; } // error: termination
  }

  static final class Copied extends AbstractCollection<String> {
    @Total public int size() { return new ArrayList<>(this).size(); } // error: termination
    public Iterator<String> iterator() { return Collections.emptyIterator(); }
  }

  static final class Looped extends AbstractList<String> {
    @Total public int size() {
      List<String> self = this;
      for (String s : self) return 1; // error: termination
      return 0;
    }
    public String get(int i) { return ""; }
  }

  static final class Viewed extends AbstractMap<String, String> {
    @Total public int size() { return keySet().size(); } // error: termination
    public Set<Entry<String, String>> entrySet() { return Set.of(); }
  }
}
