import static java.util.function.Predicate.not;
import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.regex.*;
import java.util.stream.*;

/** What a filter has tested is known to the functions after it. */
class Filters {
  static final class Item {
    int stock;
    String name = "";
    final List<String> tags = new ArrayList<>();

    int stock() {
      return stock;
    }

    boolean isSoldOut() {
      return stock <= 0;
    }
  }

  static List<Character> initials(List<String> names) {
    return names.stream().filter(not(String::isEmpty)).map(n -> n.charAt(0)).toList();
  }

  static List<Character> ofEmpty(List<String> names) {
    return names.stream().filter(not(not(String::isEmpty))).map(n -> n.charAt(0)).toList(); // warning: library
  }

  static int named(List<Integer> xs) {
    Predicate<Integer> zero = x -> x == 0;
    Predicate<Integer> big = x -> x > 9;
    return xs.stream().filter(zero.negate()).mapToInt(x -> 100 / x).sum()
        + xs.stream().filter(big.or(x -> x < 0)).mapToInt(x -> 100 / x).sum()
        + xs.stream().filter(not(big.or(zero))).mapToInt(x -> 100 / x).sum()
        + xs.stream().filter(not(big.and(zero))).mapToInt(x -> 100 / x).sum(); // warning: division
  }

  static int reassigned(List<Integer> xs, boolean all) {
    Predicate<Integer> test = x -> x > 0;
    if (all) test = x -> true;
    return xs.stream().filter(test).mapToInt(x -> 100 / x).sum(); // warning: division
  }

  static int block(List<String> rows) {
    return rows.stream()
        .filter(row -> {
          if (row.isEmpty()) {
            System.out.println("empty row");
            return false;
          }
          for (int i = 0; i < row.length(); i++) {
            if (row.charAt(i) == '#') return false;
          }
          return true;
        })
        .mapToInt(row -> row.charAt(0))
        .sum();
  }

  static int leavesEarly(List<Integer> xs, int[] allowed) {
    return xs.stream()
        .filter(x -> {
          for (int each : allowed) {
            if (each == x) return true;
          }
          return x > 0;
        })
        .mapToInt(x -> 100 / x) // warning: division
        .sum();
  }

  static int assignsParameter(int[] a) {
    return Arrays.stream(a).filter(x -> { x++; return x > 0; }).map(x -> 100 / x).sum(); // warning: division
  }

  @SuppressWarnings("finally")
  static int overruled(int[] a) {
    return Arrays.stream(a).filter(x -> { try { return x > 0; } finally { return true; } }).map(x -> 100 / x).sum(); // warning: division
  }

  static int clamped(int[] a) {
    return Arrays.stream(a).map(x -> { int y = x; if (y < 1) y = 1; return y; }).map(y -> 100 / y).sum();
  }

  static int perItem(List<Item> items) {
    return items.stream().filter(not(Item::isSoldOut)).sorted(Comparator.comparing(i -> 100 / i.stock)).mapToInt(i -> 100 / i.stock()).sum();
  }

  static void firstTags(List<Item> items, List<String> out) {
    items.stream().filter(i -> !i.tags.isEmpty()).filter(i -> i.stock > 0).forEach(i -> out.add(i.tags.get(0)));
  }

  static Stream<String> lazily(List<List<String>> rows) {
    return rows.stream().filter(not(List::isEmpty)).map(row -> row.get(0));
  }

  static void buffered(List<Item> items) {
    items.stream().filter(i -> i.stock > 0).sorted((a, b) -> 0).forEach(i -> i.stock = 1 / i.stock - 1); // warning: division
  }

  static int changedBetween(List<Item> items) {
    return items.stream().filter(i -> i.stock > 0).peek(i -> i.stock = 0).mapToInt(i -> 100 / i.stock).sum(); // warning: division
  }

  static int changedByTest(List<Item> items) {
    return items.stream().filter(i -> i.stock > 0).filter(i -> --i.stock >= 0).mapToInt(i -> 100 / i.stock).sum(); // warning: division
  }

  static int changedAfter(List<Item> items) {
    List<Item> left = items.stream().filter(i -> i.stock > 0).toList();
    items.forEach(i -> i.stock = 0);
    return left.stream().mapToInt(i -> 100 / i.stock).sum(); // warning: division
  }

  static List<String> groups(List<String> lines, Pattern p) {
    return lines.stream().map(p::matcher).filter(Matcher::find).map(m -> m.group()).toList();
  }

  static List<String> unmatched(List<String> lines, Pattern p) {
    return lines.stream().map(p::matcher).filter(not(Matcher::find)).map(m -> m.group()).toList(); // warning: library
  }

  static List<String> present(List<Optional<String>> all) {
    return all.stream().filter(Optional::isPresent).map(Optional::get).toList();
  }

  static int found(List<Item> items) {
    Optional<Item> item = items.stream().filter(i -> i.stock > 0).findFirst();
    return item.isPresent() ? 100 / item.get().stock : 0;
  }

  static String search(List<String> names) {
    int at = IntStream.range(0, names.size()).filter(i -> names.get(i).isBlank()).findFirst().orElse(-1);
    return at < 0 ? "" : names.get(at);
  }

  static int positions(int[] a) {
    int[] at = IntStream.range(0, a.length).filter(i -> a[i] > 0).toArray();
    return at.length == 0 ? 0 : a[at[0]];
  }

  static int overwritten(int[] a) {
    int[] at = IntStream.range(0, a.length).toArray();
    Arrays.fill(at, -1);
    return at.length == 0 ? 0 : a[at[0]]; // warning: index
  }

  static void inOrder(List<Item> items) {
    items.stream().filter(i -> i.stock > 0).forEachOrdered(i -> i.stock = 1 / i.stock - 1);
  }

  static void inParallel(List<Item> items) {
    items.parallelStream().takeWhile(i -> i.stock > 0).forEachOrdered(i -> i.stock = 1 / i.stock - 1); // warning: division
  }

  static void madeParallel(int[] a) {
    IntStream.range(0, a.length).filter(i -> a[i] > 0).map(i -> 1 / a[i]).parallel().forEachOrdered(n -> Arrays.fill(a, 0)); // warning: division
  }

  static void maybeParallel(Stream<Item> items) {
    items.filter(i -> i.stock > 0).forEachOrdered(i -> i.stock = 1 / i.stock - 1); // warning: division
  }

  static int readInParallel(List<Item> items) {
    return items.parallelStream().filter(i -> i.stock > 0).mapToInt(i -> 100 / i.stock).sum();
  }

  static int stateful(List<Integer> xs, Set<Integer> seen) {
    Predicate<Integer> isNew = seen::add;
    return xs.stream().filter(isNew).filter(isNew.negate()).mapToInt(x -> 100 / x).sum(); // warning: division
  }

  static int caught(List<Integer> xs) {
    return xs.stream()
        .filter(x -> {
          try {
            if (x == 0) throw new IllegalStateException();
          } catch (IllegalStateException e) {
            return true;
          }
          return x > 0;
        })
        .mapToInt(x -> 100 / x) // warning: division
        .sum();
  }
}
