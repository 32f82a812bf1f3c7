import static java.util.stream.Collectors.*;

import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** A function that runs at once keeps the facts that nothing in its pipeline changes. */
class AtOnce {
  int scale;
  int calls;
  Runnable saved = () -> {};

  List<Integer> scaled(List<Integer> xs) {
    if (scale == 0) return xs;
    List<Integer> all = xs.stream().map(x -> x / scale).sorted(Comparator.comparing(x -> x % scale)).collect(toCollection(ArrayList::new));
    all.sort(Comparator.<Integer>comparingInt(x -> x / scale).thenComparingLong(x -> x % scale).reversed());
    all.removeIf(x -> x % scale == 0);
    all.forEach(x -> calls += x / scale);
    all.add(100 / scale);
    return all;
  }

  void entries(Map<String, Integer> totals) {
    if (scale > 0) totals.forEach((name, total) -> System.out.println(name + total / scale));
  }

  Stream<Integer> later(List<Integer> xs) {
    return scale == 0 ? xs.stream() : xs.stream().map(x -> x / scale); // warning: division
  }

  Iterator<Integer> stepwise(List<Integer> xs) {
    return scale == 0 ? xs.iterator() : xs.stream().map(x -> x / scale).iterator(); // warning: division
  }

  Set<Integer> keptComparator() {
    return scale == 0 ? Set.of() : new TreeSet<>(Comparator.comparing(x -> x / scale)); // warning: division
  }

  void secondRound(List<Integer> xs) {
    if (scale > 0) xs.forEach(x -> scale = x / scale); // warning: division
  }

  void laterStage(List<Integer> xs) {
    if (scale > 0) xs.stream().map(x -> x / scale).forEach(x -> scale = x); // warning: division
  }

  List<Integer> laterArgument(List<Integer> xs) {
    return scale == 0 ? xs : xs.stream().map(x -> x / scale).skip(scale = 0).toList(); // warning: division
  }

  void unknownStage(List<Integer> xs, Consumer<Integer> sink) {
    if (scale > 0) xs.stream().map(x -> x / scale).forEach(sink); // warning: division
  }

  void inner(List<Integer> xs) {
    if (scale > 0) xs.forEach(x -> saved = () -> calls = x / scale); // warning: division
  }

  void closing(Stream<Integer> xs) {
    if (scale > 0) Stream.of(1).onClose(() -> calls = 1 / scale).count(); // warning: division
  }

  static List<String> pairs(List<String> names) {
    return IntStream.range(0, names.size())
        .boxed()
        .flatMap(i -> IntStream.range(0, i).mapToObj(j -> names.get(i) + names.get(j)))
        .toList();
  }

  static List<String> zipped(List<String> keys, List<String> values) {
    if (keys.size() != values.size()) throw new IllegalArgumentException();
    return IntStream.range(0, keys.size()).mapToObj(i -> keys.get(i) + values.get(i)).toList();
  }

  static Map<String, String> unequal(List<String> keys, List<String> values) {
    return IntStream.range(0, keys.size()).boxed().collect(toMap(keys::get, values::get)); // warning: library "values"
  }

  static void shrinking(List<String> names) {
    IntStream.range(0, names.size()).forEach(i -> names.remove(i)); // warning: library
  }

  static List<List<String>> batches(List<String> names, @Positive int size) {
    return IntStream.range(0, names.size()).filter(i -> i % size == 0).mapToObj(i -> names.subList(i, names.size())).toList();
  }

  static int afterwards(@NonEmpty List<Integer> xs) {
    double mean = xs.stream().collect(averagingInt(x -> x));
    int top = xs.stream().mapToInt(x -> x).summaryStatistics().getMax();
    return top + (int) mean + xs.get(0);
  }

  static final class Queued implements Iterable<Integer> {
    Consumer<? super Integer> pending = x -> {};

    @Override
    public Iterator<Integer> iterator() {
      return List.of(1).iterator();
    }

    @Override
    public void forEach(Consumer<? super Integer> action) {
      pending = action;
    }
  }

  void stored(Iterable<Integer> xs) {
    if (scale > 0) xs.forEach(x -> System.out.println(x / scale)); // warning: division
  }

  @Invariant("low < high")
  static final class Span {
    private int low = 0;
    private int high = 1;

    void broken(List<Integer> xs, int zero) {
      high = low;
      xs.forEach(x -> System.out.println(1 / zero)); // warning: division
      low = 0;
      high = 1;
    }
  }

  static final class Table {
    final List<String> rows;

    Table(List<String> names) {
      rows = IntStream.range(0, names.size()).mapToObj(i -> i + names.get(i)).toList();
    }
  }

  static void removing(@NonEmpty List<Integer> xs) {
    xs.iterator().forEachRemaining(x -> xs.remove(0)); // warning: library
  }

  static void throughView(Integer[] cells) {
    List<Integer> view = Arrays.asList(cells);
    if (cells.length > 0 && cells[0] > 0) view.replaceAll(x -> 1 / cells[0] - 1); // warning: division
  }
}
