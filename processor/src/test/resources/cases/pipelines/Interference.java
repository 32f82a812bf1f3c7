import static java.util.stream.Collectors.*;

import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Writes, defaults and other sources that void what a pipeline has shown. */
class Interference {
  int n;
  volatile int v;

  static void drained(@NonEmpty List<Integer> xs) {
    xs.stream().filter(x -> xs.size() > 0).forEach(x -> { xs.clear(); xs.get(0); }); // warning: library
  }

  int volatileField(List<Integer> xs) {
    return v == 0 ? 0 : xs.stream().mapToInt(x -> x / v).sum(); // warning: division
  }

  int volatileInFilter(List<Integer> xs) {
    return xs.stream().filter(x -> v != 0).mapToInt(x -> x / v).sum(); // warning: division
  }

  int emptyFilter(List<Integer> xs) {
    xs.stream().filter(x -> n != 0).toList();
    return 1 / n; // warning: division
  }

  int thrown(Optional<Integer> o) {
    o.map(x -> { throw new IllegalStateException(); });
    return 1 / n; // warning: division
  }

  static int twice(List<Integer> xs, Random r) {
    Function<Integer, Integer> f = x -> r.nextInt(5);
    return xs.stream().map(f).map(f).mapToInt(x -> 1 / x).sum(); // warning: division
  }

  void compute(Map<String, Integer> m) {
    if (m.containsKey("a") && n > 0) m.replaceAll((k, x) -> n = x / n); // warning: division
  }

  static void setAll(int[] a) {
    if (a.length > 0 && a[0] != 0) Arrays.setAll(a, i -> 1 / a[0] - 1); // warning: division
  }

  static void sortedArray(Integer[] a) {
    if (a.length > 0 && a[0] != 0) Arrays.sort(a, (x, y) -> 1 / a[0]); // warning: division
  }

  static void removeIf(@NonEmpty List<Integer> xs) {
    xs.removeIf(x -> xs.get(0) > 0); // warning: library
  }

  static int sorted(List<Integer> xs) {
    List<Integer> l = xs.stream().filter(x -> x > 0).collect(toList());
    l.replaceAll(x -> 0);
    return l.stream().mapToInt(x -> 1 / x).sum(); // warning: division
  }

  static int aliased(List<Integer> xs) {
    List<Integer> l = xs.stream().filter(x -> x > 0).collect(toList());
    List<Integer> m = l;
    m.add(0);
    return l.stream().mapToInt(x -> 1 / x).sum(); // warning: division
  }

  static long merged(List<String> ws) {
    var c = ws.stream().collect(groupingBy(w -> w, counting()));
    c.merge("a", 0L, (a, b) -> 0L);
    return c.values().stream().mapToLong(x -> 1 / x).sum(); // warning: division
  }

  static void inLoop(List<String> ws) {
    var g = ws.stream().collect(groupingBy(w -> w));
    for (List<String> l : g.values()) { l.get(0); g.values().forEach(List::clear); } // warning: library
  }

  static int orElse(Optional<Integer> o) {
    return 1 / o.filter(x -> x > 0).orElse(0); // warning: division
  }

  static int or(Optional<Integer> o) {
    return o.filter(x -> x > 0).or(() -> Optional.of(0)).map(x -> 1 / x).orElse(0); // warning: division
  }

  static int concat(List<Integer> xs) {
    return Stream.concat(xs.stream().filter(x -> x > 0), Stream.of(0)).mapToInt(x -> 1 / x).sum(); // warning: division
  }

  int fieldResult(List<Integer> xs) {
    if (n <= 0) return 0;
    List<Integer> l = xs.stream().map(x -> n).toList();
    n = 0;
    return l.stream().mapToInt(x -> x == n ? 0 : 1 / (x - 1)).sum(); // warning: division
  }

  static int missingKey(List<String> ws) {
    var c = ws.stream().collect(toMap(w -> w, w -> 5));
    return 1 / c.getOrDefault("", 0); // warning: division
  }

  static int blockInLoop(int[] a) {
    return Arrays.stream(a).map(x -> { int y = 1; for (int i = 0; i < x; i++) y = 0; return y; }).map(y -> 1 / y).sum(); // warning: division
  }

  static int switched(int[] a) {
    return Arrays.stream(a).map(x -> { switch (x) { case 1: case 2: return 0; default: return 1; } }).map(y -> 1 / y).sum(); // warning: division
  }
}
