import dev.assay.qual.*;
import java.io.*;

/** A class file may run what it is given, while the giver's class is still being initialised. */
class HandedToClassFile {
  static final class FunctionTooEarly {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final Deferred LATER = new Deferred(new Task()); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class FunctionInTime {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final Deferred LATER = new Deferred(new Task());
  }

  static final class ListenerTooEarly {
    static final class Task extends Deferred.Listener {
      public void started() {}

      public void stopped() {
        System.out.println(100 / PARTS);
      }
    }

    static final Deferred LATER = new Deferred(new Task()); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ListenerInTime {
    static final class Task extends Deferred.Listener {
      public void started() {}

      public void stopped() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final Deferred LATER = new Deferred(new Task());
  }

  static final class ValueTooEarly {
    static final class Task {
      public String toString() {
        return "share " + 100 / PARTS;
      }
    }

    static final String TEXT = Deferred.describe(new Task()); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ValueInTime {
    static final class Task {
      public String toString() {
        return "share " + 100 / PARTS;
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final String TEXT = Deferred.describe(new Task());
  }

  static final class ReceiverTooEarly {
    static final class Task extends Deferred.Listener {
      public void started() {
        System.out.println(100 / PARTS);
      }
    }

    static final boolean DONE = new Task().restart(); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ReceiverInTime {
    static final class Task extends Deferred.Listener {
      public void started() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final boolean DONE = new Task().restart();
  }

  static final class UnstubbedTooEarly {
    static final class Task extends OutputStream {
      public void write(int value) {
        System.out.println(100 / PARTS);
      }
    }

    static {
      try {
        new ByteArrayInputStream(new byte[1]).transferTo(new Task()); // error: assignment
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
  }

  static final class UnstubbedInTime {
    static final class Task extends OutputStream {
      public void write(int value) {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);

    static {
      try {
        new ByteArrayInputStream(new byte[1]).transferTo(new Task());
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
