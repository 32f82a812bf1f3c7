import dev.assay.qual.*;
import java.util.*;
import lombok.*;

/** Builders that pass between methods and classes, and members that mix with the user's. */
class Handed {
  @Requires("given.size > 0") static Library.Job finish(Library.Job.JobBuilder given) { return given.tries(1).build(); }
  @Ensures("result.size > 0") Library.Job.JobBuilder start() { return Library.Job.builder().size(2); }
  private static Library.Job helper(Library.Job.JobBuilder given) { return given.build(); }

  void right() {
    finish(start());
    helper(Library.Job.builder().size(1));
    Builders.sized().tag("").build();
  }

  void unset() { finish(Library.Job.builder()); } // error: precondition

  @Builder static class Counted {
    static final int[] CELL = new int[1];
    @Positive int size;
    static class CountedBuilder {
      CountedBuilder reset() { CELL[0] = 0; return this; }
      CountedBuilder twice(@Range(from = 1, to = 9) int half) { size = 2 * half; return this; }
    }
  }

  static int written() {
    Counted.builder().twice(2).build();
    Counted.CountedBuilder builder = Counted.builder();
    Counted.CELL[0] = 1;
    builder.reset();
    return 60 / Counted.CELL[0]; // warning: division
  }

  @Builder static class Checked {
    final @Positive int size;
    static class CheckedBuilder {
      Checked build() { if (size <= 0) { throw new IllegalStateException(); } return new Checked(size); }
    }
  }

  static Checked validated(int size) { return Checked.builder().size(size).build(); }

  @Builder static class Lenient { @Positive int size; }
  static class Forgetful extends Lenient.LenientBuilder {
    @Override public Lenient.LenientBuilder size(int size) { return this; }
  }

  static void overridden(Lenient.LenientBuilder builder) { builder.size(1).build(); } // error: precondition

  @Data static class Form { @Positive int size = 1; }
  static class Zero extends Form {
    @Override public int getSize() { return 0; } // error: return
  }

  @AllArgsConstructor static class Grid { final int[] cells; final List<@IndexFor("cells") Integer> marks; }

  static Grid inside() { return new Grid(new int[2], List.of(1)); }
  static Grid outside() { return new Grid(new int[2], List.of(2)); } // error: argument

  @Value @Builder static class Route { @Singular List<String> stops; @NonNegative double length; @NonNegative long toll; @Refined("_ != null") String name; }

  static Route named() { return Route.builder().name("a").build(); }
  static Route nameless() { return Route.builder().build(); } // error: precondition

  @Value static class Scaled {
    @lombok.experimental.WithBy // error: argument
    @Positive int size;
  }

  static class Proxy { @lombok.experimental.Delegate final Form form = new Form(); }

  static void delegated(Proxy proxy) { proxy.setSize(0); } // error: argument
}
