import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

/** A refinement is not weakened where a downcast or an override in sight could break it. */
class Undone {
  interface Source<T> { T get(); }
  interface Sink<T> { void put(T value); }
  interface Named {}

  static final class Cell<T> implements Source<T>, Sink<T>, Named {
    T value;
    @Override public T get() { return value; }
    @Override public void put(T value) { this.value = value; }
  }

  static void reset(Source<Integer> source) { ((Cell<Integer>) source).put(0); }
  static void inTwoSteps(Source<@Positive Integer> source) { reset(source); } // error: argument

  static int read(Sink<@Positive Integer> sink) {
    return sink instanceof Cell<Integer> cell ? 1 / cell.value : 0;
  }

  static int contravariant(Cell<Integer> cell) { return read(cell); } // error: argument

  @SuppressWarnings("unchecked")
  static void clear(Named named) { ((Cell<Integer>) named).value = 0; }
  static void lost(Cell<@Positive Integer> cell) { clear(cell); } // error: argument

  @SuppressWarnings("unchecked")
  static void poison(List<?> any) { ((List<Integer>) any).add(0); }
  static int count(List<?> any) { return any.size(); }

  static void wildcard(List<@Positive Integer> parts) {
    count(parts);
    poison(parts); // error: argument
  }

  sealed interface Step<T> { int run(T input); }

  record Divide() implements Step<@Positive Integer> {
    @Override public int run(Integer input) { return 1 / input; }
  }

  static Step<Integer> sealed(Step<@Positive Integer> step) { return step; } // error: return

  interface Fallback<T> {
    T get();
    default int rate(T other) { return 0; }
  }

  static class Rated implements Fallback<@Positive Integer> {
    @Override public Integer get() { return 1; }
    @Override public int rate(Integer other) { return 1 / other; }
  }

  static Fallback<Integer> byDefault(Fallback<@Positive Integer> it) { return it; } // error: return

  static int compared(Comparator<@Positive Integer> order) {
    return order.compare(1, 2) + order.compare(0, 1); // error: argument
  }

  static int compare(Comparable<Integer> it) { return it.compareTo(0); }
  static int helped(Comparable<@Positive Integer> it) { return compare(it); } // error: argument

  static class Floors extends TreeSet<@Positive Integer> {
    @Override public Integer floor(Integer key) { return 1 + Math.abs(1 / key); }
  }

  static Integer floor(TreeSet<@Positive Integer> set) { return set.floor(0); } // error: argument

  abstract static class Rule<T> { @Pure abstract int apply(T input); }

  static class Share extends Rule<@Positive Integer> {
    @Override int apply(Integer input) { return 1 / input; }
  }

  @Pure static int atZero(Rule<Integer> rule) { return rule.apply(0); }
  static int pure(Rule<@Positive Integer> rule) { return atZero(rule); } // error: argument

  static class Casts {
    @SuppressWarnings("unchecked")
    static <U> U as(Object value) { return (U) value; }
  }

  static <T> T or(Object value, T fallback) { return value == null ? fallback : Casts.as(value); }
  static int throughHelper() { return 1 / or(0, 10); } // warning: division
  static @Positive Integer expected() { return or(0, 10); } // error: return

  @SuppressWarnings({"unchecked", "rawtypes"})
  static <T> T first(List raw, T fallback) {
    List<T> typed = raw;
    return typed.isEmpty() ? fallback : typed.get(0);
  }

  static int throughRaw() { return 1 / first(List.of(0), 10); } // warning: division

  static void zero(List<?> rows) {
    if (!rows.isEmpty() && rows.get(0) instanceof int[] row && row.length > 0) row[0] = 0;
  }

  static void arrays(List<@Positive int[]> rows, List<@Positive long[]> others) {
    count(others);
    zero(rows); // error: argument
  }
}
