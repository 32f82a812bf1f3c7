import java.util.Iterator;

final class Skipping {
  static void skip(Iterator<?> source) {
    if (source.hasNext()) source.next();
  }
}
