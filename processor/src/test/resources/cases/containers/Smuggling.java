import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** No container is a way to get a wrong value into a refined type, and harmless uses pass. */
class Smuggling {
  static class Cell<T> { T value; Cell(T value) { this.value = value; } T get() { return value; } void set(T v) { value = v; } }
  record Pair<A, B>(A first, B second) { }
  static class Positives extends ArrayList<@Positive Integer> { }
  static class Bounded<T extends @Positive Integer> { int share(T t) { return 1 / t; } }
  static Object sink;
  static void poison(List<Integer> xs) { xs.add(0); }
  static int total(List<Integer> xs) { int s = 0; for (int x : xs) s += x; return s; }
  static void poison(int[] a) { if (a.length > 0) a[0] = 0; }
  static <T> void put(List<T> xs, T x) { xs.add(x); }
  static <T> T first(@NonEmpty List<T> xs) { return xs.get(0); }
  static <T, C extends Collection<T>> void into(T x, C c) { c.add(x); }
  static <T extends @Positive Integer> int bounded(T t) { return 1 / t; }
  static void many(@Positive int... xs) { for (int x : xs) sink = 1 / x; }
  static void wants(List<@Positive Integer> xs) { xs.add(1); }
  @SuppressWarnings("unchecked") static <T> T lookup(T fallback) { return (T) sink; }

