import dev.assay.qual.*;
import java.util.OptionalInt;
import java.util.function.*;
import java.util.stream.Stream;

/** A function whose value cannot be traced may be any of its type in the file. */
class UntracedFunctions {
  abstract static class Hooked {
    static Consumer<Hooked> hook = made -> made.share();

    Hooked() {
      hook.accept(this);
    }

    abstract int share();

    abstract int rest();
  }

  static class Shares extends Hooked { // error: assignment
    final @Positive int parts = Math.abs(4);

    int share() {
      return 100 / parts;
    }

    int rest() {
      return 0;
    }
  }

  static class Rests extends Hooked {
    final @Positive int parts = Math.abs(4);

    int share() {
      return 0;
    }

    int rest() {
      return 100 % parts;
    }
  }

  abstract static class Visited {
    Visited(ToIntFunction<Visited> visitor) {
      visitor.applyAsInt(this);
    }

    abstract int share();
  }

  static class VisitsItself extends Visited {
    final @Positive int parts = Math.abs(4);

    VisitsItself() {
      super(made -> made.share()); // error: assignment
    }

    int share() {
      return 100 / parts;
    }
  }

  static class Supplies {
    static class Share implements IntSupplier {
      public int getAsInt() {
        return 100 / PARTS;
      }
    }

    static IntSupplier share = new Share();
    static final int FIXED = OptionalInt.empty().orElseGet(() -> 1);
    static final int FIRST = OptionalInt.empty().orElseGet(share); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
    static final int SECOND = OptionalInt.empty().orElseGet(share);
  }

  static class Closes {
    static final class Share implements Runnable {
      public void run() {
        int share = 100 / PARTS;
      }
    }

    static {
      Stream.of(1).onClose(new Share()).close(); // error: assignment
    }

    static final @Positive int PARTS = Math.abs(4);

    static {
      Stream.of(1).onClose(new Share()).close();
    }
  }
}
