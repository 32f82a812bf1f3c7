import dev.assay.qual.*;
import java.util.*;

class Unstable {
  static int counter;
  @Pure static boolean even(int x) { return x % 2 == 0; }
  @Pure static boolean belowCounter(int x) { return x < counter; }

  static void fixedElements(int[] a, List<@IndexFor("a") Integer> indices) {}
  static void movingElements(List<String> xs, List<@IndexFor("xs") Integer> indices) {} // error: predicate "unstable"
  static void strings(List<@NonEmpty String> xs) {}
  static void lists(List<@NonEmpty List<String>> xs) {} // error: predicate "unstable"
  static void stateless(@Refined("even(_)") int[] a) {}
  static void stateful(@Refined("belowCounter(_)") int[] a) {} // error: predicate "unstable"

  static final @NonEmpty List<String> CONSTANT = List.of("a");
  static final @NonEmpty List<String> GLOBAL = new ArrayList<>(CONSTANT); // error: predicate "unstable"
  static @Refined("_ <= counter") int behind; // error: predicate "counter"

  static class Fields {
    private int hidden;
    int open;
    private volatile int racy;
    private Fields next;
    private @Refined("_ <= hidden") int a;
    private @Refined("_ <= open") int b; // error: predicate "open is neither private nor final"
    @Refined("_ <= hidden") int c; // error: predicate "c must be private"
    private @Refined("_ <= racy") int d; // error: predicate "volatile"
    private @Refined("_ <= next.hidden") int e; // error: predicate "not a field of this object"
  }

  @Invariant("hidden >= 0") static class Subclass extends Fields {} // error: predicate
  @Invariant("isValid()") static class Open { private int n; @Pure boolean isValid() { return n >= 0; } } // error: predicate "override"

  @Invariant("items.size() <= 9") static final class Owned {
    private final List<String> items = new ArrayList<>();
    void add(String s) { if (items.size() < 9) items.add(s); }
    List<String> copy() { return new ArrayList<>(items); }
    List<String> view() { return Collections.unmodifiableList(items); }
    int letters() { int n = 0; for (String s : items) n += s.length(); return n; }
  }
  @Invariant("items.size() <= 9") static final class Returned { // error: predicate "shared on line"
    private final List<String> items = new ArrayList<>();
    List<String> items() { return items; }
  }
  @Invariant("items.size() <= 9") static final class Viewed { // error: predicate "shared on line"
    private final List<String> items = new ArrayList<>();
    ListIterator<String> cursor() { return items.listIterator(); }
  }
  @Invariant("items.size() <= 9") static final class Deferred { // error: predicate "shared on line"
    private final List<String> items = new ArrayList<>();
    Runnable adder() { return () -> items.add(""); }
  }
  @Invariant("items.size() <= 9") static final class Given { // error: predicate "not a new object"
    private final List<String> items;
    Given(List<String> items) { this.items = items; }
  }
  @Invariant("items.size() <= 9") static final class Wrapped { // error: predicate "shared on line"
    private final List<String> items = new ArrayList<>();
    List<List<String>> all() { return List.of(items); }
  }
  @Invariant("items.size() <= 9") static final class Cloned implements Cloneable { // error: predicate "clone"
    private final List<String> items = new ArrayList<>();
  }

  record Shared(@NonEmpty List<String> items) {} // error: predicate "List.copyOf"
  record Copied(@NonEmpty List<String> items) { Copied { items = List.copyOf(items); } }
  record Sometimes(@NonEmpty List<String> items) { Sometimes { if (items.size() > 1) items = List.copyOf(items); } } // error: predicate "unstable"
}
