import dev.assay.qual.Refined;
import lombok.*;

@Value @With @Builder
public class Range { int lo; @Refined("_ >= lo") int hi; int @Refined("len(_) == hi") [] cells; }
