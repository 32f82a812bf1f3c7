import java.util.Iterator;

final class Shelf {
  private int count;
  private int visits;

  int count() { return count; }

  void stale(Iterator<Float> items) {
    if (items.hasNext()) {
      count = 0;
      items.next(); // warning: library
    }
  }

  void unaffected(Iterator<Float> items) {
    if (items.hasNext()) {
      visits++;
      items.next();
    }
  }

  static int advanced(Cursor cursor, Iterator<Float> same) {
    if (!same.hasNext() || cursor.at == 0) return 0;
    same.next();
    return 1 / cursor.at; // warning: division
  }
}
