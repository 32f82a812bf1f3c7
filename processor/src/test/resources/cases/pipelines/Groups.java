import static java.util.stream.Collectors.*;

import java.util.*;
import java.util.function.*;
import java.util.stream.*;

/** A group is not empty, and an element is as it was tested, until something is written. */
class Groups {
  static final class Item {
    String kind = "";
    int stock;
  }

  static List<Item> firstOfEach(List<Item> items) {
    Map<String, List<Item>> byKind = items.stream().collect(groupingBy(i -> i.kind));
    List<Item> first = new ArrayList<>();
    for (Map.Entry<String, List<Item>> entry : byKind.entrySet()) {
      first.add(entry.getValue().get(0));
    }
    return first;
  }

  static Map<String, Integer> means(List<Item> items) {
    return items.stream()
        .collect(groupingBy(i -> i.kind, TreeMap::new, mapping(i -> i.stock, toList())))
        .entrySet()
        .stream()
        .collect(toMap(Map.Entry::getKey, e -> e.getValue().stream().max(Integer::compare).get() / e.getValue().size()));
  }

  static void print(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    byKind.forEach((kind, group) -> System.out.println(kind + group.get(0).stock));
  }

  static List<Item> heads(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    return byKind.values().stream().map(group -> group.get(0)).toList();
  }

  static List<Item> cleared(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    byKind.forEach((kind, group) -> group.clear());
    return byKind.values().stream().map(group -> group.get(0)).toList(); // warning: library
  }

  static void added(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    Collection<List<Item>> groups = byKind.values();
    byKind.put("", List.of());
    for (List<Item> group : groups) group.get(0); // warning: library
  }

  static void addedToCopy(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    List<List<Item>> groups = new ArrayList<>(byKind.values());
    groups.add(List.of());
    for (List<Item> group : groups) group.get(0); // warning: library
  }

  static void replaced(List<Item> items) {
    var counts = items.stream().collect(groupingBy(i -> i.kind, counting()));
    for (var entry : counts.entrySet()) entry.setValue(0L);
    for (var entry : counts.entrySet()) System.out.println(1 / entry.getValue()); // warning: division
  }

  static void partitioned(List<Item> items) {
    var halves = items.stream().collect(partitioningBy(i -> i.stock > 0, toList()));
    for (List<Item> half : halves.values()) half.get(0); // warning: library
  }

  static void supplied(List<Item> items, Map<String, List<Item>> earlier) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind, () -> earlier, toList()));
    for (List<Item> group : byKind.values()) group.get(0); // warning: library
  }

  static Supplier<Item> later(List<Item> items) {
    var byKind = items.stream().collect(groupingBy(i -> i.kind));
    return () -> byKind.get("").get(0); // warning: library
  }

  static int perItem(List<Item> items) {
    List<Item> left = items.stream().filter(i -> i.stock > 0).toList();
    int sum = 0;
    for (Item item : left) sum += 100 / item.stock;
    return sum;
  }

  static void soldOff(List<Item> items) {
    List<Item> left = items.stream().filter(i -> i.stock > 0).collect(toList());
    for (Item item : left) item.stock = 1 / item.stock - 1; // warning: division
  }
}
