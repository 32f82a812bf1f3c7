import dev.assay.qual.*;
import java.util.*;

public class Settings {
  private int count, level, rank;
  private @Positive int shards = 4;
  private final List<String> tags = new ArrayList<>();

  public int getCount() { return count; }
  public void setCount(int count) { this.count = count; }
  public int getLevel() { return level; }
  public int getRank() { return rank; }
  public int getShards() { return shards; }
  public List<String> getTags() { return tags; }

  private int parts, pages, width;

  public int getParts() { return parts; }
  public int getPages() { return pages; }
  public int getWidth() { return width; }
  public void resize(int to) { parts = pages = width = count = level = rank = to; }
  public int perPart() { return getParts() == 0 ? 0 : 100 / getParts(); }
  public int perPage() { int n = getPages(); return n == 0 ? 0 : 100 / n; }
  public int perWidth() { return getWidth() == 0 ? 0 : 100 / getWidth(); }
  public int perShard() { return 100 / getShards(); }

  public static int level(Settings s) { return s.getLevel(); }
  public static int countOf(Settings s, int n) { return n <= 0 ? s.getCount() : countOf(s, n - 1); }
  public static int levelOf(Settings s, int n) { return n <= 0 ? s.getLevel() : levelOf(s, n - 1); }

  public static class Drifting extends Settings {
    @Override public int getCount() { return super.getCount(); }

    private int calls;

    @Override public int getRank() { return calls--; }
  }
}
