import dev.assay.qual.*;
import java.util.Iterator;

/** A call on a wrapped object does not run the wrapper's unknown code; one on itself does. */
@Invariant("open > 0")
final class Decorator implements Iterator<Thread> {
  private final Iterator<Thread> inner;
  private final Runnable hook;
  private int open = 1;
  int limit;

  Decorator(Iterator<Thread> inner, Runnable hook) { this.inner = inner; this.hook = hook; }

  @Override public boolean hasNext() { hook.run(); return open > 0; }

  @Override public Thread next() { return null; }

  int onWrapped() {
    if (limit == 0) return 0;
    open = 0;
    inner.hasNext();
    open = 1;
    return 1 / limit;
  }

  int onAny(Iterator<Thread> any) {
    if (limit == 0) return 0;
    any.hasNext();
    return 1 / limit; // warning: division
  }
}
