import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

/** Other types, names and places. */
@Checked
class Variants {
  @Data @With @AllArgsConstructor @Builder(toBuilder = true, setterPrefix = "with")
  static class Kinds {
    @Positive byte small;
    @Refined("_ != 0") char letter;
    @Probability double chance;
    @Builder.Default @Positive float rate = 1.5f;
    @Builder.Default @Positive long wide = 2;
    @Builder.Default @Positive Integer boxed = 2;
    @Builder.Default @NonEmpty String name = "a";
    @Builder.Default List<@Positive Integer> counts = new ArrayList<>();
    @Refined("_") boolean ready;
    @Positive int[] cells;
    @Builder.Default @Positive int[] more = new int[] {1};
  }

  static Kinds kinds() { return Kinds.builder().withSmall((byte) 1).withLetter('a').withReady(true).build().toBuilder().build(); }
  static Kinds unready() { return Kinds.builder().withSmall((byte) 1).withLetter('a').build(); } // error: precondition
  static void chance(Kinds kinds) { kinds.setChance(2); } // error: argument
  static void cells(Kinds kinds) { kinds.setCells(new int[] {0}); } // error: argument
  static void staged() { Kinds.builder().withCells(new int[1]); } // error: argument
  static void leaked(Kinds kinds) { kinds.getCounts().add(0); } // error: argument

  @Setter @Accessors(prefix = "m") static class Prefixed { @Positive int mSize = 1; }
  static void prefixed(Prefixed prefixed) { prefixed.setSize(0); } // error: argument

  @AllArgsConstructor class Inner { @Positive int size; }
  Object inner() { return new Inner(0); } // error: argument
  Object anonymous() { return new Inner(0) {}; } // error: argument
  static Object local() {
    @Value class Local { @Positive int size; }
    return new Local(0); // error: argument
  }

  @Builder record Named(@NonNull String name, @Positive int size) {}
  static Named named() { return Named.builder().name("").size(1).build(); }
  static Named direct() { return new Named("", 0); } // error: argument

  static class Guarded {
    @Builder @Requires("lo < hi") Guarded(int lo, int hi, @Positive int... rest) {}
  }
  static Guarded guarded() { return Guarded.builder().hi(1).build(); }
  static Guarded unguarded() { return Guarded.builder().build(); } // error: precondition

  @Builder(toBuilder = true) static class Obtained {
    @Builder.ObtainVia(method = "next") @Positive int size;
    @Positive int next() { return 1; }
  }

  @Value(staticConstructor = "of") static class Box<T> { T content; }
  static int boxed() { Box<@Positive Integer> box = Box.of(1); return 60 / box.getContent(); }
  static Box<@Positive Integer> zero() { return Box.of(0); } // error: argument|return

  @SuperBuilder abstract static class Top<T> { @Positive int size; T item; }
  @SuperBuilder static class Bottom extends Top<String> {}
  static Bottom bottom() { return Bottom.builder().item("").size(1).build(); }
  static Bottom hollow() { return Bottom.builder().item("").build(); } // error: precondition

  @SuperBuilder abstract static class Empty {}
  @SuperBuilder static class Full extends Empty { @Positive int size; }
  static Full full() { return Full.builder().size(1).build(); }

  @Builder static class Job { @Positive int size; String name; }
  static Job caught(IntSupplier risky) {
    Job.JobBuilder builder = Job.builder();
    try { risky.getAsInt(); builder.size(1); } catch (RuntimeException e) { builder.name(""); }
    return builder.build(); // error: precondition
  }
  static Job swapped(boolean flag) {
    Job.JobBuilder builder = Job.builder().size(1);
    while (flag) { builder = Job.builder(); flag = false; }
    return builder.build(); // error: precondition
  }
  static Job chained(List<String> names) {
    Job.JobBuilder builder = Job.builder().size(1);
    for (String name : names) { builder = builder.name(name); }
    return builder.build();
  }
  static Supplier<Job> deferred() {
    Job.JobBuilder builder = Job.builder().size(1);
    return () -> builder.build();
  }
  static Job optional(Optional<String> name) {
    Job.JobBuilder builder = Job.builder().size(1);
    name.ifPresent(builder::name);
    return builder.build();
  }
  static final Job DEFAULT = Job.builder().size(1).build();
}
