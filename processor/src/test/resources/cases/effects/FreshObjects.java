import dev.assay.qual.*;
import java.util.*;

@SuppressWarnings({"assay:index", "assay:size", "assay:library"})
class FreshObjects {
  static int[] table = new int[4];
  static class Cell { int value; void set(int v) { value = v; } final void clear() { value = 0; } }
  static class Loud extends Cell { @Override void set(int v) { table[0] = v; } }

  @Pure static int ownField() { Cell c = new Cell(); c.value = 1; return c.value; }
  @Pure static void givenField(Cell c) { c.value = 1; } // error: effect "STATE" "writes c.value"
  @Pure static void eitherField(Cell c, boolean b) { (b ? new Cell() : c).value = 1; } // error: effect "STATE"
  @Pure static void reassigned(Cell given) { Cell c = new Cell(); for (int i = 0; i < 2; i++) { c.value++; c = given; } } // error: effect "STATE"
  @Pure static void yielded(int k) { (switch (k) { case 0 -> new Cell(); default -> { yield new Cell(); } }).value = 1; }
  @Pure static void yieldedOld(int k, Cell c) { (switch (k) { case 0 -> c; default -> new Cell(); }).value = 1; } // error: effect "STATE"

  @Pure static void ownThroughMethod() { Cell c = new Cell(); c.set(1); c.clear(); }
  @Pure static void givenThroughMethod(Cell c) { c.clear(); } // error: effect "STATE" "Cell.clear" "writes value"
  @Pure static void ownSubclass() { Cell c = new Loud(); c.set(1); } // error: effect "STATE" "table"

  static void fill(int[] a) { a[0] = 1; }
  static int[] make() { return new int[1]; }
  static int[] same(int[] a) { return a; }
  @Pure static void helperOnOwn() { fill(same(make())); }
  @Pure static void helperOnGiven(int[] a) { fill(same(a)); } // error: effect "STATE"
  @Pure static void helperOnStatic() { fill(table); } // error: effect "STATE"
  @Pure static void copy(int[] a) { a.clone()[0] = 1; Arrays.copyOf(a, 1)[0] = 1; }
  @Pure static Object arrayReferences(List<int[]> all) { return all.stream().map(int[]::clone).mapToInt(a -> a.length).toArray(); }
  static void first(int... a) { a[0] = 1; }
  @Pure static void spread() { first(1, 2); }
  @Pure static void notSpread(int[] a) { first(a); } // error: effect "STATE"

  @Pure static int[][] grid(int n) { int[][] g = new int[n][n]; g[0][0] = 1; for (int[] row : g) row[0]++; return g; }
  @Pure static void borrowedRow(int[] row) { int[][] g = {row}; g[0][0] = 1; } // error: effect "STATE"
  @Pure static void storedRow(int[] row) { int[][] g = new int[1][1]; g[0] = row; g[0][0] = 1; } // error: effect "STATE"
  @Pure static void aliasedRows(int[] row) { int[][] g = new int[1][1]; int[][] h = g; h[0] = row; g[0][0] = 1; } // error: effect "STATE"
  @Pure static void shallowCopy(int[][] g) { int[][] h = g.clone(); h[0][0] = 1; } // error: effect "STATE"
  @Pure static void borrowedElement(Cell c) { Cell[] cells = {c}; cells[0].value = 1; } // error: effect "STATE"

  static final class Buffer {
    private int[] data = new int[1];
    private final int[] borrowed;
    @Pure Buffer(int[] borrowed) { this.borrowed = borrowed; data[0] = 1; }
    @Pure Buffer(int[] borrowed, int x) { this(borrowed); this.borrowed[0] = x; } // error: effect "STATE"
    void put(int x) { data = Arrays.copyOf(data, 2); data[1] = x; }
    void leak(int x) { borrowed[0] = x; }
  }
  @Pure static void ownPart(int[] a) { new Buffer(a).put(1); }
  @Pure static void borrowedPart(int[] a) { new Buffer(a).leak(1); } // error: effect "STATE"
  @Pure static void givenPart(Buffer b) { b.put(1); } // error: effect "STATE"

  static class Open { List<String> own = new ArrayList<>(); List<String> shared = new ArrayList<>(); }
  @Pure static void openPart() { new Open().own.add("x"); }
  @Pure static void replacedPart(List<String> xs) { Open o = new Open(); o.shared = xs; o.shared.add("x"); } // error: effect "STATE"
  @Pure static void copiedFirst(int[] a) { a = a.clone(); a[0] = 1; }
  @Pure static void copiedSometimes(int[] a, boolean b) { if (b) a = a.clone(); a[0] = 1; } // error: effect "STATE"
  @Pure static void copiedLate(int[] a) { a[0] = 1; a = a.clone(); } // error: effect "STATE"

  @Pure static Map<Cell, List<String>> groups(Cell key) { Map<Cell, List<String>> m = new HashMap<>(); m.computeIfAbsent(key, k -> new ArrayList<>()).add("x"); return m; }
  @Pure static void borrowedGroup(List<String> xs) { Map<String, List<String>> m = new HashMap<>(); m.computeIfAbsent("", k -> xs).add("x"); } // error: effect "STATE"
  @Pure static void cells() { List<Cell> all = new ArrayList<>(); all.add(new Cell()); all.get(0).value = 1; }
  @Pure static void addedCell(Cell c) { List<Cell> all = new ArrayList<>(); all.add(c); all.get(0).value = 1; } // error: effect "STATE"
  @Pure static void copiedCells(List<Cell> given) { List<Cell> all = new ArrayList<>(given); all.get(0).value = 1; } // error: effect "STATE"
  @Pure static void addedCells(List<Cell> given) { List<Cell> all = new ArrayList<>(); all.addAll(given); all.get(0).value = 1; } // error: effect "STATE"
  @Pure static void addedByReference(List<Cell> given) { List<Cell> all = new ArrayList<>(); given.forEach(all::add); all.get(0).value = 1; } // error: effect "STATE"
  @Pure static void fallback(Cell c) { Map<String, Cell> m = new HashMap<>(); m.getOrDefault("", c).value = 1; } // error: effect "STATE"

  int count;
  class Inner { @Pure Inner() { count++; } } // error: effect "STATE"
  class Sub extends FreshObjects { @Pure Sub() { count++; } }

  @Pure static List<Integer> ownList(List<Integer> xs) { List<Integer> out = new ArrayList<>(); for (int x : xs) out.add(x); return out; }
  @Pure static void givenList(List<Integer> xs) { xs.add(1); } // error: effect "STATE" "changes xs"
  @Pure static void throughIterator(List<Integer> xs) { Iterator<Integer> it = xs.iterator(); it.next(); it.remove(); } // error: effect "STATE"
  @Pure static void throughView(List<Integer> xs) { xs.subList(0, 1).clear(); } // error: effect "STATE"
  @Pure static void throughArrayView(Integer[] a) { Arrays.asList(a).set(0, 1); } // error: effect "STATE"
  @Pure static void sortsOwn(int[] a) { Arrays.sort(a.clone()); }
  @Pure static void sortsGiven(int[] a) { Arrays.sort(a); } // error: effect "STATE"
  @Pure static String chained(int x) { return new StringBuilder().append(x).append('!').toString(); }
  @Pure static void givenBuilder(StringBuilder b) { b.append(1); } // error: effect "STATE"
}
