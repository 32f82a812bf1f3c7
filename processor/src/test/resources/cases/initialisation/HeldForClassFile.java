import dev.assay.qual.*;
import java.util.*;

/** A class file may also run what its operands hold or return. */
class HeldForClassFile {
  static final class ArrayTooEarly {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final boolean DONE = Deferred.runAll(new Runnable[] {new Task()}); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ArrayInTime {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final boolean DONE = Deferred.runAll(new Runnable[] {new Task()});
  }

  static final class ListTooEarly {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final boolean DONE = Deferred.runAll(Collections.singletonList(new Task())); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ListInTime {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final boolean DONE = Deferred.runAll(Collections.singletonList(new Task()));
  }

  static final class ResultTooEarly {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final class Tasks implements Deferred.Source {
      public Runnable task() {
        return new Task();
      }
    }

    static final boolean DONE = Deferred.runFrom(new Tasks()); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class ResultInTime {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final class Tasks implements Deferred.Source {
      public Runnable task() {
        return new Task();
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final boolean DONE = Deferred.runFrom(new Tasks());
  }

  static final class CastTooEarly {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final boolean DONE = Deferred.runIfTask(new Task()); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static final class CastInTime {
    static final class Task implements Runnable {
      public void run() {
        System.out.println(100 / PARTS);
      }
    }

    static final @Positive int PARTS = Math.abs(4);
    static final boolean DONE = Deferred.runIfTask(new Task());
  }
}
