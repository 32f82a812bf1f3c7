import dev.assay.qual.*;
import java.util.*;
import java.util.stream.IntStream;

class Boundaries {
  int[] cells = new int[8];
  int size;
  List<String> pairs = new ArrayList<>();

  static int closed(int[] a, int i) { return i < 0 || i > a.length ? 0 : a[i]; } // warning: index "likely:" "i == a.length"
  static int halfTested(int[] a, int i) { return i < a.length ? a[i] : 0; }
  static int otherLimit(int[] a, int i, int n) { return i >= 0 && i < n ? a[i] : 0; }
  static int sentinel(int[] a, int i) { return i != -1 ? a[i] : 0; }

  static int neighbour(int[] a) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) sum += a[i + 1]; // warning: index
    return sum;
  }

  static int previous(int[] a) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) sum += a[i - 1]; // warning: index "first round"
    return sum;
  }

  static int backward(List<Integer> xs) {
    int sum = 0;
    for (int i = xs.size(); i >= 0; i--) sum += xs.get(i); // warning: library
    return sum;
  }

  static void fixedSize() {
    int[] ten = new int[10];
    for (int i = 1; i <= 10; i++) ten[i] = i; // warning: index
  }

  static int inStream(int[] a) { return IntStream.rangeClosed(0, a.length).map(i -> a[i]).sum(); } // warning: index
  static int characters(String s) { int[] ascii = new int[128]; return s.chars().map(c -> ascii[c]).sum(); }
  static int parallelStream(int[] a, int[] b) { return IntStream.range(0, a.length).map(i -> b[i]).sum(); }

  static int testedTooLate(int[] a) {
    int i = 0;
    while (a[i] != 0 && i < a.length) i++; // warning: index
    return i;
  }

  static char pastTheEnd(String s) {
    int i = 0;
    while (i < s.length() && s.charAt(i) == ' ') i++;
    return s.charAt(i); // warning: library
  }

  static void options(String[] args, Map<String, String> into) {
    for (int i = 0; i < args.length; i += 2) into.put(args[i], args[i + 1]); // warning: index
  }

  int ownPairs() {
    int sum = 0;
    for (int i = 0; i < pairs.size(); i += 2) sum += pairs.get(i + 1).length();
    return sum;
  }

  static String second(List<String> xs) { return xs.isEmpty() ? "" : xs.get(1); } // warning: library
  static String inverted(List<String> xs) { return xs.isEmpty() ? xs.get(0) : ""; } // warning: library "every run"

  static String unquote(String s) {
    return s.startsWith("'") && s.endsWith("'") ? s.substring(1, s.length() - 1) : s; // warning: library
  }

  static int onlyWarned(int total, int count) {
    if (count == 0) System.err.println("no items");
    return total / count; // warning: division
  }

  int refused(int total, int count) {
    if (count == 0) refuse();
    return total / count;
  }

  protected void refuse() { throw new IllegalArgumentException(); }

  static int written(int total, @NonNegative int count) { return total / count; } // warning: division
  static int unwritten(int total, int count) { return total / count; }

  int changedSince(int i, Runnable other) {
    if (i < 0 || i >= cells.length) return 0;
    other.run();
    return cells[i];
  }

  interface Rules { boolean allows(int[] a, int i); boolean isOn(); }

  static int vetted(Rules rules, int[] a, int i) { return i >= 0 && i <= a.length && rules.allows(a, i) ? a[i] : 0; }
  static int unvetted(Rules rules, int[] a, int i) { return i >= 0 && i <= a.length && rules.isOn() ? a[i] : 0; } // warning: index

  void needsNegativeSize(int length) {
    if (length < 0) throw new IllegalArgumentException();
    for (int i = size; i < length; i++) cells[i] = 0;
  }

  void needsEmptyArray(int value) {
    if (size >= cells.length) cells = Arrays.copyOf(cells, cells.length * 2);
    cells[size++] = value;
  }

  static int average(int[] a) {
    int sum = 0;
    for (int i = 0; i < a.length; i++) sum += a[i];
    return sum / a.length;
  }
}
