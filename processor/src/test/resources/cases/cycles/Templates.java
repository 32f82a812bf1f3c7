import dev.assay.qual.*;
import java.util.*;

class Templates {
  static final class Empty extends AbstractList<String> {
    @Total public int size() { return isEmpty() ? 0 : 1; } // error: termination
    public String get(int i) { return ""; }
  }

  static final class Fine extends AbstractList<String> {
    private final List<String> items = new ArrayList<>();
    @Total public int size() { return items.size(); }
    @Total public String get(int i) { return isEmpty() ? "" : "a"; }
  }

  static final class Counted extends ArrayList<String> {
    @Total public boolean add(String s) { return size() > 3 || super.add(s); }
  }
}
