import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import lombok.*;

/** Lombok runs first, marks nothing as generated, and copies the refinements. */
class Copied {
  @Data @AllArgsConstructor @Builder static class Job { @Positive int size; long id; }
  @Value @With @Builder static class Span { int lo; @Refined("_ >= lo") int hi; }

  static int right(Job job) {
    job.setSize(1);
    Span.builder().hi(2).lo(1).build().getHi();
    Range.builder().cells(new int[2]).hi(2).lo(1).build();
    return 60 / Job.builder().size(1).build().getSize();
  }

  static void setter(Job job) { job.setSize(0); } // error: argument
  static void unset() { Job.builder().build(); } // error: precondition
  static void with(Span span) { span.withHi(0); } // error: argument
  static void related() { Range.builder().hi(2).lo(3).build(); } // error: precondition
}
