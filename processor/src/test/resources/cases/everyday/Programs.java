import dev.assay.qual.*;
import java.io.*;
import java.math.BigInteger;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.function.*;

/** Correct code as people write it, which must get no finding. */
class Programs {
  static final class IntList implements Iterable<Integer> {
    private int[] data = new int[8];
    private int size;
    void add(int v) { if (size == data.length) data = Arrays.copyOf(data, Math.addExact(size, 8)); data[size++] = v; }
    int get(int i) { return data[Objects.checkIndex(i, size)]; }
    int removeLast() { if (size == 0) throw new NoSuchElementException(); return data[--size]; }
    @Override public Iterator<Integer> iterator() {
      return new Iterator<>() {
        private int at;
        @Override public boolean hasNext() { return at < size; }
        @Override public Integer next() { if (!hasNext()) throw new NoSuchElementException(); return data[at++]; }
      };
    }
  }
  static final class Squares extends AbstractList<Integer> {
    private int count;
    @Override public int size() { return count; }
    @Override public Integer get(int i) { return i * i; }
    int sum() { int s = 0; for (int i = 0; i < size(); i++) s += get(i); return s; }
  }
  static final class Heap {
    private final int[] items;
    private int count;
    Heap(@NonNegative int capacity) { items = new int[capacity]; }
    boolean offer(int v) {
      if (count == items.length) return false;
      int i = count++;
      while (i > 0 && items[(i - 1) / 2] > v) { items[i] = items[(i - 1) / 2]; i = (i - 1) / 2; }
      items[i] = v;
      return true;
    }
  }
  static final class Table {
    private final Object[] slots = new Object[16];
    Object find(Object key) { return slots[key.hashCode() & (slots.length - 1)]; }
  }
  static final class Lexer {
    private final String text;
    private int pos;
    Lexer(String text) { this.text = text; }
    private boolean more() { return pos < text.length(); }
    String word() { int start = pos; while (more() && Character.isLetter(text.charAt(pos))) pos++; return text.substring(start, pos); }
  }

