import java.io.*;
import java.util.*;

/** What a callback writes shows in the library's observers that read it. */
class Observed {
  static final class Bag implements Iterable<Byte> {
    private int count = 1;
    @Override public Iterator<Byte> iterator() {
      return new Iterator<>() {
        @Override public boolean hasNext() { return count > 0; }
        @Override public Byte next() { return 1; }
      };
    }
  }

  static final class Tally extends AbstractList<Byte> {
    private int count = 1;
    @Override public int size() { return Math.max(0, count); }
    @Override public Byte get(int i) { return 1; }
  }

  static final class Once implements Iterator<Byte> {
    private boolean isDone;
    @Override public boolean hasNext() { return !isDone; }
    @Override public Byte next() { isDone = true; return 1; }
  }

  abstract static class Sink extends Writer {
    @Override public void flush() {}
    @Override public void close() {}
  }

  void ofAnotherObject(Bag bag, Iterator<Byte> each) {
    PrintWriter out = new PrintWriter(new Sink() {
      @Override public void write(char[] text, int from, int length) { bag.count = 0; }
    });
    if (!each.hasNext()) return;
    out.print("a");
    each.next(); // warning: library
  }

  int ofItsOwn(Tally tally, List<Byte> all) {
    PrintWriter out = new PrintWriter(new Sink() {
      @Override public void write(char[] text, int from, int length) { tally.count = 0; }
    });
    if (all.isEmpty()) return 0;
    out.print("a");
    return 100 / all.size(); // warning: division
  }

  void ofACursor(Once once, Iterator<Byte> each) {
    PrintWriter out = new PrintWriter(new Sink() {
      @Override public void write(char[] text, int from, int length) { once.isDone = true; }
    });
    if (!each.hasNext()) return;
    out.print("a");
    each.next(); // warning: library
  }

  void untouched(Iterator<Byte> each) {
    PrintWriter out = new PrintWriter(new Sink() {
      @Override public void write(char[] text, int from, int length) {}
    });
    if (!each.hasNext()) return;
    out.print("a");
    each.next();
  }
}
