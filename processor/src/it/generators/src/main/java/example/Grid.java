package example;

import com.google.auto.value.AutoValue;
import dev.assay.qual.NonNegative;

@AutoValue
abstract class Grid {
  abstract int cells();

  static Grid square(int side) {
    return new AutoValue_Grid(side * side);
  }

  static @NonNegative long area(int side) {
    return (long) side * side;
  }

  int rows(int width) {
    return cells() / (width * width - 4);
  }
}
