import java.io.*;
import java.util.*;

/** An override proves what its stub says of the result. Without annotations, none is an error. */
class StubbedOverrides {
  static class Masked extends InputStream {
    byte next;
    @Override public int read() { return next & 0xFF; }
    @Override public int read(byte[] to, int at, int count) { return count + 1; } // warning: library|overflow
  }

  static class Wrapper extends InputStream {
    InputStream in;
    @Override public int read() throws IOException { return in.read(); }
    @Override public int read(byte[] to, int at, int count) throws IOException { return in.read(to, at, count); }
  }

  static class Shifted extends FilterInputStream {
    Shifted() { super(null); }
    @Override public int read() throws IOException { return super.read() - 1; } // warning: library
  }

  abstract static class Shorter extends AbstractList<String> {
    List<String> all;
    @Override public int size() { return all.size() - 1; } // warning: library
  }

  abstract static class Counted extends AbstractList<String> {
    int count;
    void drop() { count--; }
    @Override public int size() { return count; }
  }

  abstract static class Told extends AbstractList<String> {
    final int count;
    Told(int count) { this.count = count; }
    @Override public int size() { return count; } // warning: library
  }

  static Random loaded() {
    return new Random() {
      @Override public int nextInt(int bound) { return bound; } // warning: library
    };
  }

  interface Dice {
    int nextInt(int sides);
  }

  static class JdkDice extends Random implements Dice {} // warning: library

  interface Cells {
    Object get(int index);
  }

  static class JdkCells extends ArrayList<Object> implements Cells {} // warning: library

  abstract static class Given extends AbstractList<String> {
    int count;
    Given(int count) { this.count = count; }
    @Override public int size() { return count; } // warning: library
  }

  static class Deaf extends ArrayList<String> {
    @Override public boolean isEmpty() { return false; } // warning: library
    @Override public boolean add(String name) { return true; } // warning: library
    @Override public void clear() {} // warning: library
  }

  static class Counting extends ArrayList<String> {
    int added;
    @Override public boolean isEmpty() { return size() == 0; }
    @Override public boolean add(String name) { added++; return super.add(name); }
    @Override public void clear() { super.clear(); }
  }
}
