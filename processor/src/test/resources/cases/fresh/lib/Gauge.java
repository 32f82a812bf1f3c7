public class Gauge {
  public final int width;
  public int step = 2;
  public int offset;

  public Gauge(int width) {
    this.width = width;
  }

  public static Gauge standard() { return new Gauge(10); }

  public void setOffset(int offset) { this.offset = offset; }

  public Gauge withStep(int step) { this.step = step; return this; }

  public static class Stuck extends Gauge {
    public Stuck() { super(1); }

    @Override public void setOffset(int offset) {}
  }
}
