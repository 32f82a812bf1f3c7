import dev.assay.qual.Invariant;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.Positive;
import dev.assay.qual.Refined;
import java.util.*;
import java.util.function.*;
import lombok.*;
import lombok.experimental.Accessors;
import lombok.experimental.SuperBuilder;

public class Library {
  @Data @AllArgsConstructor(staticName = "of") @NoArgsConstructor @Builder(toBuilder = true)
  public static class Job { private @Positive int size; @Builder.Default private @Positive int tries = 3; }
  @Invariant("lo <= hi") @Data @AllArgsConstructor @Builder public static class Span { private int lo; private int hi; }
  @Value @Builder public static class Table { int size; int @Refined("len(_) == size") [] cells; }
  @SuperBuilder public static class Shape { @Positive int sides; }
}