  static void toWriter(List<@Positive Integer> xs) { poison(xs); } // error: argument
  static int toReader(List<@Positive Integer> xs) { return total(xs); }
  static void arrayToWriter(@Positive int[] a) { poison(a); } // error: argument
  static void toField(@Positive int[] a) { sink = a; } // error: assignment
  static Object asObject(List<@Positive Integer> xs) { return xs; } // error: return
  static void viaObject(@Positive int @NonEmpty [] a) { Object o = a; ((int[]) o)[0] = 0; } // error: assignment
  static void viaPattern(@Positive int @NonEmpty [] a) { Object o = a; if (o instanceof int[] b) b[0] = 0; } // error: assignment
  @SuppressWarnings({"rawtypes", "unchecked"}) static void raw(List<@Positive Integer> xs) { List r = xs; r.add(0); } // error: assignment|argument
  static void viaSuper(List<@Positive Integer> xs) { List<? super Integer> ys = xs; ys.add(0); } // error: assignment|argument
  static void viaTernary(List<@Positive Integer> xs, List<Integer> ys, boolean b) { (b ? xs : ys).add(0); } // error: assignment|argument
  static void viaReassignment(List<@Positive Integer> xs) { List<Integer> ys = null; ys = xs; ys.add(0); } // error: assignment
  static void eitherAccepts(List<@Positive Integer> xs, List<Integer> ys, boolean b) { (b ? xs : ys).add(1); for (int x : b ? ys : xs) sink = x; }
  static void eitherGives(List<@Positive Integer> xs, List<Integer> ys, boolean b) { for (int x : b ? xs : ys) sink = 1 / x; } // warning: division
  static void insideFresh(List<@Positive Integer> xs) { List<List<Integer>> all = List.of(xs); all.get(0).add(0); } // error: assignment|argument
  static void insideOptional(@Positive int @NonEmpty [] a) { Optional.of(a).get()[0] = 0; } // error: assignment
  static <L extends List<Integer>> L poisonBounded(L xs) { xs.add(0); return xs; }
  static void viaVariableBound(List<@Positive Integer> xs) { poisonBounded(xs); } // error: argument
  static int boundIsWritten() { return 1 / poisonBounded(new ArrayList<>(List.of(1))).iterator().hashCode(); } // warning: division
  static <T> void stash(T t) { sink = t; }
  static void viaVariable(@Positive int[] a) { stash(a); } // error: argument
  static void viaComparator(Comparator<@Positive Integer> c) { new TreeSet<Integer>(c).add(0); } // error: argument
  static void viaOperator(BinaryOperator<@Positive Integer> f, List<Integer> xs) { xs.stream().reduce(f); } // error: argument
  static class Outer<T> { T v; class Inner { void set(T t) { v = t; } } Inner inner() { return new Inner(); } }
  static void viaInner(Outer<@Positive Integer> o) { o.new Inner().set(0); } // error: argument
  static void viaInnerResult(Outer<@Positive Integer> o) { o.inner().set(0); } // error: argument
  static <T> T[] grow(T[] a) { return Arrays.copyOf(a, 9); }
  static @Refined("_ != null") String[] viaPadding(@Refined("_ != null") String[] a) { return grow(a); } // error: return
  static List<@Positive Integer> blamedWhereTheTypeIs(int n) {
    List<Integer> out = new ArrayList<>();
    out.add(n);
    out.add(0);
    return out; // error: return "is given on line"
  }
  static List<@Positive Integer> chosen(boolean b, List<Integer> xs) { return b ? List.of(1) : xs; } // error: return
  static void viaConsumer(Consumer<@Positive Integer> c, List<Integer> xs) { xs.forEach(c); } // error: argument
  static void viaSupplier(Supplier<List<@Positive Integer>> s) { Supplier<List<Integer>> t = s; t.get().add(0); } // error: assignment|argument
  static Supplier<List<Integer>> viaCovariance(Supplier<List<@Positive Integer>> s) { return s; } // error: return
  static void viaCopiedRows(List<List<@Positive Integer>> from, List<List<Integer>> to) { to.addAll(from); } // error: argument
  static Object[] viaObjects(List<@Positive int[]> rows) { return rows.toArray(); } // error: argument
  static class ViaSuper extends ArrayList<@Positive Integer> { ViaSuper(List<Integer> xs) { super(xs); } } // error: argument
  static class TwoViews extends ArrayList<Integer> implements List<@Positive Integer> { } // error: override
  static int streamed(@Positive int[] a) { return Arrays.stream(a).map(x -> 1 / x).sum(); }
  static void viaView(List<@Positive Integer> xs) { xs.subList(0, 0).add(0); } // error: argument
  static void viaIterator(List<@Positive Integer> xs) { xs.listIterator().add(0); } // error: argument
  static void viaEntry(Map<String, @Positive Integer> m) { for (var e : m.entrySet()) e.setValue(0); } // error: argument
  static void viaMerge(Map<String, @Positive Integer> m) { m.merge("a", 1, (a, b) -> a - b); } // error: return
  static void viaReplace(List<@Positive Integer> xs) { xs.replaceAll(x -> x - 1); } // error: return
  static void viaAddAll(List<@Positive Integer> xs, List<Integer> ys) { xs.addAll(ys); } // error: argument
  static void viaStatic(List<@Positive Integer> xs) { Collections.addAll(xs, 1, 0); } // error: argument
  static void viaFill(List<@Positive Integer> xs) { Collections.fill(xs, 0); } // error: argument
  static void viaArrayFill(@Positive int[] a) { Arrays.fill(a, 0); } // error: argument
  static void arrayFill(@Positive int[] a) { Arrays.fill(a, 1); }
  static void sorted(@Positive int[] a) { Arrays.sort(a); }
  static void sortedList(List<@Positive Integer> xs) { Collections.sort(xs); xs.sort(Comparator.reverseOrder()); }
  static void viaCopy(int @NonEmpty [] from, @Positive int @NonEmpty [] to) { System.arraycopy(from, 0, to, 0, 1); } // error: argument
  static void copies(@Positive int @NonEmpty [] from, @Positive int @NonEmpty [] to) { System.arraycopy(from, 0, to, 0, 1); }
  static @Positive int[] padded(@Positive int[] a) { return Arrays.copyOf(a, 9); } // error: return
  static @Positive int[] cloned(@Positive int[] a) { return a.clone(); }
  static void clonedAndWritten(@Positive int @NonEmpty [] a) { int[] b = a.clone(); b[0] = 0; }
  static void shallow(@Positive int @Length("1") [] @Length("1") [] m) { int[][] c = m.clone(); c[0][0] = 0; } // error: assignment
  static void viaGeneric(List<@Positive Integer> xs) { put(xs, 0); } // error: argument
  static void generic(List<@Positive Integer> xs) { put(xs, 1); }
  static void viaBound(List<@Positive Integer> xs) { into(0, xs); } // error: argument
  static void viaSubclass(Positives p) { p.add(0); } // error: argument
  static void viaSubclassAsList(Positives p) { poison(p); } // error: argument
  static void viaField(Cell<@Positive Integer> c) { c.value = 0; } // error: assignment
  static Consumer<Integer> viaReference(List<@Positive Integer> xs) { return xs::add; } // error: argument
  static @Positive Integer[] viaToArray(List<Integer> xs) { return xs.toArray(new Integer[0]); } // error: return|argument
  static int toArrayIsNotEmpty(List<Integer> xs) { for (Integer x : xs.toArray(new Integer[0])) return 1 / x; return 0; } // warning: division
  static Function<Integer, @Positive Integer> identity() { return Function.identity(); } // error: return
  static void steps(@Positive int @NonEmpty [] a) { a[0]--; } // error: assignment
  static void rows(int n, int @NonEmpty [] @Length("n") [] m) { m[0] = new int[1]; } // error: assignment
  static List<@Positive Integer> fromPlain(List<Integer> xs) { return xs; } // error: return
  static List<@Positive Integer> castUp(List<Integer> xs) { return (List<@Positive Integer>) xs; } // error: cast
  static void nestedLists(List<List<@Positive Integer>> xss) { for (List<Integer> xs : xss) xs.add(0); } // error: assignment|argument
  static int boundsMet() { return bounded(2) + new Bounded<Integer>().share(1); }
  static int boundsBroken() { return bounded(0); } // error: argument
  static int classBoundsBroken(Bounded<Integer> b) { return b.share(0); } // error: argument
  static void varargs() { many(); many(1, 2); many(new int[] {3}); }
  static void varargsWrong() { many(1, 0); } // error: argument
  static int notParametric() { return 1 / lookup(1); } // warning: division

