import dev.assay.qual.*;

public class Gauge {
  protected int level;
  @Pure public boolean isZero() { return level == 0; }
  @Requires("!isZero()") public int inverse() { return 1 / level; }
}
