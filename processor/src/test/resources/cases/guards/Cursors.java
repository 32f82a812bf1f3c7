import java.util.*;
import java.util.stream.*;

/** Cursors other than Iterator: each step needs its own test. */
class Cursors {
  static void all(Enumeration<String> e, List<String> out) { while (e.hasMoreElements()) out.add(e.nextElement()); }
  static String untested(Enumeration<String> e) { return e.nextElement(); } // warning: library
  static String twice(Enumeration<String> e) { if (!e.hasMoreElements()) return ""; e.nextElement(); return e.nextElement(); } // warning: library
  static String ofVector(Vector<String> v) { return v.isEmpty() ? "" : v.elements().nextElement(); }
  static String ofCleared(Vector<String> v) { Enumeration<String> e = v.elements(); if (!e.hasMoreElements()) return ""; v.removeAllElements(); return e.nextElement(); } // warning: library
  static String viaIterator(Enumeration<String> e) { Iterator<String> it = e.asIterator(); if (!e.hasMoreElements() || !it.hasNext()) return ""; it.next(); return e.nextElement(); } // warning: library
  static String behindIterator(Enumeration<String> e) { Iterator<String> it = e.asIterator(); if (!e.hasMoreElements() || !it.hasNext()) return ""; e.nextElement(); return it.next(); } // warning: library
  static void iterated(Enumeration<String> e) { for (Iterator<String> it = e.asIterator(); it.hasNext(); ) it.next(); }

  static void words(String s, List<String> out) { StringTokenizer t = new StringTokenizer(s); while (t.hasMoreTokens()) out.add(t.nextToken()); }
  static void asElements(StringTokenizer t) { while (t.hasMoreElements()) t.nextToken(); }
  static void pair(String s, List<String> out) { StringTokenizer t = new StringTokenizer(s, "="); if (t.countTokens() == 2) { out.add(t.nextToken()); out.add(t.nextToken()); } }
  static String halfPair(StringTokenizer t) { if (!t.hasMoreTokens()) return ""; t.nextToken(); return t.nextToken(); } // warning: library
  static String[] counted(String s) { StringTokenizer t = new StringTokenizer(s); String[] all = new String[t.countTokens()]; for (int i = 0; i < all.length; i++) all[i] = t.nextToken(); return all; }
  static String otherDelimiters(StringTokenizer t) { if (t.countTokens() < 2) return ""; t.nextToken(""); return t.nextToken(); } // warning: library
  static String widened(StringTokenizer t) { Enumeration<Object> e = t; if (!t.hasMoreTokens() || !e.hasMoreElements()) return ""; e.nextElement(); return t.nextToken(); } // warning: library
  static String aliased(StringTokenizer t, Enumeration<Object> e) { if (!t.hasMoreTokens() || !e.hasMoreElements()) return ""; e.nextElement(); return t.nextToken(); } // warning: library
  static Object aliasedBack(StringTokenizer t, Enumeration<Object> e) { if (!t.hasMoreTokens() || !e.hasMoreElements()) return ""; t.nextToken(); return e.nextElement(); } // warning: library

  static int primitive(PrimitiveIterator.OfInt it) { return it.hasNext() ? it.nextInt() : 0; }
  static int primitiveTwice(PrimitiveIterator.OfInt it) { if (!it.hasNext()) return 0; it.nextInt(); return it.nextInt(); } // warning: library

  static void lines(Scanner in, List<String> out) { while (in.hasNextLine()) out.add(in.nextLine()); }
  static String line(Scanner in) { return in.nextLine(); } // warning: library
  static void mixed(Scanner in) { while (in.hasNext()) { if (in.hasNextInt()) in.nextInt(); else in.next(); } }
  static int number(Scanner in) { if (!in.hasNextInt()) return 0; System.out.println("read"); return in.nextInt(); }
  static String restOfLine(Scanner in) { return in.hasNext() ? in.nextLine() : ""; }
  static String blankLine(Scanner in) { return in.hasNextLine() ? in.next() : ""; } // warning: library
  static int second(Scanner in) { if (!in.hasNextInt()) return 0; in.nextInt(); return in.nextInt(); } // warning: library
  static String skipped(Scanner in) { if (!in.hasNext()) return ""; in.skip(".*"); return in.next(); } // warning: library
  static String delimited(Scanner in) { if (!in.hasNext()) return ""; in.useDelimiter(".+"); return in.next(); } // warning: library
  static String drained(Scanner in) { if (!in.hasNext()) return ""; in.forEachRemaining(word -> {}); return in.next(); } // warning: library
  static String streamed(Scanner in) { Stream<String> all = in.tokens(); if (!in.hasNext()) return ""; all.toList(); return in.next(); } // warning: library
  static String asIterator(Scanner in, Iterator<String> it) { if (!in.hasNext() || !it.hasNext()) return ""; it.next(); return in.next(); } // warning: library
  static String widenedScanner(String s) { Scanner in = new Scanner(s); Iterator<String> it = in; if (!in.hasNext() || !it.hasNext()) return ""; it.next(); return in.next(); } // warning: library
  static String handedOn(String s) { Scanner in = new Scanner(s); if (!in.hasNext()) return ""; skipOne(in); return in.next(); } // warning: library
  private static void skipOne(Iterator<String> it) { if (it.hasNext()) it.next(); }
  static String drainedAsIterator(Scanner in, Iterator<String> it) { if (!in.hasNext()) return ""; it.forEachRemaining(word -> {}); return in.next(); } // warning: library
  static String tokensHandedOn(String s) { StringTokenizer t = new StringTokenizer(s); if (!t.hasMoreTokens()) return ""; skipOne(t); return t.nextToken(); } // warning: library
  private static void skipOne(Enumeration<?> e) { if (e.hasMoreElements()) e.nextElement(); }
  static String tokensListed(String s) { StringTokenizer t = new StringTokenizer(s); if (!t.hasMoreTokens()) return ""; Collections.list(t); return t.nextToken(); } // warning: library
  static String twoNames(Scanner in, Scanner same) { if (!in.hasNext() || !same.hasNext()) return ""; same.next(); return in.next(); } // warning: library
  static String skipLine(Scanner in) { if (!in.hasNext()) return ""; drop(in); return in.next(); } // warning: library
  private static void drop(Scanner in) { if (in.hasNextLine()) in.nextLine(); }

  /** An implementation needs no annotation. */
  static final class Once implements Enumeration<String> {
    private boolean used;
    @Override public boolean hasMoreElements() { return !used; }
    @Override public String nextElement() { if (used) throw new NoSuchElementException(); used = true; return "a"; }
  }
}
