import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** Decisions of the type hierarchy, among them those where the framework's own rule would not do. */
class Structure {
  // The framework does not compare the arguments of Class.
  static Class<@NonNegative Integer> token(Class<@Refined("_ >= 0") Integer> type) { return type; }
  static Class<@Positive Integer> wrongToken(Class<Integer> type) { return type; } // error: return

  // It takes the first way to a supertype, and here only the second has the refinement.
  interface Sink<T> { void put(T value); }
  interface Plain extends Sink<Integer> {}
  static final class Divider implements Plain, Sink<@Positive Integer> {
    @Override public void put(Integer value) { System.out.println(100 / value); }
  }
  static Sink<@Positive Integer> sink(Divider divider) { return divider; }
  static Sink<Integer> wrongSink(Divider divider) { return divider; } // error: return

  // It remembers pairs of types, but the same pair may be read-only in one place only.
  static Map<List<Integer>, List<List<Integer>>> twice(List<@Positive Integer> shared) {
    return Map.of(List.<@Positive Integer>of(1), List.of(shared)); // error: return|argument
  }

  // It lets any container become an Object.
  static Object readOnly(List<@Positive Integer> all) { return List.copyOf(all); }
  static Object writable(List<@Positive Integer> all) { return all; } // error: return

  // It does not compare the arguments of enclosing types.
  static final class Outer<T> {
    T value;
    final class Inner { void set(T other) { value = other; } }
  }
  static void plainOuter(Outer<Integer> outer) { outer.new Inner().set(0); }
  static void refinedOuter(Outer<@Positive Integer> outer) { outer.new Inner().set(0); } // error: argument

  static <V extends List<@Positive Integer>> List<? extends List<@Positive Integer>> bounded(List<V> a, List<V> b, boolean c) {
    return c ? a : b;
  }
  static <V extends List<@NonNegative Integer>> List<? extends List<@Positive Integer>> weaker(List<V> a) {
    return a; // error: return
  }

  interface Reader { <T extends @Positive Integer> int first(List<T> all); }
  abstract static class Lenient implements Reader {
    @Override public abstract <T extends @NonNegative Integer> int first(List<T> all);
  }
  abstract static class Strict implements Reader {
    @Override public abstract <T extends @Refined("_ > 9") Integer> int first(List<T> all); // error: override "_ > 9"
  }

  interface Store<X> { X swap(List<X> others, X value); }
  interface OfBounded<V extends List<@Positive Integer>> extends Store<V> {
    @Override V swap(List<V> others, V value);
  }
  interface OfAny<V extends Integer> extends Store<V> {
    @Override V swap(List<@Positive V> others, V value); // error: override
  }

  // The types of these expressions depend on the path, which the framework's factory is not given.
  static List<@Positive Integer> filtered(List<Integer> all) { return all.stream().filter(x -> x > 0).toList(); }
  static List<@Positive Integer> tested(int x) { return x > 0 ? List.of(x) : List.of(1); }
  static List<@Positive Integer> untested(int x) { return List.of(x); } // error: return|argument
}
