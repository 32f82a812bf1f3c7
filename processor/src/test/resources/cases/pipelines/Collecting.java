import static java.util.stream.Collectors.*;

import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** Elements reach the functions of collectors, however deeply those are nested. */
class Collecting {
  record Sale(String shop, int units, int cents) {}

  static Map<String, Integer> unitPrices(List<Sale> sales) {
    return sales.stream().filter(s -> s.units() > 0).collect(groupingBy(Sale::shop, TreeMap::new, summingInt(s -> s.cents() / s.units())));
  }

  static Map<String, Integer> unfiltered(List<Sale> sales) {
    return sales.stream().collect(groupingBy(Sale::shop, summingInt(s -> s.cents() / s.units()))); // warning: division
  }

  static Map<Character, Map<Boolean, Set<Integer>>> nested(List<String> words) {
    return words.stream()
        .filter(w -> !w.isEmpty())
        .collect(groupingBy(w -> w.charAt(0), partitioningBy(w -> w.charAt(0) > 'm', mapping(String::length, mapping(n -> 100 / n, toSet())))));
  }

  static List<Integer> mappedAway(List<Integer> xs) {
    return xs.stream().filter(x -> x > 0).collect(mapping(x -> x - 1, mapping(x -> 100 / x, toList()))); // warning: division
  }

  static List<Integer> flatMappedAway(List<Integer> xs) {
    return xs.stream().filter(x -> x > 0).collect(flatMapping(x -> Stream.of(0), mapping(x -> 100 / x, toList()))); // warning: division
  }

  static int filteredInside(List<Integer> xs) {
    return xs.stream().collect(filtering(x -> x != 0, summingInt(x -> 100 / x)));
  }

  static Map<Integer, Integer> merged(List<Integer> xs) {
    return xs.stream().filter(x -> x > 0).collect(toMap(x -> 1, x -> x, (a, b) -> b % a)); // warning: division
  }

  static Map<String, Sale> best(List<Sale> sales) {
    return sales.stream().collect(groupingBy(Sale::shop, collectingAndThen(maxBy(Comparator.comparingInt(Sale::cents)), Optional::get)));
  }

  static Map<Boolean, Sale> bestOfEach(List<Sale> sales) {
    return sales.stream().collect(partitioningBy(s -> s.units() > 1, collectingAndThen(maxBy(Comparator.comparingInt(Sale::cents)), Optional::get))); // warning: library
  }

  static Map<String, Sale> earliest(List<Sale> sales) {
    return sales.stream().collect(groupingBy(Sale::shop, collectingAndThen(toList(), group -> group.get(0))));
  }

  static Map<String, Sale> earliestBig(List<Sale> sales) {
    return sales.stream().collect(groupingBy(Sale::shop, filtering(s -> s.units() > 9, collectingAndThen(toList(), group -> group.get(0))))); // warning: library
  }

  static long rarity(List<String> words, String word) {
    Map<String, Long> counts = words.stream().collect(groupingBy(w -> w, counting()));
    Long count = counts.get(word);
    return count == null ? 0 : words.size() / count;
  }

  static long rarityAfterReset(List<String> words, String word) {
    Map<String, Long> counts = words.stream().collect(groupingBy(w -> w, counting()));
    counts.put(word, 0L);
    return words.size() / counts.get(word); // warning: division
  }

  static int kept(List<Integer> xs) {
    List<Integer> positive = xs.stream().filter(x -> x > 0).collect(toList());
    int sum = 0;
    for (int x : positive) sum += 100 / x;
    return sum;
  }

  static int addedTo(List<Integer> xs) {
    List<Integer> positive = xs.stream().filter(x -> x > 0).collect(toList());
    positive.add(0);
    int sum = 0;
    for (int x : positive) sum += 100 / x; // warning: division
    return sum;
  }

  static List<Integer> copied(List<@Positive Integer> xs) {
    List<Integer> copy = xs.stream().collect(toList());
    copy.add(0);
    return copy;
  }

  static Map<String, String> heads(List<List<String>> rows) {
    return rows.stream().filter(r -> r.size() > 1).collect(toMap(r -> r.get(0), r -> r.get(1)));
  }

  static Map<String, String> consumed(List<List<String>> rows) {
    return rows.stream().filter(r -> r.size() > 0).collect(toMap(r -> "" + r.removeAll(r), r -> r.get(0))); // warning: library
  }

  static int reused(List<Integer> xs) {
    Collector<Integer, ?, Integer> shares = summingInt(x -> 100 / x); // warning: division
    return xs.stream().filter(x -> x > 0).collect(shares) + xs.stream().collect(shares);
  }

  @Pure
  static Set<String> ordered(List<String> names) {
    return names.stream().collect(toCollection(() -> new TreeSet<>(Comparator.comparing(String::length))));
  }

  @Pure
  static Set<String> filled(List<String> names, Set<String> all) {
    return names.stream().collect(toCollection(() -> all)); // error: effect
  }
}
