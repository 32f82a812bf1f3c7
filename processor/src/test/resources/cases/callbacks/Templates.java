import java.io.*;
import java.util.*;

/** A library method runs the overrides of its receiver and of its arguments. */
class Templates {
  static int left;
  static int other;

  static final class Sink extends Writer {
    @Override public void write(char[] text, int from, int count) { left--; }
    @Override public void flush() {}
    @Override public void close() {}
  }

  static final class Ticks extends AbstractList<Long> {
    @Override public Long get(int index) { left--; return 0L; }
    @Override public int size() { return 1; }
    @Override public void clear() { other = 0; }
  }

  static final class Feed implements Iterable<Short> {
    @Override public Iterator<Short> iterator() {
      return new Iterator<Short>() {
        @Override public boolean hasNext() { return true; }
        @Override public Short next() { left--; return 0; }
      };
    }
  }

  static int throughTemplate(Writer out) throws IOException {
    if (left == 0) return 0;
    out.write("x");
    return 1 / left; // warning: division
  }

  static int otherField(Writer out) throws IOException {
    if (other == 0) return 0;
    out.write("x");
    return 1 / other;
  }

  static int otherClass() throws IOException {
    Writer out = new PrintWriter(System.out);
    if (left == 0) return 0;
    new ArrayList<Long>().contains(1L);
    return 1 / left;
  }

  static int throughQuery(List<Long> ticks) {
    if (left == 0 || other == 0) return 0;
    ticks.contains(1L);
    return 1 / other
        + 1 / left; // warning: division
  }

  static int otherElements(List<String> names) {
    if (left == 0) return 0;
    names.contains("a");
    return 1 / left;
  }

  static int throughArgument(Ticks ticks) {
    if (left == 0) return 0;
    new ArrayList<>(ticks);
    return 1 / left; // warning: division
  }

  static int throughDefaultMethod(Iterable<Short> feed) {
    if (left == 0) return 0;
    feed.forEach(each -> {});
    return 1 / left; // warning: division
  }

  static int throughLoop(Iterable<Short> feed) {
    if (left == 0) return 0;
    for (Short each : feed) {}
    return 1 / left; // warning: division
  }

  static int throughInheritedIterator(Ticks ticks) {
    Iterator<Long> each = ticks.iterator();
    if (!each.hasNext() || left == 0 || other == 0) return 0;
    each.next();
    return 1 / other
        + 1 / left; // warning: division
  }

  static int inEachRound(Ticks ticks) {
    int sum = 0;
    boolean isSet = false;
    for (Long tick : ticks) {
      if (isSet) sum += 1 / left; // warning: division
      left = 1;
      isSet = true;
    }
    return sum;
  }

  static int overInterface(List<Long> ticks) {
    if (left == 0 || other == 0) return 0;
    for (Long tick : ticks) {
      return 1 / other
          + 1 / left; // warning: division
    }
    return 0;
  }

  static int throughWrapper() {
    PrintWriter out = new PrintWriter(new Sink());
    if (left == 0) return 0;
    out.print(1);
    return 1 / left; // warning: division
  }

  static int throughCopy(Ticks ticks) {
    List<Long> copy = new ArrayList<>(ticks);
    if (left == 0) return 0;
    copy.isEmpty();
    return 1 / left;
  }

  static int throughStreamsIterator(List<String> names) {
    Iterator<String> each = names.stream().filter(name -> left-- > 0).iterator();
    if (left == 0) return 0;
    each.hasNext();
    return 1 / left; // warning: division
  }

  static int throughReference(List<Iterator<Short>> all) {
    if (left == 0) return 0;
    all.forEach(Iterator::next); // warning: library
    return 1 / left; // warning: division
  }
}
