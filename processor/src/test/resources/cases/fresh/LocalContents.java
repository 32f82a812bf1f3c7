import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

class LocalContents {
  static int filtered(int[] a) {
    List<Integer> xs = new ArrayList<>();
    for (int x : a) if (x > 0) xs.add(x);
    Collections.sort(xs);
    int sum = 0;
    for (int x : xs) sum ^= 100 / x;
    for (Iterator<Integer> it = xs.iterator(); it.hasNext(); ) sum ^= 100 / it.next();
    xs.forEach(x -> System.out.println(100 / x));
    return sum ^ xs.stream().mapToInt(x -> 100 / x).sum();
  }

  static int unfiltered(int[] a) {
    List<Integer> xs = new ArrayList<>();
    for (int x : a) if (x >= 0) xs.add(x);
    return xs.isEmpty() ? 0 : 100 / xs.get(0); // warning: division
  }

  static int[] nextGreater(int[] a) {
    int[] next = new int[a.length];
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < a.length; i++) {
      while (!open.isEmpty() && a[open.peek()] < a[i]) next[open.pop()] = a[i];
      open.push(i);
    }
    return next;
  }

  static void pastTheEnd(int[] a) {
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < a.length; i++) {
      open.push(i + 1);
    }
    if (!open.isEmpty()) a[open.pop()] = 0; // warning: index
  }

  static int keysAndValues(String[] words) {
    Map<String, Integer> at = new TreeMap<>();
    for (int i = 0; i < words.length; i++) if (!words[i].isEmpty()) at.putIfAbsent(words[i], i);
    int sum = 0;
    for (String word : at.keySet()) sum ^= word.charAt(0);
    for (int i : at.values()) sum ^= words[i].length();
    for (Map.Entry<String, Integer> e : at.entrySet()) sum ^= e.getKey().charAt(0) ^ words[e.getValue()].length();
    return sum ^ words[at.getOrDefault("", -1)].length(); // warning: index
  }

  static int rows(List<String> keys) {
    Map<String, int[]> rows = new HashMap<>();
    for (String key : keys) rows.computeIfAbsent(key, k -> new int[2])[1]++;
    for (int[] row : rows.values()) return row[2]; // warning: index
    return 0;
  }

  record Item(int weight) {}

  static int items(int[] a) {
    List<Item> items = new ArrayList<>();
    for (int x : a) if (x > 0) items.add(new Item(x));
    int sum = 0;
    for (Item item : items) sum ^= 100 / item.weight();
    for (Item item : items) sum ^= 100 / (item.weight() - 1); // warning: division
    return sum;
  }

  static int copied(List<@Positive Integer> more, List<Integer> any) {
    List<Integer> good = new ArrayList<>(List.of(1, 2));
    good.addAll(more);
    Set<Integer> also = new HashSet<>();
    for (int x : good) also.add(x);
    List<Integer> bad = new ArrayList<>(any);
    bad.add(1);
    List<Integer> worse = new ArrayList<>();
    worse.add(1);
    worse.addAll(any);
    int sum = 0;
    for (int x : also) sum ^= 100 / x;
    for (int x : bad) sum ^= 100 / x; // warning: division
    for (int x : worse) sum ^= 100 / x; // warning: division
    return sum;
  }

  static List<Integer> returned() {
    List<Integer> xs = new ArrayList<>();
    xs.add(4);
    xs.add(100 / xs.get(0));
    return xs;
  }

  static IntSupplier later;

  static List<Integer> readAfterReturn() {
    List<Integer> xs = new ArrayList<>();
    xs.add(4);
    later = () -> xs.isEmpty() ? 0 : 100 / xs.get(0); // warning: division
    return xs;
  }

  static int putLater(int n) {
    List<Integer> xs = new ArrayList<>();
    xs.add(2);
    int sum = 0;
    for (int i = 0; i < n && !xs.isEmpty(); i++) {
      sum ^= 100 / xs.get(0); // warning: division
      xs.set(0, xs.get(0) - 1);
    }
    return sum;
  }

  static int boundThatMoves(int[] a, int[] b) {
    List<Integer> xs = new ArrayList<>();
    int[] current = a;
    for (int i = 0; i < current.length; i++) xs.add(i);
    current = b;
    for (int i : xs) return current[i]; // warning: index
    return 0;
  }

  static int sizeThatShrinks(List<String> names) {
    List<Integer> xs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) xs.add(i);
    for (int i : xs) names.remove(i); // warning: library
    return 0;
  }

  static int elementThatChanges() {
    List<int[]> cells = new ArrayList<>();
    int[] cell = {1};
    cells.add(cell);
    cell[0] = 0;
    return 100 / cells.get(0)[0]; // warning: division
  }

  static void poison(List<Integer> xs) { xs.add(0); }

  static void otherWaysIn(Consumer<List<Integer>> unknown) {
    List<Integer> a = new ArrayList<>(), b = new ArrayList<>(), c = new ArrayList<>();
    List<Integer> d = new ArrayList<>(), e = new ArrayList<>(), f = new ArrayList<>();
    List<Integer> g = new ArrayList<>(), h = new ArrayList<>(), i = new ArrayList<>();
    List<Integer> j = new ArrayList<>(), k = new ArrayList<>(), l = new ArrayList<>();
    a.add(1); b.add(1); c.add(1); d.add(1); e.add(1); f.add(1);
    g.add(1); h.add(1); i.add(1); j.add(1); k.add(1); l.add(1);
    poison(a);
    List<Integer> alias = b;
    alias.add(0);
    c.subList(0, 0).add(0);
    d.listIterator().add(0);
    e.replaceAll(x -> x - 1);
    Collections.fill(f, 0);
    Collections.addAll(g, 0);
    List.of(0).forEach(h::add);
    List.of(0).forEach(x -> i.add(x));
    new Object() { void run() { j.add(0); } }.run();
    assert k.add(0) || true;
    unknown.accept(l);
    for (int x : a) x = 1 / x; // warning: division
    for (int x : b) x = 1 / x; // warning: division
    for (int x : c) x = 1 / x; // warning: division
    for (int x : d) x = 1 / x; // warning: division
    for (int x : e) x = 1 / x; // warning: division
    for (int x : f) x = 1 / x; // warning: division
    for (int x : g) x = 1 / x; // warning: division
    for (int x : h) x = 1 / x; // warning: division
    for (int x : i) x = 1 / x; // warning: division
    for (int x : j) x = 1 / x; // warning: division
    for (int x : k) x = 1 / x; // warning: division
    for (int x : l) x = 1 / x; // warning: division
  }

  static void otherWaysIntoAMap() {
    Map<String, Integer> a = new HashMap<>(), b = new HashMap<>(), c = new HashMap<>();
    Map<String, Integer> d = new HashMap<>(), e = new HashMap<>();
    a.put("", 1); b.put("", 1); c.put("", 1); d.put("", 1); e.put("", 1);
    for (Map.Entry<String, Integer> entry : a.entrySet()) entry.setValue(0);
    b.entrySet().forEach(entry -> entry.setValue(0));
    c.merge("", 1, (x, y) -> x - y);
    d.compute("", (key, old) -> 0);
    e.entrySet().stream().findAny().ifPresent(entry -> entry.setValue(0));
    for (int x : a.values()) x = 1 / x; // warning: division
    for (int x : b.values()) x = 1 / x; // warning: division
    for (int x : c.values()) x = 1 / x; // warning: division
    for (int x : d.values()) x = 1 / x; // warning: division
    for (int x : e.values()) x = 1 / x; // warning: division
  }
}