  static int editDistance(@Refined("_.length() < 10000") String a, @Refined("_.length() < 10000") String b) {
    int[][] d = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) d[i][0] = i;
    for (int j = 0; j <= b.length(); j++) d[0][j] = j;
    for (int i = 1; i <= a.length(); i++)
      for (int j = 1; j <= b.length(); j++)
        d[i][j] = Math.min(d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1), Math.min(d[i - 1][j], d[i][j - 1]) + 1);
    return d[a.length()][b.length()];
  }
  static boolean[] sieve(@Range(from = 0, to = 40000) int n) { boolean[] c = new boolean[n + 1]; for (int i = 2; i <= n; i++) if (!c[i]) for (int j = i * i; j <= n; j += i) c[j] = true; return c; }
  static int[] histogram(byte[] in) { int[] h = new int[256]; for (byte b : in) h[b & 0xFF]++; return h; }
  static int[] letters(String s) { int[] n = new int[26]; for (char c : s.toCharArray()) if (c >= 'a' && c <= 'z') n[c - 'a']++; return n; }
  static boolean palindrome(String s) { for (int i = 0; i < s.length() / 2; i++) if (s.charAt(i) != s.charAt(s.length() - 1 - i)) return false; return true; }
  static String extension(String name) { int dot = name.lastIndexOf('.'); return dot == -1 ? "" : name.substring(dot + 1); }
  static String capitalised(String s) { return s == null || s.isEmpty() ? s : Character.toUpperCase(s.charAt(0)) + s.substring(1); }
  static String unquoted(String s) { return s.length() >= 2 && s.startsWith("\"") && s.endsWith("\"") ? s.substring(1, s.length() - 1) : s; }
  static String withoutSuffix(String s, String suffix) { return s.endsWith(suffix) ? s.substring(0, s.length() - suffix.length()) : s; }
  static List<String> fields(String s) { List<String> out = new ArrayList<>(); int from = 0, at; while ((at = s.indexOf(',', from)) >= 0) { out.add(s.substring(from, at)); from = at + 1; } out.add(s.substring(from)); return out; }
  static String value(String line) { String[] parts = line.split("="); return parts.length == 2 ? parts[1] : ""; }
  static String joined(List<String> xs) { StringBuilder b = new StringBuilder(); for (String x : xs) b.append(x).append(','); if (b.length() > 0) b.setLength(b.length() - 1); return b.toString(); }
  static double mean(int[] a) { long s = 0; for (int v : a) s += v; return a.length == 0 ? 0 : s / a.length; }
  static int median(List<Integer> xs) { if (xs.isEmpty()) return 0; List<Integer> c = new ArrayList<>(xs); Collections.sort(c); return c.get(c.size() / 2); }
  static <T> T last(List<T> xs) { return xs.isEmpty() ? null : xs.get(xs.size() - 1); }
  static <T> void shuffle(T[] a, Random r) { for (int i = a.length - 1; i > 0; i--) { int j = r.nextInt(i + 1); T t = a[i]; a[i] = a[j]; a[j] = t; } }
  static <T> List<List<T>> chunks(List<T> xs, @Positive int n) { List<List<T>> out = new ArrayList<>(); int i = 0; while (i < xs.size()) { int end = i + Math.min(n, xs.size() - i); out.add(xs.subList(i, end)); i = end; } return out; }
  static void copy(InputStream in, OutputStream out) throws IOException { byte[] buf = new byte[8192]; int n; while ((n = in.read(buf)) != -1) out.write(buf, 0, n); }
  static void readFully(InputStream in, byte[] b) throws IOException { int off = 0; while (off < b.length) { int n = in.read(b, off, b.length - off); if (n < 0) throw new EOFException(); off += n; } }
  static int words(ByteBuffer b) { int s = 0; while (b.remaining() >= 4) s += b.getInt(); return s; }
  static void main(String[] args) { for (int i = 0; i < args.length; i++) if (args[i].equals("-o") && i + 1 < args.length) System.out.println(args[++i]); }
  static int reach(Map<Integer, List<Integer>> g) { Deque<Integer> q = new ArrayDeque<>(); q.add(0); int n = 0; while (!q.isEmpty()) { for (int v : g.get(q.remove())) q.add(v); n++; } return n; }
  static boolean balanced(String s) { Deque<Character> st = new ArrayDeque<>(); for (char c : s.toCharArray()) { if (c == '(') st.push(c); else if (st.isEmpty() || st.pop() != '(') return false; } return st.isEmpty(); }
  static void quick(int[] a) { sort(a, 0, a.length - 1); }
  private static void sort(int[] a, int lo, int hi) { if (lo >= hi) return; int p = lo; for (int j = lo; j < hi; j++) if (a[j] < a[hi]) swap(a, p++, j); swap(a, p, hi); sort(a, lo, p - 1); sort(a, p + 1, hi); }
  private static void swap(int[] a, int i, int j) { int t = a[i]; a[i] = a[j]; a[j] = t; }
  @Requires("cells.length == w * h") static int at(int[] cells, int w, int h, @Refined("0 <= _ < w") int x, @Refined("0 <= _ < h") int y) { return cells[y * w + x]; }
  static @Percentage int percent(@NonNegative int part, @Refined("_ >= part && _ > 0") int whole) { return (int) (100L * part / whole); }
  static @Positive int pages(@Positive int items, @Positive int size) { return (items - 1) / size + 1; }
  static @Positive BigInteger factorial(int n) { BigInteger r = BigInteger.ONE; for (int i = 2; i <= n && i < 1000; i++) r = r.multiply(BigInteger.valueOf(i)); return r; }
  static @NonNegative double distance(@Finite double x) { return Math.abs(x); }
  static @Range(from = 0, to = 9) int digit(char c) { if (c < '0' || c > '9') throw new IllegalArgumentException("not a digit: " + c); return c - '0'; }
  static String month(java.time.LocalDate d) { return (new String[12])[d.getMonthValue() - 1]; }
  static @Refined("_.startsWith(\"/\")") String absolute(String p) { return p.startsWith("/") ? p : "/" + p; }
  static int counted(Map<String, Integer> m, String k) { Integer n = m.get(k); return n == null || n == 0 ? 0 : 100 / n; }
  static int lookUp(Map<Integer, Integer> m, @Refined("m.containsKey(_)") int k) { return m.get(k); }
  static int lookUpIfThere(Map<Integer, Integer> m, int k) { return m.containsKey(k) ? lookUp(m, k) : 0; }
  static int sameElement(List<Integer> xs) { return !xs.isEmpty() && xs.get(0) != 0 ? 100 / xs.get(0) : 0; }
  static void transposed(@NonNegative int n) { int[][] m = new int[n][n]; for (int i = 0; i < n; i++) for (int j = 0; j < i; j++) m[i][j] = m[j][i]; }
  static int jagged(int[][] m) { int s = 0; for (int i = 0; i < m.length; i++) for (int j = 0; j < m[i].length; j++) s += m[i][j]; return s; }
  static void cleared(int[][] m) { for (int i = 0; i < m.length; i++) for (int j = 0; j < m[i].length; j++) m[i][j] = 0; }
  static String printed(String[] xs, PrintStream out) { for (int i = 0; i < xs.length; i++) out.println(xs[i]); return ""; }
  static void removesBackward(List<String> xs) { for (int i = xs.size() - 1; i >= 0; i--) if (xs.get(i).isEmpty()) xs.remove(i); }
  static void pairsUp(List<String> xs) { for (int i = 1; i < xs.size(); i++) System.out.println(xs.get(i - 1) + xs.get(i)); }
  static Object first(Set<Object> s) { return s.isEmpty() ? null : s.iterator().next(); }
}
