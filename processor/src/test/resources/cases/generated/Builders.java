import dev.assay.qual.Invariant;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class Builders {
  @Builder(toBuilder = true) @Value static class Job {
    @Positive int size;
    @Builder.Default @Positive int tries = 3;
    @Singular List<@Positive Integer> counts;
    @Singular Map<String, @Positive Integer> limits;
    @Singular Set<String> tags;
    @NonEmpty String name;
  }
  @Builder static class BadDefault {
    @Builder.Default @Positive int tries = 0; // error: return
  }
  @Builder(toBuilder = true) record Row(@Positive int size, int free) {}
  static class Made {
    @Builder Made(@Positive int size) {}
    @Builder(builderMethodName = "sharing", builderClassName = "Sharing", buildMethodName = "call")
    static int share(int total, @Positive int parts) { return total / parts; }
  }
  @Builder static class Box<T> { T content; @Positive int size; }
  @Builder static class Custom {
    @Positive int size;
    static class CustomBuilder {
      CustomBuilder small() { return size(1); }
      void clear() { size = 0; } // error: assignment
    }
  }
  @SuperBuilder(toBuilder = true) static class Base { String id; }
  @SuperBuilder(toBuilder = true) static class Shape extends Base { @Positive int sides; @Builder.Default @Positive int scale = 1; }
  @SuperBuilder(toBuilder = true) static class Prism extends Shape { @Positive int height; @Singular List<String> faces; }
  @SuperBuilder static class Label extends Base { String text; }

  static Job.JobBuilder sized() { return Job.builder().size(1); }

  static void right(Job job, Row row, Prism prism, boolean flag, Supplier<String> text, Consumer<Job.JobBuilder> more) {
    Job.builder().size(1).tag(text.get()).count(2).limit("a", 1).build();
    job.toBuilder().tries(1).build();
    row.toBuilder().free(0).build();
    Job.JobBuilder local = Job.builder();
    if (flag) { local.size(1); } else { local.size(2); }
    more.accept(local);
    for (int i = 1; i < 3; i++) { local.count(i); }
    local.build();
    sized().build();
    Made.builder().size(1).build();
    Made.sharing().parts(2).call();
    Box.<String>builder().size(1).content("").build();
    Custom.builder().small().build();
  }

  static void inherited(Prism prism, Label.LabelBuilder<?, ?> label) {
    Base.builder().id("").build();
    Shape.builder().sides(3).id("").build();
    Prism.builder().height(1).id("").face("").sides(3).build();
    prism.toBuilder().scale(2).build();
    label.build();
  }

  static Job finish(Job.JobBuilder given) { return given.size(2).build(); }
  static Job unfinished(Job.JobBuilder given) { return given.build(); } // error: precondition "given.size >= 1"
  static void unset() { Job.builder().tries(1).build(); } // error: precondition "size is 0 until it is set"
  static void overDefault() { Job.builder().size(1).tries(0); } // error: argument
  static void single() { Job.builder().count(0); } // error: argument
  static void several() { Job.builder().counts(List.of(0)); } // error: argument
  static void entry() { Job.builder().limit("a", 0); } // error: argument
  static void copy(Job job) { job.toBuilder().size(0); } // error: argument
  static void record() { Row.builder().free(1).build(); } // error: precondition
  static void constructor() { Made.builder().size(0); } // error: argument
  static void method() { Made.sharing().total(1).call(); } // error: precondition
  static void parent() { Prism.builder().height(1).build(); } // error: precondition
  static void child() { Prism.builder().sides(3).build(); } // error: precondition
  static void parentValue() { Prism.builder().sides(0); } // error: argument
  static void widened() {
    Base.BaseBuilder<?, ?> builder = Shape.builder();
    builder.build(); // error: precondition
  }
  static void oneBranch(boolean flag) {
    Job.JobBuilder builder = Job.builder();
    if (flag) { builder.size(1); }
    builder.build(); // error: precondition
  }
  static void loop(int[] sizes) {
    Job.JobBuilder builder = Job.builder();
    for (int unused : sizes) { builder.size(1); }
    builder.build(); // error: precondition
  }
  static void another() {
    Job.builder().size(1);
    Job.builder().build(); // error: precondition
  }
  static void later() {
    Job.JobBuilder builder = Job.builder();
    Runnable unused = () -> builder.size(1);
    builder.build(); // error: precondition
  }
  static Function<Job.JobBuilder, Job> reference() { return Job.JobBuilder::build; } // error: precondition
}
