import java.util.*;

public final class Values {
  public static final List<String> REGIONS = List.of("eu", "us");
  public static final Map<String, Integer> PORTS = Map.of("http", 80);
  public static final List<String> WRAPPED = Collections.unmodifiableList(Arrays.asList("a", "b"));
  public static final List<String> COPIED = Collections.unmodifiableList(new ArrayList<>(REGIONS));
  public static final List<String> OPEN = new ArrayList<>(REGIONS);
  public static final List<String> VIEW = Collections.unmodifiableList(OPEN);
  public static final int WORKERS = Math.max(1, Integer.getInteger("workers", 4));
  public static final int RETRIES = Integer.getInteger("retries", 4);
  public static final Integer BATCH = 50;

  public record Page(int number, int size) {
    public Page {
      if (size < 1 || size > 200) throw new IllegalArgumentException("size");
    }

    public Page(int number) { this(number, 20); }
  }

  public record Order(String id, List<String> lines, List<String> notes) {
    public Order {
      if (id.isEmpty() || lines.isEmpty() || notes.isEmpty()) throw new IllegalArgumentException();
      lines = List.copyOf(lines);
    }
  }

  public static class Span {
    private final int lo, hi;
    private int cursor;

    public Span(int lo, int hi) {
      check(lo >= 0 && lo <= hi);
      this.lo = lo;
      this.hi = hi;
      this.cursor = 1;
    }

    public Span(Span other) {
      lo = other.lo;
      hi = other.hi;
    }

    private static void check(boolean ok) {
      if (!ok) throw new IllegalArgumentException();
    }

    public int getLo() { return lo; }
    public int getHi() { return hi; }
    public int getCursor() { return cursor; }
  }

  public enum Unit {
    SECOND(1, 0), MINUTE(60, 1), HOUR(3600, 2) {};

    public final int seconds, rank;

    Unit(int seconds, int rank) {
      this.seconds = seconds;
      this.rank = rank;
    }
  }

  public static final class Parts {
    public final int count;

    private Parts(int count) { this.count = count; }

    public static Parts one() { return new Parts(1); }

    public static Parts of(int count) {
      if (count <= 0) throw new IllegalArgumentException();
      return new Parts(count);
    }
  }

  public static final class Loose {
    public final int count;

    public Loose(int count) {
      if (count <= 0) throw new IllegalArgumentException();
      this.count = count;
    }

    public Loose(String count) { this.count = Integer.parseInt(count); }
  }
}
