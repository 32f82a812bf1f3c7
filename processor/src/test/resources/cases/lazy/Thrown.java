import dev.assay.qual.*;
import java.io.InputStream;
import java.util.*;

/** A library method throws what the code behind it throws. */
@Invariant("left != 0")
final class Thrown {
  private int left = 2;

  static final class Failing extends InputStream {
    @Override public int read() { throw new IllegalArgumentException(); }
  }

  void wrapped() {
    Scanner input = new Scanner(new Failing());
    left = 0;
    input.hasNext(); // error: invariant
    left = 2;
  }

  @Total boolean waits(Scanner input) {
    return input.hasNext(); // error: total
  }

  @Total boolean answers(ListIterator<String> each) {
    return each.hasNext();
  }

  void plain(@NonEmpty List<String> names) {
    left = 0;
    names.get(0);
    left = 2;
  }
}
