import java.util.Iterator;

/** An override in another file than the call, over a field of a third class. */
final class Cursor implements Iterator<Float> {
  private final Shelf shelf;
  int at;

  Cursor(Shelf shelf) { this.shelf = shelf; }

  @Override public boolean hasNext() { return at < shelf.count(); }

  @Override public Float next() { at++; return 0f; }

  int afterForeignHelper() {
    if (at == 0) return 0;
    Skipping.skip(this);
    return 1 / at; // warning: division
  }
}
