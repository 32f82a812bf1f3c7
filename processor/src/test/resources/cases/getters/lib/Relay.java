public class Relay {
  private int depth, width;

  public int depth() { return depth; }
  public int viaDepth() { return depth(); }
  public int width() { return width; }
  public int viaWidth() { return width(); }
  public void resize(int to) { depth = width = to; }
  public int perWidth() { return viaWidth() == 0 ? 0 : 100 / viaWidth(); }
}