  static void plainStaysPlain() { var xs = new ArrayList<>(List.of(1, 2)); xs.add(0); var c = new Cell<>(4); c.set(0); int[] a = {1}; a[0] = 0; poison(new ArrayList<>(List.of(1))); }
  static int writtenCell() { var c = new Cell<>(4); c.set(0); return 1 / c.get(); } // warning: division
  static int readCell() { var c = new Cell<>(4); return 1 / c.get(); }
  static int readList() { var xs = List.of(1, 2); int s = 0; for (int x : xs) s += 1 / x; return s; }
  static int readArray() { int[] a = {1, 2}; int s = 0; for (int x : a) s += 1 / x; return s; }
  static int pair() { var p = new Pair<>(1, 0); return 1 / p.first(); }
  static int pairWrong() { var p = new Pair<>(1, 0); return 1 / p.second(); } // warning: division
  static int keptByVar(List<@Positive Integer> xs) { var ys = xs; return ys.isEmpty() ? 0 : 1 / first(ys); }
  static void copyIsFree(List<@Positive Integer> xs) { List<Integer> ys = new ArrayList<>(xs); ys.add(0); }
  static List<Integer> unmodifiable(List<@Positive Integer> xs) { return List.copyOf(xs); }
  static List<Integer> unmodifiableView(List<@Positive Integer> xs) { return Collections.unmodifiableList(xs); }
  static List<@Positive Integer> built(int n) { List<Integer> out = new ArrayList<>(); if (n > 0) out.add(n); return out; }
  static List<@Positive Integer> builtWrong(int n) { List<Integer> out = new ArrayList<>(); out.add(n); return out; } // error: argument|return
  static void passedOn() { List<Integer> out = new ArrayList<>(); out.add(3); wants(out); }
  static List<@Positive Integer> empty(boolean b) { return b ? new ArrayList<>() : Collections.emptyList(); }
  static Map<String, List<@Positive Integer>> deep() { Map<String, List<@Positive Integer>> m = new HashMap<>(); m.computeIfAbsent("a", k -> new ArrayList<>()).add(1); return m; }
  static int fallback(Map<String, @Positive Integer> m) { return m.getOrDefault("a", 0); }
  static @Positive int fallbackWrong(Map<String, @Positive Integer> m) { return m.getOrDefault("a", 0); } // error: return|argument
  static boolean asks(Set<@Positive Integer> xs) { return xs.contains(0) || xs.equals(null) || ("" + xs).isEmpty(); }
  static void prints(List<@Positive Integer> xs) { System.out.println(xs); Objects.requireNonNull(xs); }
  static Optional<Integer> optional(Optional<@Positive Integer> o) { return o; }
  static @Positive int orElse(Optional<@Positive Integer> o) { return o.orElse(1); }
  static @Positive int orElseWrong(Optional<@Positive Integer> o) { return o.orElse(0); } // error: return|argument
  static @Positive int orElseGet(Optional<@Positive Integer> o) { return o.orElseGet(() -> 1); }
  static @Positive int orElseGetWrong(Optional<@Positive Integer> o) { return o.orElseGet(() -> 0); } // error: return
  static @Positive int filteredOptional(Optional<Integer> o) { return o.filter(x -> x > 0).orElse(1); }
  static List<@Positive Integer> filtered(List<Integer> xs) { return xs.stream().filter(x -> x > 0).toList(); }
  static List<@Positive Integer> collected(List<Integer> xs) { return xs.stream().filter(Refine::isPositive).collect(Collectors.toList()); }
  static List<@Positive Integer> collectedWrong(List<Integer> xs) { return xs.stream().filter(x -> x >= 0).collect(Collectors.toList()); } // error: return|argument
  static List<@NonNegative Integer> mapped(List<String> xs) { return xs.stream().map(String::length).toList(); }
  static List<@Positive Integer> mappedWrong(List<String> xs) { return xs.stream().map(String::length).toList(); } // error: return
  static int mappedThenUsed(List<String> xs) { return xs.stream().map(s -> 1).mapToInt(x -> 1 / x).sum(); }
  static int mappedAway(List<@Positive Integer> xs) { return xs.stream().map(x -> x - 1).mapToInt(x -> 1 / x).sum(); } // warning: division
  static int reduced(List<@Positive Integer> xs) { return xs.stream().reduce(0, (a, b) -> b / a); } // warning: division
  static int indices(int[] a) { return IntStream.range(0, a.length).map(i -> a[i]).sum(); }
  static int indicesWrong(int[] a) { return IntStream.rangeClosed(0, a.length).map(i -> a[i]).sum(); } // warning: index
  static int mappedIndices(int[] a) { return IntStream.range(0, a.length).map(i -> a.length - 1 - i).boxed().mapToInt(i -> a[i]).sum(); }
  static int mappedIndicesWrong(int[] a) { return IntStream.range(0, a.length).map(i -> a.length - i).boxed().mapToInt(i -> a[i]).sum(); } // warning: index
  private static boolean usable(int x) { return x > 0; }
  static int byHelper(List<Integer> xs) { return xs.stream().filter(Smuggling::usable).mapToInt(x -> 1 / x).sum(); }
  static int byMutableState(List<Integer> xs, int[] a) { return xs.stream().filter(x -> a.length > 0 && a[0] != 0).mapToInt(x -> a.length > 0 ? 1 / a[0] : 0).sum(); }
  static int byChangedState(List<Integer> xs, int[] a) { return xs.stream().filter(x -> a.length > 0 && a[0] != 0).peek(x -> Arrays.fill(a, 0)).mapToInt(x -> a.length > 0 ? 1 / a[0] : 0).sum(); } // warning: division
  static List<@Positive Integer> receiverIsChecked(List<@NonNegative Integer> xs) { return xs.stream().toList(); } // error: return|argument
  static void mappedToContainers(List<List<@Positive Integer>> xss) { xss.stream().map(xs -> xs).forEach(xs -> xs.add(0)); } // error: argument
  static int primitiveFilter(int[] a) { return Arrays.stream(a).filter(x -> x != 0).map(x -> 1 / x).sum(); }
  static void each(List<@Positive Integer> xs) { xs.forEach(x -> sink = 1 / x); }
  static void sinkAccepts(List<? super @Positive Integer> xs) { xs.add(1); }
  static void sinkRefuses(List<? super @Positive Integer> xs) { xs.add(0); } // error: argument
  static Consumer<@Positive Integer> contravariant(Consumer<Integer> c) { return c; }
  static Consumer<Integer> notCovariant(Consumer<@Positive Integer> c) { return c; } // error: return
  static double[] @Length("p") [] shaped(@NonNegative int n, @NonNegative int p) { double[][] c = new double[n][p]; for (int i = 0; i < n; i++) for (int j = 0; j < p; j++) c[i][j] = 1; return c; }
  static int ragged(@Positive int n) { int[][] c = new int[n][2]; c[0] = new int[0]; return c[n - 1][1]; } // warning: index
  static @Positive int[] none() { return new int[0]; }
  static @NonNegative int[] zeros(@NonNegative int n) { return new int[n]; }
}
