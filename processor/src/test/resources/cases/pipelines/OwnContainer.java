import static java.util.stream.Collectors.toCollection;

import java.util.ArrayList;
import java.util.List;

/** A collector runs the methods of the container that it fills. */
class OwnContainer {
  int scale;

  final class Resetting extends ArrayList<Integer> {
    @Override
    public boolean add(Integer x) {
      scale = 0;
      return super.add(x);
    }
  }

  void ownContainer(List<Integer> xs) {
    if (scale > 0) xs.stream().map(x -> x / scale).collect(toCollection(Resetting::new)); // warning: division
  }
}
