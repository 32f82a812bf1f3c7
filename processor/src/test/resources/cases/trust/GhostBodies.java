import dev.assay.qual.*;

/** A body that calls a method of its protocol must prove what it claims to preserve. */
@Ghost("boolean open")
class GhostBodies implements AutoCloseable {
  final GhostBodies next;

  @Ensures("open") GhostBodies(GhostBodies next) { this.next = next; }
  @Ensures("open") void reopen() {}
  @Ensures("!open") public void close() {}
  @Requires("open") int read() { return 1; }

  @Requires("open") void logs() { System.out.println(read()); }
  @Requires("open") void restores() { close(); reopen(); }
  @Ensures("!open") void says() { close(); }
  void closesNext() { next.close(); }
  void closesNew() { new GhostBodies(null).close(); }

  void sometimes(boolean last) { if (last) close(); } // error: postcondition
  void helped() { shut(this); } // error: postcondition
  void referenced() { Runnable later = this::close; later.run(); } // error: postcondition
  void resource() { try (GhostBodies self = this) {} } // error: postcondition
  void aliased(GhostBodies other) { other.close(); } // error: postcondition

  static void shut(GhostBodies it) { it.close(); }

  static class Once extends GhostBodies {
    Once() { super(null); }
    @Override int read() { close(); return 0; } // error: postcondition
  }

  static int inner(GhostBodies outer, @Refined("_.open") GhostBodies other) {
    outer.closesNext();
    return other.read(); // error: precondition
  }
}
