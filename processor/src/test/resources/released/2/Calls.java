import dev.assay.qual.*;
import lib.Sizes;

/** Each class needs to know what a method of lib.jar calls. */
class Calls {
  static class One implements Sizes { public int size() { return one(); } }
  static class Loop implements Sizes { public int size() { return isEmpty() ? 0 : 1; } } // error: termination

  int noSummary() { return 1 / Sizes.two(); } // warning: division
}
