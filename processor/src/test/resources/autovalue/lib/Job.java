import com.google.auto.value.AutoValue;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import java.util.List;

@AutoValue
public abstract class Job {
  public abstract @Positive int size();
  public abstract @NonEmpty String name();
  public abstract List<@Positive Integer> counts();
  public abstract Builder toBuilder();

  public static Builder builder() { return new AutoValue_Job.Builder().name("job"); }

  @AutoValue.Builder
  public abstract static class Builder {
    public abstract Builder size(int size);
    public abstract Builder name(String name);
    public abstract Builder counts(List<@Positive Integer> counts);
    public abstract Job build();
  }
}
