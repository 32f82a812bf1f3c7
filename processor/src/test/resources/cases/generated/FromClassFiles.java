import dev.assay.qual.Invariant;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

class FromClassFiles {
  @SuperBuilder static class Prism extends Library.Shape { @Positive int height; }

  static int right(Library.Job job, Library.Span span) {
    job.setSize(1);
    job.toBuilder().build();
    span.setLo(span.getHi());
    Library.Span.builder().hi(2).lo(1).build();
    Library.Table.builder().cells(new int[2]).size(2).build();
    Library.Shape.builder().sides(3).build();
    Prism.builder().sides(3).height(1).build();
    return 60 / Library.Job.builder().size(1).build().getTries();
  }

  static void setter(Library.Job job) { job.setSize(0); } // error: argument "size"
  static void factory() { Library.Job.of(1, 0); } // error: argument
  static void blank() { new Library.Job(); } // error: precondition
  static void unset() { Library.Job.builder().build(); } // error: precondition
  static void invariant(Library.Span span) { span.setLo(3); } // error: precondition
  static void built() { Library.Span.builder().lo(1).build(); } // error: precondition
  static void parent() { Prism.builder().height(1).build(); } // error: precondition
}
