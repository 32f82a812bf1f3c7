import dev.assay.qual.*;
import java.util.*;

class Reads {
  static class Bean {
    private int count;
    private boolean open;
    private @Positive int shards = 4;
    private volatile int pending;
    private List<String> tags = new ArrayList<>();

    int getCount() { return this.count; }
    boolean isOpen() { return open; }
    int getShards() { return shards; }
    int getPending() { return pending; }
    synchronized int getLocked() { return count; }
    int getNext() { return count + 1; }
    List<String> getTags() { return tags; }
    void setCount(int to) { count = to; }
    void setOpen(boolean to) { open = to; }
    final void reset() { count = 0; }
    int share() { return getCount() == 0 ? 0 : 100 / count; }
  }

  static class Child extends Bean {
    int viaSuper() { return super.getCount() == 0 ? 0 : 100 / getCount(); }
  }

  static class Narrowing extends Bean {
    @Override ArrayList<String> getTags() { return (ArrayList<String>) super.getTags(); }
  }

  static String narrowed(Narrowing n) { return n.getTags().isEmpty() ? "" : n.getTags().get(0); }
  static int twice(Bean b) { return b.getCount() == 0 ? 0 : 100 / b.getCount(); }
  static int untested(Bean b) { return 100 / b.getCount(); } // warning: division
  static int another(Bean a, Bean b) { return a.getCount() == 0 ? 0 : 100 / b.getCount(); } // warning: division
  static int inherited(Child c) { return c.getCount() > 0 ? 100 / c.getCount() : 0; }
  static int refined(Bean b) { return 100 / b.getShards(); }
  static int flag(Bean b) { int n = b.isOpen() ? 1 : 0; return b.isOpen() ? 100 / n : 0; }
  static int racy(Bean b) { return b.getPending() == 0 ? 0 : 100 / b.getPending(); } // warning: division
  static int locked(Bean b) { return b.getLocked() == 0 ? 0 : 100 / b.getLocked(); } // warning: division
  static int computed(Bean b) { return b.getNext() == 0 ? 0 : 100 / b.getNext(); } // warning: division

  static int writtenThroughAlias(Bean a, Bean b) {
    if (a.getCount() == 0) return 0;
    b.reset();
    return 100 / a.getCount(); // warning: division
  }

  static int afterUnknownCode(Bean b, Runnable r) {
    if (b.getCount() == 0) return 0;
    r.run();
    return 100 / b.getCount(); // warning: division
  }

  static String forgetsNothing(Bean b, List<String> names) {
    return names.isEmpty() ? "" : b.getCount() + names.get(0);
  }

  static String cleared(Bean b, List<String> other) {
    if (b.getTags().isEmpty()) return "";
    other.clear();
    return b.getTags().get(0); // warning: library
  }

  static int loop(Bean b) {
    int sum = 0;
    for (int i = 0; i < b.getTags().size(); i++) sum += b.getTags().get(i).length();
    return sum;
  }

  static int depth(Bean b, int n) { return n <= 0 ? b.getCount() : depth(b, n - 1); }

  static String throughSummary(Bean b, List<String> names) {
    return names.isEmpty() ? "" : depth(b, 3) + names.get(0);
  }

  @Requires("b.getCount() > 0")
  static int guarded(Bean b) { return 100 / b.getCount(); }
  static int meets(Bean b) { return b.getCount() > 0 ? guarded(b) : 0; }
  static int misses(Bean b) { return b.getCount() >= 0 ? guarded(b) : 0; } // error: precondition

  @Pure static int impure(Bean b) { return b.getCount(); } // error: effect

  static class Early {
    private final @Positive int parts;

    Early() {
      int early = getParts(); // error: assignment
      parts = 3;
    }

    int getParts() { return parts; }
  }
}
