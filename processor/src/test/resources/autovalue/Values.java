import com.google.auto.value.AutoValue;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import java.util.List;

class Values {
  @AutoValue abstract static class Page {
    abstract @Positive int size();
    abstract long id();
    @SuppressWarnings("mutable") abstract int @NonEmpty [] cells();

    static Page create(@Positive int size) { return new AutoValue_Values_Page(size, 0, new int[1]); }
    static Page unchecked(int size) { return new AutoValue_Values_Page(size, 0, new int[1]); } // error: argument
  }

  @AutoValue abstract static class Form {
    abstract @Positive int size();
    abstract @Positive long wide();
    abstract List<@Positive Integer> counts();
    abstract Builder toBuilder();

    static Builder builder() { return new AutoValue_Values_Form.Builder().setWide(1); }

    @AutoValue.Builder interface Builder {
      Builder setSize(int size);
      Builder setWide(@Positive long wide);
      Builder setCounts(List<Integer> counts);
      Form build();
    }
  }

  static int right(Form form, Job job) {
    form.toBuilder().setSize(2).build();
    job.toBuilder().size(2).build();
    Job.builder().size(1).counts(List.of(1)).build();
    return 60 / Page.create(1).size() / Form.builder().setSize(1).setCounts(List.of(1)).build().size();
  }

  static void factory() { Page.create(0); } // error: argument
  static void derived() { Form.builder().setSize(0); } // error: argument
  static void written(Form form) { form.toBuilder().setWide(0); } // error: argument
  static void elements() { Form.builder().setCounts(List.of(0)); } // error: argument
  static void classFile() { Job.builder().name(""); } // error: argument
}
