import dev.assay.qual.*;

class Cycles {
  interface Sized { @Total int size(); }
  static class Mutable implements Sized { Sized inner = this; public int size() { return inner.size(); } } // error: termination
}
