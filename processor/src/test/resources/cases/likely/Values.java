import java.io.*;
import java.util.*;

class Values {
  static final int[] SIXTEEN = new int[16], ASCII = new int[128];
  byte kind;

  static int clamped(int total, int count) { return total / Math.max(0, count); } // warning: division
  static int clampedToOne(int total, int count) { return total / Math.max(1, count); }
  static int clampedIndex(int[] a, int i) { return a[Math.min(i, a.length)]; } // warning: index

  static int unset(int[] a, boolean first) {
    int at = -1;
    if (first) at = 0;
    return a[at]; // warning: index
  }

  static int wideMask(int x) { return SIXTEEN[x & 31]; } // warning: index
  static int wideShift(int x) { return SIXTEEN[x >>> 27]; } // warning: index
  static int wideRemainder(int x) { return SIXTEEN[x % 17]; } // warning: index
  static int remainder(int x) { return SIXTEEN[x % 16]; }
  static int character(char c) { return ASCII[c]; }
  static int element(byte[] in) { return in.length == 0 ? 0 : ASCII[in[0]]; } // warning: index
  int field() { return SIXTEEN[kind]; }

  static int bucket(int[] table, Object key) { return table[key.hashCode() % table.length]; } // warning: index
  static int stringBucket(String key) { return SIXTEEN[key.hashCode() % 16]; } // warning: index
  static int masked(int[] table, Object key) { return table[(key.hashCode() & 0x7fffffff) % table.length]; }
  static int absolute(int[] table, Object key) { return table[Math.abs(key.hashCode()) % table.length]; } // warning: index|overflow

  static int ownHash(String key) {
    int hash = 0;
    for (int i = 0; i < key.length(); i++) hash = 31 * hash + key.charAt(i);
    return SIXTEEN[hash % 16]; // warning: index|overflow
  }

  static int middle(int[] a, int low, int high) { return low >= 0 && low <= high && high < a.length ? a[(low + high) / 2] : 0; }

  static String value(String line) { return line.split("=")[1]; } // warning: index "no test stops"
  static String tested(String line) {
    String[] parts = line.split("=");
    return parts.length > 1 ? parts[1] : "";
  }

  static String extension(String name) { return name.substring(name.lastIndexOf('.')); } // warning: library
  static String found(List<String> xs, List<String> ys, String x) { return ys.get(xs.indexOf(x)); } // warning: library
  static int searched(int[] a, int key) { return a[Arrays.binarySearch(a, key)]; } // warning: index
  static int drawn(int[] a, Random random) { return a[random.nextInt(a.length + 1)]; } // warning: index
  static int fairlyDrawn(int[] a, Random random) { return a[random.nextInt(a.length)]; }
  static int parsed(int[] a, String s) { return a[Integer.parseInt(s)]; }

  static String read(InputStream in, byte[] buffer) throws IOException {
    return new String(buffer, 0, in.read(buffer)); // warning: library
  }

  static String first(Iterator<String> it) { return it.next(); }

  static String later(Iterator<String> it, Runnable other) {
    if (!it.hasNext()) return "";
    other.run();
    return it.next();
  }

  static String caught(String line) {
    try {
      return line.split("=")[1];
    } catch (ArrayIndexOutOfBoundsException e) {
      return "";
    }
  }

  static int catchesAnother(String line) {
    try {
      return Integer.parseInt(line.split("=")[1]); // warning: index
    } catch (NumberFormatException e) {
      return 0;
    }
  }

  enum Light { RED, AMBER, GREEN }

  static void missing(Light light, StringBuilder out) {
    switch (light) { // warning: exhaustive
      case RED -> out.append("stop");
      case GREEN -> out.append("go");
    }
  }

  static void asserted(int x) { assert x > 0 : "positive"; }
  static void unreached(int x) { if (x == 3) assert false; }
}
