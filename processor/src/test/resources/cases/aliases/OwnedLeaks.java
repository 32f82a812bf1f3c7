import dev.assay.qual.*;
import java.util.*;

/** A collection is not owned if a way to change it gets out of its holder's methods. */
class OwnedLeaks {
  static final class ReturnsView {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    List<String> head() { List<String> view = items.subList(0, 0); return view; }
  }

  static final class ChangesAliasInLambda {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    Runnable later() { List<String> same = items; return () -> same.clear(); }
  }

  static final class ChangesAliasInInnerClass {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    Runnable later() {
      List<String> same = items;
      return new Runnable() { public void run() { same.clear(); } };
    }
  }

  static final class RefersToMutator {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    Runnable later() { Iterator<String> it = items.iterator(); return it::remove; }
  }

  static final class ChangesAnother {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    void drain(ChangesAnother other) { List<String> theirs = other.items; theirs.clear(); }
  }

  static final class HelperChanges {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    void reset() { wipe(items, 2); }

    private static void wipe(List<String> list, int n) { if (n > 0) wipe(list, n - 1); else list.clear(); }
  }

  static final class HelperGathers {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    void reset() { wipe(items); }

    private static void wipe(List<?>... lists) { for (List<?> each : lists) each.clear(); }
  }

  static final class SharesAsItAssigns {
    private @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    List<String> renew() { return items = new ArrayList<>(List.of("b")); }
  }

  static final class Casts {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "is shared"

    Object any() { return Object.class.cast(items); }
  }

  static class ClonedFarBelow {
    private final @NonEmpty List<String> items = new ArrayList<>(List.of("a")); // error: predicate "a clone of the subclass"
  }

  interface Copyable extends Cloneable {}

  static class Between extends ClonedFarBelow {}

  static final class Below extends Between implements Copyable {}

  static final class CloneOfCompiled extends Roster implements Cloneable {} // error: invariant "a clone would share"

  static final class ChildOfCompiled extends Roster {}
}
