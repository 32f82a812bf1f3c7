package app;

import dev.assay.qual.*;
import java.lang.annotation.*;
import java.math.BigDecimal;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;
import other.Limits;

public class Entries {
  public static final List<String> LOG = new ArrayList<>();

  static int log(String event) { LOG.add(event); return 1; }

  // Which methods are entries.
  public static void open(@Positive int n) {}
  protected static void guarded(@Positive int n) {}
  static void inPackage(@Positive int n) {}
  public static void viaPackage(int n) { Unchecked.call(n); }
  public static native void elsewhere(@Positive int n);

  @SuppressWarnings("assay")
  static class Unchecked {
    static void call(int n) { inPackage(n); }
    static void override(Base base, int n) { base.step(n); }
  }

  abstract static class Base { abstract void step(@Positive int n); }
  static class Step extends Base { @Override void step(int size) {} }
  public static void viaOverride(int n) { Unchecked.override(new Step(), n); }

  public interface Sink<T> { void put(T value); }
  public static class Positives implements Sink<@Positive Integer> { public void put(Integer value) {} }

  public interface Named {
    default void rename(@Refined("_.matches(\"[a-z]+\")") String name) {}
    static void count(@NonNegative int n) {}
    @Requires("from <= to") void slice(int from, int to);
  }
  public static class Slicer implements Named { public void slice(int start, int end) {} }

  public enum Op {
    HALVE { @Override public int apply(int n) { return 100 / n; } };
    public abstract int apply(@NonZero int n);
  }

  /** The library's own exception stays. */
  public static class Empty extends AbstractList<String> {
    public int size() { return 0; }
    @SuppressWarnings("assay") public String get(int i) { throw new IndexOutOfBoundsException("own"); }
  }

  // Constructors.
  public static class Parent {
    public Parent() { log("parent"); }
    public Parent(int n) { log("parent"); }
  }
  public static class Child extends Parent {
    final int field = log("field");
    public Child(@Positive int n) { super(log("argument") + 100 / n); }
    public Child(@NonEmpty String s) {}
    public Child(@Positive long n) { this(Math.max(1, log("argument"))); }
  }
  public class Inner extends Parent {
    public Inner(@Positive int n) {}
    public void take(@Refined("_ <= balance") int amount) {}
  }
  public static class Outside extends Inner {
    public Outside(Entries outer, @Positive int n) { outer.super(n); }
  }

  public static IntConsumer local(int[] cells, int unused) {
    class Cell implements IntConsumer {
      public Cell(@Refined("_ <= cells.length") int size) {}
      public void at(@IndexFor("cells") int i) { cells[i] = 1; }
      public void under(@Refined("_ < unused") int i) {}
      @SuppressWarnings("assay") public void accept(int i) { new Cell(i).at(i); }
    }
    Supplier<IntConsumer> later = () -> new Cell(0);
    return later.get();
  }

  public static Named inLambda(String tag) {
    Supplier<Named> make = () -> new Named() { public void slice(int a, int b) { log(tag); } };
    return make.get();
  }

  // What predicates may name.
  private int balance = 10;
  public enum Mode { ON, OFF }

  @Target(ElementType.TYPE_USE)
  @Refined(value = "{min} <= _", message = "expected at least {min}")
  public @interface AtLeast { int min(); }

  @Requires("amount <= balance") public void withdraw(int amount) {}
  @Requires(value = "a != b", message = "the two must differ") public static void differ(int a, int b) {}
  @Requires("balance > 10") public void close() {}
  public static void alias(@AtLeast(min = 3) int n) {}
  public static void foreign(int[] a, @org.checkerframework.checker.index.qual.IndexFor("#1") int i) {}
  public static void mode(@Refined("_ != Mode.OFF") Mode mode) {}
  public static void kind(@Refined("_ instanceof int[] || _ instanceof String && !((String) _).isEmpty()") Object o) {}
  public static void password(@Refined("_ != null && _.matches(\"[0-9]{4}\")") String pin) {}
  public static void price(@Refined("_ >= 0.01") BigDecimal price) {}
  public static void limited(Limits limits, @Refined("_ <= limits.getMost()") int n) {}
  @Pure private static boolean isEven(int n) { return n % 2 == 0; }
  public static class Even { public static void of(@Refined("isEven(_ + 2)") int n) {} }
  @Requires("rows.get(0).length > 0") public static void firstRow(List<int[]> rows) {}
  @Requires("a[i] > 0 || i < 0") public static void undefined(int[] a, int i) {}
  @Implicit("n") public static void zip(int @Length("n") [] a, int @Length("2 * n") [] b, int @Length("n + 1") [] c) {}

  public static class Sub extends Limits {
    public Sub() { super(1); }
    @Override public void hidden(int n) {}
    @Override public void above(int n) {}
  }

  // Elements.
  public static void array(@Positive int[] @NonEmpty [] rows) {}
  public static void varargs(@NonEmpty String... names) {}
  public static void list(List<? extends @Positive Integer> counts) {}
  public static void writeOnly(List<? super @Positive Integer> counts) {}
  public static void map(Map<@NonEmpty String, Set<@Percentage Long>> shares) {}
  public static void entry(Map.Entry<String, @Positive Integer> pair) {}
  public static void optional(Optional<@Refined("_ != null && _ > 0") Integer> count) {}
  public static void indices(int[] a, List<@IndexFor("a") Integer> picks) {}
  public static <T extends @Positive Integer> void bounded(T one, List<T> more) {}
  public static class Counts extends ArrayList<@Positive Integer> { private static final long serialVersionUID = 1; }
  public static void subclass(Counts counts) {}

  // Quantifiers.
  public static void sorted(int @Refined("forall(1, len(_), i -> _[i - 1] <= _[i])") [] a) {}
  @Requires("forall(0, n, i -> a[i] > 0)") public static void prefix(int[] a, long n) {}
  @Requires("exists(0, len(names), i -> names.get(i).isEmpty())") public static void blank(List<String> names) {}
  @Requires("forall(0, len(s), i -> forall(0, i, j -> s.charAt(i) != s.charAt(j)))") public static void distinct(String s) {}

  // What cannot be tested.
  public static void iterable(Iterable<@Positive Integer> counts) {}
  public static void iterator(Iterator<@Positive Integer> counts) {}
  public static void stream(Stream<@Positive Integer> counts) {}
  public static void function(Supplier<@Positive Integer> counts) {}
  @Requires("values.count() > 0") public static void counted(Stream<String> values) {}
  @Implicit("n") public static void between(@Refined("_ < n") int a, @Refined("_ > n") int b) {}
  @Pure @Requires("n >= 0 && (n > 9 || cyclic(n))") public static boolean cyclic(int n) { return true; }

  @Ghost("boolean open")
  public static class Door { @Requires("open && width > 0") public void pass(int width) {} }

  @Ghost("boolean open")
  public static class Gate { @Requires("forall(0, len(a), i -> open && a[i] > 0)") public void pass(int[] a) {} }
}
