import dev.assay.qual.*;
import java.math.BigInteger;
import java.time.*;
import java.util.*;

class Values {
  enum Color { RED, GREEN }

  static @Range(from = 0, to = 6) int weekday(int day) { return Math.floorMod(day, 7); }
  static int modulus(int day, int n) { return Math.floorMod(day, n); } // warning: library
  static @NonNegative double root(@NonNegative double x) { return Math.sqrt(x); }
  static @NonNegative double magnitude(double x) { return Math.abs(x); } // error: return "NaN"
  static @Probability double chance() { return Math.random(); }
  static int bits(int x) { return (new int[33])[Integer.bitCount(x)]; }
  static int tooFewBits(int x) { return (new int[32])[Integer.bitCount(x)]; } // warning: index
  static @Positive Integer boxed() { return Integer.valueOf(1); }
  static @Range(from = -1, to = 15) int hex(char c) { return Character.digit(c, 16); }
  static @Positive BigInteger next(@NonNegative BigInteger n) { return n.add(BigInteger.ONE); }
  static @Positive BigInteger previous(@Positive BigInteger n) { return n.subtract(BigInteger.ONE); } // error: return
  static BigInteger share(BigInteger n, BigInteger parts) { return parts.signum() > 0 ? n.divide(parts) : n; }
  static int month(LocalDate date) { return (new int[12])[date.getMonthValue() - 1]; }
  static int monthOffByOne(LocalDate date) { return (new int[12])[date.getMonthValue()]; } // warning: index
  static Color second() { return Color.values()[1]; }
  static Color third() { return Color.values()[2]; } // warning: index
  static int exits(int n) { if (n == 0) System.exit(1); return 100 / n; }

  static String before(String s) { return s.contains("=") ? s.substring(0, s.indexOf("=")) : s; }
  static char trimmed(String s) { String t = s.trim(); return t.isEmpty() ? ' ' : t.charAt(0); }
  static char untrimmed(@NonEmpty String s) { return s.trim().charAt(0); } // warning: library
  static char chars(@NonEmpty String s) { return s.toCharArray()[0]; }
  static String field(String s) { return s.split(",")[0]; } // warning: index
  static String firstOfTwo(String s) { return s.split(",", 2)[0]; }
  static char first(@NonEmpty CharSequence s) { return s.charAt(0); }
  static char ofLiteral() { return first("a"); }
  static char ofString(@NonEmpty String s) { return first(s); }
  static char ofEmpty() { return first(""); } // error: argument
  static @NonEmpty String built(int n) { return new StringBuilder().append(n).append('!').toString(); }
  static void dropLast(StringBuilder b) { b.append(','); b.setLength(b.length() - 1); }
  static void dropFromEmpty(StringBuilder b) { b.setLength(b.length() - 1); } // warning: library

  static int copied(int[] a) { return Arrays.copyOf(a, 3)[2]; }
  static int found(int[] a, int key) { int i = Arrays.binarySearch(a, key); return i >= 0 ? a[i] : 0; }
  static int notFound(int[] a, int key) { return a[Arrays.binarySearch(a, key)]; } // warning: index
  static int filled(int @NonEmpty [] a) { a[0] = 1; Arrays.fill(a, 0); return 100 / a[0]; } // warning: division
}
