import dev.assay.qual.*;
import java.util.List;

/** The contract that is missing, and the places where none is. */
public class Helps {
  interface Source {
    int width();
  }

  private final byte[] digits;
  private char[] text = {};
  private int used;

  public Helps(byte[] digits) {
    this.digits = digits;
  }

  public void reset(char[] text, int used) {
    this.text = text;
    this.used = Math.max(0, used);
  }

  static int index(int[] a, int i) {
    return a[i]; // warning: index "help:     @IndexFor(" "int i"
  }

  static int varargs(int... values) {
    return values[0]; // warning: index "int @NonEmpty ... values"
  }

  static String list(List<String> names) {
    return names.get(0); // warning: library "@NonEmpty List<String> names"
  }

  static int ranged(int month) {
    int[] days = new int[12];
    return days[month - 1]; // warning: index "@Range(from = 1, to = 12) int month"
  }

  static int loop(int[] a, int from, int count) {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum ^= a[from + i]; // warning: index "from >= 0 && from + count <= a.length"
    }
    return sum;
  }

  static int pair(int[] a, int at) {
    return a[at] ^ a[at + 1]; // warning: index "at >= 0 && at <= a.length - 2" "also:"
  }

  static int assigned(int n) {
    int[] cells = new int[n]; // warning: size "@NonNegative int n"
    n = -1;
    return cells.length + n;
  }

  static int tested(int[] a, int i) {
    return i < 0 ? 0 : a[i]; // warning: index !"@IndexFor"
  }

  public byte field(int b) {
    return digits[b & 15]; // warning: index "_.length >= 16" "[] digits"
  }

  public String invariant() {
    return new String(text, 0, used); // warning: library "@Invariant(" "used <= text.length"
  }

  static int result(Source source) {
    return 80 / source.width(); // warning: division "@NonZero int width()"
  }

  static int offByOne(int[] a) {
    return a.length > 0 ? a[1] : 0; // warning: index "likely:" !"help:"
  }

  static int constant() {
    return 1 / Integer.getInteger("parts", 1); // warning: division !"help:"
  }
}
