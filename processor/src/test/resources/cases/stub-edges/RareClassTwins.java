import dev.assay.qual.*;
import java.io.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;

class RareClassTwins {
  static Object least(PriorityQueue<String> queue) { return queue.isEmpty() ? null : queue.remove(); }

  static Object next(Queue<String> queue) { return queue.isEmpty() ? null : queue.remove(); }

  static Object linked(ConcurrentLinkedQueue<String> queue) { return queue.isEmpty() ? null : queue.remove(); }

  static Object unguarded(PriorityQueue<String> queue) { return queue.remove(); } // warning: library

  static int shrinks(PriorityQueue<String> queue) {
    if (queue.size() < 2) return 0;
    queue.remove();
    return 1 / queue.size();
  }

  static byte[] rest(InputStream in) throws IOException { return new byte[Math.max(0, in.available())]; }

  @Pure static Path resolve(Path a, Path b) {
    try {
      return a.resolve(b);
    } catch (InvalidPathException | ProviderMismatchException e) {
      return a;
    }
  }

  static void numbers(double a) {
    if (a == a) assert Double.doubleToRawLongBits(a) == Double.doubleToRawLongBits(a);
  }

  static void canonical(double a, double b) {
    if (a != a && b != b) assert Double.doubleToLongBits(a) == Double.doubleToLongBits(b);
  }

  static void floats(float a, float b) {
    if (a != a && b != b) assert Float.floatToRawIntBits(a) == Float.floatToRawIntBits(b); // warning: assert
  }

  static void signs(double a, double b) {
    if (a != a && b != b) assert (Math.copySign(1, a) > 0) == (Math.copySign(1, b) > 0); // warning: assert
  }
}
