import static java.util.stream.Collectors.*;

import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Emptiness and size pass along a pipeline, until something may change its source. */
class Sizes {
  record Line(String sku, int quantity) {}

  static int largest(@NonEmpty List<Line> lines) {
    return lines.stream().mapToInt(Line::quantity).max().getAsInt();
  }

  static int largestOfAny(List<Line> lines) {
    return lines.stream().mapToInt(Line::quantity).max().getAsInt(); // warning: library
  }

  static double mean(int[] a) {
    return a.length == 0 ? 0 : Arrays.stream(a).average().getAsDouble();
  }

  static String first(@NonEmpty Set<String> tags) {
    return tags.stream().map(String::trim).distinct().sorted().limit(3).findFirst().get();
  }

  static String none(@NonEmpty Set<String> tags, @NonNegative int most) {
    return tags.stream().limit(most).findFirst().get(); // warning: library
  }

  static String filtered(@NonEmpty List<String> tags) {
    return tags.stream().filter(t -> t.length() > 3).findAny().get(); // warning: library
  }

  static String second(List<String> tags) {
    return tags.size() < 2 ? "" : tags.stream().skip(1).findFirst().get();
  }

  static String secondOfOne(@NonEmpty List<String> tags) {
    return tags.stream().skip(1).findFirst().get(); // warning: library
  }

  static String secondDistinct(List<String> tags) {
    return tags.size() < 2 ? "" : tags.stream().distinct().toList().get(1); // warning: library
  }

  static int folded(@NonEmpty List<Integer> xs) {
    return xs.parallelStream().reduce(Integer::sum).get();
  }

  static void sideBySide(List<Line> lines) {
    List<String> skus = lines.stream().map(Line::sku).collect(toList());
    String[] array = skus.stream().map(String::trim).toArray(String[]::new);
    int[] counts = lines.stream().mapToInt(Line::quantity).toArray();
    for (int i = 0; i < array.length; i++) {
      System.out.println(lines.get(i).sku() + skus.get(i) + array[i] + counts[i]);
    }
  }

  static String roomy(List<String> names) {
    String[] array = names.stream().sorted().toArray(n -> new String[9]);
    return array.length == 0 ? "" : names.get(array.length - 1); // warning: library
  }

  static long share(@NonEmpty List<Line> lines) {
    return 100 / lines.stream().count()
        + 100 / lines.stream().collect(toSet()).size()
        + 100 / lines.stream().collect(groupingBy(Line::sku)).size()
        + 100 / lines.stream().collect(counting())
        + 100 / lines.stream().collect(toCollection(ArrayList::new)).size();
  }

  static long shareOfSome(@NonEmpty List<Line> lines) {
    return 100 / lines.stream().collect(filtering(l -> l.quantity() > 1, counting())); // warning: division
  }

  static @NonEmpty List<Integer> pages(@Positive int n) {
    return IntStream.rangeClosed(1, n).boxed().collect(collectingAndThen(toList(), Collections::unmodifiableList));
  }

  static @NonEmpty List<Integer> pagesBelow(@Positive int n) {
    return IntStream.range(1, n).boxed().toList(); // error: return
  }

  static String withDefault(List<String> names) {
    return Stream.concat(names.stream(), Stream.of("none")).findFirst().get();
  }

  static String matched(List<String> names) {
    return names.stream().anyMatch(String::isBlank) ? names.get(0) : "";
  }

  static String vacuous(List<String> names) {
    return names.stream().allMatch(String::isBlank) ? names.get(0) : ""; // warning: library
  }

  static String flattened(@NonEmpty List<List<String>> rows) {
    return rows.stream().flatMap(List::stream).findFirst().get(); // warning: library
  }

  static String named(@NonEmpty List<String> names) {
    Stream<String> sorted = names.stream().sorted();
    return sorted.findFirst().get();
  }

  static String boundLate() {
    List<String> names = new ArrayList<>(List.of("a"));
    Stream<String> all = names.stream();
    names.clear();
    return all.findFirst().get(); // warning: library
  }

  static String clearedOnTheWay(@NonEmpty List<String> names) {
    return names.stream().limit(cleared(names)).findFirst().get(); // warning: library
  }

  private static @Positive int cleared(List<String> names) {
    names.clear();
    return 1;
  }

  static final class Run extends AbstractList<Integer> {
    @NonNegative int length;

    @Override
    public Integer get(int i) {
      return i;
    }

    @Override
    public int size() {
      return length;
    }
  }

  static int shrunk(Run run) {
    if (run.isEmpty()) return 0;
    Stream<Integer> all = run.stream();
    run.length = 0;
    return all.findFirst().get(); // warning: library
  }
}
