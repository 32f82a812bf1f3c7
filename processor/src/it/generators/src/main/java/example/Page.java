package example;

import com.google.auto.value.AutoValue;
import dev.assay.qual.Positive;

@AutoValue
abstract class Page {
  abstract @Positive int size();

  @AutoValue.Builder
  interface Builder {
    Builder size(int size);

    Page build();
  }

  static int pages(int items) {
    return items / new AutoValue_Page.Builder().size(20).build().size();
  }
}
