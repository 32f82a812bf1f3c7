package app;

import com.google.auto.value.AutoValue;
import dev.assay.qual.*;
import java.math.BigDecimal;
import java.util.List;
import lombok.*;
import lombok.experimental.SuperBuilder;
import lombok.extern.jackson.Jacksonized;

public class Orders {
  public record Line(@Positive int quantity, @NonNegative BigDecimal price) {}

  public record Order(List<Line> lines, List<@NonEmpty String> tags) {}

  public static class Bean {
    private @Positive int quantity = 1;
    public void setQuantity(@Positive int quantity) { this.quantity = quantity; }
  }

  public static class Bare {
    public @Positive int quantity = 1;
  }

  @Data @NoArgsConstructor @AllArgsConstructor
  public static class Stock { private @Positive int quantity; }

  @Value @Builder @Jacksonized @With
  public static class Job {
    @Positive int size;
    @Builder.Default @Percentage int load = 50;
    @Singular List<@NonEmpty String> tags;
  }

  @Getter @Setter @AllArgsConstructor @Invariant("lo <= hi")
  public static final class Span { private int lo; private int hi; }

  @AutoValue
  public abstract static class Page {
    public abstract @Positive int size();

    public static Maker maker() { return new AutoValue_Orders_Page.Builder(); }

    @AutoValue.Builder
    public abstract static class Maker {
      public abstract Maker size(int size);
      public abstract Page build();
    }
  }

  @SuperBuilder public static class Animal { final @Positive int legs; }
  @SuperBuilder public static class Bird extends Animal { final @Positive int wings; }
}
