import dev.assay.qual.*;
import java.util.*;
import java.util.stream.*;

/** The library compares and hashes what it is given. */
class Elements {
  static int left;

  static final class Key implements Comparable<Key> {
    @Override public int hashCode() { return left--; }
    @Override public boolean equals(Object other) { return this == other; }
    @Override public int compareTo(Key other) { return left--; }
  }

  record Pair(Key key, int count) {}

  private final TreeSet<Byte> ordered = new TreeSet<>((a, b) -> left--);

  static int asKey(Map<Key, String> map, Key key) {
    if (left == 0) return 0;
    map.get(key);
    return 1 / left; // warning: division
  }

  static int otherKeys(Map<String, Key> map) {
    if (left == 0) return 0;
    map.get("a");
    return 1 / left;
  }

  static int onlyStored(List<Key> list, Key key) {
    if (left == 0) return 0;
    list.add(key);
    return 1 / left;
  }

  static int inRecord(Set<Pair> set, Pair pair) {
    if (left == 0) return 0;
    set.add(pair);
    return 1 / left; // warning: division
  }

  static int byGeneratedMethod(Pair pair) {
    if (left == 0) return 0;
    pair.hashCode();
    return 1 / left; // warning: division
  }

  static int asObject(Object any) {
    if (left == 0) return 0;
    any.hashCode();
    return 1 / left; // warning: division
  }

  static int inArray(Key[] keys) {
    if (left == 0) return 0;
    Arrays.sort(keys);
    return 1 / left; // warning: division
  }

  static int naturalOrder(List<Key> keys) {
    if (left == 0) return 0;
    keys.sort(Comparator.naturalOrder());
    return 1 / left; // warning: division
  }

  static int lazily(List<Key> keys) {
    Stream<String> names = keys.stream().sorted().map(key -> "");
    if (left == 0) return 0;
    names.findFirst();
    return 1 / left; // warning: division
  }

  static int collected(List<Key> keys) {
    if (left == 0) return 0;
    keys.stream().collect(Collectors.toSet());
    return 1 / left; // warning: division
  }

  int storedComparator(Byte value) {
    if (left == 0) return 0;
    ordered.add(value);
    return 1 / left; // warning: division
  }

  @Pure static int hashes(Key key) { return Objects.hash(key); } // error: effect

  @Pure static String[] fresh(List<String> all) { return all.toArray(String[]::new); }

  @Pure static String[] alsoFresh(List<String> all) { return all.stream().toArray(n -> new String[1]); }

  @Pure static void fills(List<String> all, String[] to) { all.stream().toArray(n -> to); } // error: effect

  @Invariant("weight > 0")
  static final class Job {
    private int weight = 1;

    @Override public int hashCode() { return 60 / weight; }

    private static void file(Set<Job> jobs, Job job) { jobs.add(job); }

    void viaHelper(Set<Job> jobs, Job job) {
      weight = 0;
      file(jobs, job); // error: invariant
      weight = 1;
    }

    void unrelated(Set<String> names) {
      weight = 0;
      names.add("a");
      weight = 1;
    }
  }
}
