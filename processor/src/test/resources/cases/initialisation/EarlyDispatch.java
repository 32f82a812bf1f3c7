import dev.assay.qual.*;
import java.util.*;
import java.util.stream.Stream;

/** Overrides that run, at some depth, before their class or object is initialised. */
class EarlyDispatch {
  abstract static class Searches {
    Searches() {
      Searches self = this;
      List<Object> all = new ArrayList<>(List.of(1));
      AbstractList<Integer> view =
          new AbstractList<Integer>() {
            public int size() {
              return 1;
            }

            public Integer get(int index) {
              return all.indexOf(self);
            }
          };
      view.toString();
    }
  }

  static final class Compared extends Searches { // error: assignment
    private final @Positive int parts = Math.abs(4);

    public boolean equals(Object other) {
      return 100 / parts > 1;
    }
  }

  static final class NeverCompared extends Searches {
    private final @Positive int parts = Math.abs(4);

    int share() {
      return 100 / parts;
    }
  }

  abstract static class Hashes {
    Hashes() {
      Hashes self = this;
      Comparator<Integer> order =
          new Comparator<Integer>() {
            public int compare(Integer a, Integer b) {
              return Stream.of(self, 1).distinct().toList().size();
            }
          };
      Objects.compare(1, 2, order);
    }
  }

  static final class Hashed extends Hashes { // error: assignment
    private final @Positive int parts = Math.abs(4);

    public int hashCode() {
      return 100 / parts;
    }
  }

  abstract static class Announces {
    Announces() {
      announce(this);
    }

    static void announce(Announces made) {
      made.share();
    }

    abstract int share();
  }

  static final class Announced extends Announces { // error: assignment
    private final @Positive int parts = Math.abs(4);

    int share() {
      return 100 / parts;
    }
  }

  abstract static class KeepsToItself {
    KeepsToItself(KeepsToItself other) {
      prepare();
      ask(other);
    }

    static void ask(KeepsToItself other) {
      other.share();
    }

    void prepare() {}

    abstract int share();
  }

  static final class Unseen extends KeepsToItself {
    private final @Positive int parts = Math.abs(4);

    Unseen(KeepsToItself other) {
      super(other);
    }

    int share() {
      return 100 / parts;
    }
  }

  static class Task {
    int run() {
      return 0;
    }
  }

  static class ReadsTooSoon {
    static class Divides extends Task {
      int run() {
        return 100 / PARTS;
      }
    }

    static Task task() {
      return new Divides();
    }

    static final int FIRST = task().run(); // error: assignment
    static final @Positive int PARTS = Math.abs(4);
  }

  static class Job {
    int run() {
      return 0;
    }
  }

  static class ReadsInTime {
    static class Divides extends Job {
      int run() {
        return 100 / PARTS;
      }
    }

    static Job job() {
      return new Divides();
    }

    static final Job JOB = job();
    static final @Positive int PARTS = Math.abs(4);
    static final int FIRST = JOB.run();
  }

  static class MakesInnerTooSoon {
    class Inner {
      int share = 100 / parts;
    }

    final Inner inner = new Inner() {}; // error: assignment
    private final @Positive int parts = Math.abs(4);
  }

  static class RefersToInnerTooSoon {
    class Inner {
      int share = 100 / parts;
    }

    final Object inner = Stream.generate(Inner::new).findFirst(); // error: assignment
    private final @Positive int parts = Math.abs(4);
  }

  static class MakesInnerInTime {
    class Inner {
      int share = 100 / parts;
    }

    private final @Positive int parts = Math.abs(4);
    final Inner inner = new Inner() {};
  }

  abstract static class Starts {
    Starts() {
      start();
    }

    abstract int start();
  }

  static class StartsTooSoon {
    final Starts started =
        new Starts() { // error: assignment
          int start() {
            return 100 / parts;
          }
        };
    private final @Positive int parts = Math.abs(4);
  }

  static class StartsInTime {
    private final @Positive int parts = Math.abs(4);
    final Starts started =
        new Starts() {
          int start() {
            return 100 / parts;
          }
        };
  }
}
