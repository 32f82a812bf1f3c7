import dev.assay.qual.*;
import java.nio.ByteBuffer;
import java.util.*;
import java.util.regex.*;

class Containers {
  static String second() { List<String> xs = new ArrayList<>(); xs.add("a"); xs.add("a"); return xs.get(1); }
  static @Refined("_ == 2") int duplicates() { Set<String> xs = new HashSet<>(); xs.add("a"); xs.add("a"); return xs.size(); } // error: return
  static String popped(Deque<String> stack) { stack.push("a"); return stack.pop(); }
  static String poppedTwice(Deque<String> stack) { stack.push("a"); stack.pop(); return stack.pop(); } // warning: library
  static String head(@Refined("!_.isEmpty()") List<String> xs) { return xs.get(0); }
  static String greatest(List<String> xs) { return xs.isEmpty() ? "" : Collections.max(xs); }
  static String greatestOfSome(@NonEmpty List<String> xs) { return Collections.max(xs); }
  static String copied(@NonEmpty List<String> xs) { return new ArrayList<>(xs).get(0); }
  static void moved(int @Length("3") [] a, int @Length("3") [] b) { System.arraycopy(a, 0, b, 0, 3); }
  static void movedTooFar(int @Length("3") [] a, int @Length("3") [] b) { System.arraycopy(a, 0, b, 1, 3); } // warning: library
  static String any(@NonEmpty Set<String> xs) { return xs.iterator().next(); }
  static int pairs(List<String> xs) { int n = 0; for (Iterator<String> it = xs.iterator(); it.hasNext(); ) n += it.next().length(); return n; }

  static String afterIteratorRemove() { List<String> xs = new ArrayList<>(); xs.add("a"); Iterator<String> it = xs.iterator(); it.next(); it.remove(); return xs.get(0); } // warning: library
  static String afterSubListClear() { List<String> xs = new ArrayList<>(); xs.add("a"); xs.subList(0, 1).clear(); return xs.get(0); } // warning: library
  static int afterKeySetClear() { Map<String, String> m = new HashMap<>(); m.put("a", "b"); m.keySet().clear(); return 100 / m.size(); } // warning: division
  static int viewAfterClear(@NonEmpty Map<String, String> m) { Set<String> keys = m.keySet(); m.clear(); return 100 / keys.size(); } // warning: division
  static int unmodifiableView() { List<String> xs = new ArrayList<>(); xs.add("a"); List<String> view = Collections.unmodifiableList(xs); xs.clear(); return 100 / view.size(); } // warning: division
  static int throughAsList() { Integer[] a = {1}; Arrays.asList(a).set(0, 0); return 100 / a[0]; } // warning: division
  static int throughWrap() { byte[] a = {1}; ByteBuffer.wrap(a).put((byte) 0); return 100 / a[0]; } // warning: division
  static void twoWraps(byte[] a) { Proof.check(ByteBuffer.wrap(a) == ByteBuffer.wrap(a)); } // error: check
  static int storedStream(List<String> xs) { int[] n = {1}; var s = xs.stream().peek(x -> n[0] = 0); n[0] = 1; s.toArray(); return 100 / n[0]; } // warning: division

  static int entryAfterPut(Map<String, Integer> m, Map.Entry<String, Integer> e) { if (e.getValue() == 0) return 0; m.put("a", 0); return 100 / e.getValue(); } // warning: division
  static char aliasOfBuilder(StringBuilder b, @NonEmpty CharSequence s) { b.setLength(0); return s.charAt(0); } // warning: library
  static int sorted(@NonEmpty List<Integer> xs) { Collections.sort(xs); return xs.get(0); }
  static int mapped(Optional<String> o) { Optional<Integer> n = o.map(String::length); return o.isPresent() ? n.get() : 0; }
  static int mappedToNull(Optional<String> o) { Optional<Integer> n = o.map(s -> s.isEmpty() ? null : 1); return o.isPresent() ? n.get() : 0; } // warning: library
  static void negativeSize(@Refined("_.size() < 0") List<String> xs) {} // warning: empty
  @Total static void drain(Deque<Integer> queue) { while (!queue.isEmpty()) queue.poll(); }

  static String matched(Pattern p, String s) { Matcher m = p.matcher(s); return m.find() ? m.group() : ""; }
  static String unmatched(Pattern p, String s) { return p.matcher(s).group(); } // warning: library
  static String foundAgain(Matcher m) { if (!m.find()) return ""; m.find(); return m.group(); } // warning: library
  static String afterReset(Matcher m) { if (!m.find()) return ""; m.reset(); return m.group(1); } // warning: library
  static String span(Pattern p, String s) { Matcher m = p.matcher(s); return m.find() ? s.substring(m.start(), m.end()) : ""; }
  static String word(Scanner in) { return in.hasNext() ? in.next() : ""; }
  static String untestedWord(Scanner in) { return in.next(); } // warning: library

  static int roundTrip() { ByteBuffer b = ByteBuffer.allocate(8); b.putInt(1).putInt(2); b.flip(); return b.getInt() + b.getInt(); }
  static int notFlipped() { ByteBuffer b = ByteBuffer.allocate(8); b.putInt(1).putInt(2); return b.getInt(); } // warning: library
  static int absolute(ByteBuffer b) { return b.remaining() >= 4 ? b.getInt(b.position()) : 0; }

  static int read(java.io.InputStream in) throws java.io.IOException { int c = in.read(); return c < 0 ? 0 : (new int[256])[c]; }
  static int readToEnd(java.io.InputStream in) throws java.io.IOException { return (new int[256])[in.read()]; } // warning: index
}
