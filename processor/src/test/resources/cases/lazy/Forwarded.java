import java.util.*;

/** The program's own view changes with what it shows, though no other code holds it. */
class Forwarded {
  static final class View extends AbstractList<Integer> {
    private final List<Integer> base;
    View(List<Integer> base) { this.base = base; }
    @Override public int size() { return base.size(); }
    @Override public Integer get(int i) { return base.get(Objects.checkIndex(i, base.size())); }
  }

  static final class Letters extends AbstractList<Integer> {
    private final StringBuilder text;
    Letters(StringBuilder text) { this.text = text; }
    @Override public int size() { return text.length(); }
    @Override public Integer get(int i) { return 1; }
  }

  static int ofText(StringBuilder text) {
    List<Integer> view = new Letters(text);
    if (view.isEmpty()) return 0;
    text.setLength(0);
    return 100 / view.size(); // warning: division
  }

  static int ofOtherText(StringBuilder text) {
    List<Integer> view = new Letters(text);
    if (view.isEmpty()) return 0;
    new StringBuilder().setLength(0);
    return 100 / view.size();
  }

  static int removed() {
    List<Integer> base = new LinkedList<>(List.of(2, 1));
    List<Integer> view = new View(base);
    if (view.isEmpty()) return 0;
    for (Iterator<Integer> each = base.iterator(); each.hasNext(); ) { each.next(); each.remove(); }
    return 100 / view.size(); // warning: division
  }

  static int cleared() {
    List<Integer> base = new LinkedList<>(List.of(2, 1));
    List<Integer> view = new View(base);
    if (view.isEmpty()) return 0;
    base.clear();
    return 100 / view.size(); // warning: division
  }

  static int unknown(List<Integer> base, Runnable task) {
    View view = new View(base);
    if (view.size() == 0) return 0;
    task.run();
    return 100 / view.size(); // warning: division
  }

  static int untouched(List<Integer> base) {
    List<Integer> view = new View(base);
    if (view.isEmpty()) return 0;
    base.size();
    return 100 / view.size();
  }
}
