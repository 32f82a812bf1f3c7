package other;

import dev.assay.qual.*;

public class Limits {
  private final int most;
  private int secret = 3;
  protected int floor = 1;

  public Limits(int most) { this.most = most; }

  public int getMost() { return most; }

  @Requires("n < secret") public void hidden(int n) {}

  @Requires("n >= floor") protected void above(int n) {}
}
