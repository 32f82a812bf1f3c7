package app;

import dev.assay.qual.*;
import java.util.List;

public class Shapes {
  public record Interval(int lo, @Refined("_ >= lo") int hi) {
    public Interval(@NonNegative int width) { this(0, width); }
  }

  public record Share(@Positive int parts, List<@NonEmpty String> names) {
    public Share {
      Entries.log("share " + 100 / parts);
    }
  }

  public record Explicit(@Positive int size) {
    public Explicit(int size) { this.size = size; }
  }

  private record Hidden(@Positive int size) {}

  @SuppressWarnings("assay")
  public static void hidden(int size) { new Hidden(size); }

  public class Early extends Entries.Parent {
    private int unborn;
    public Early(@Positive int n, Object o) { super(o instanceof String s && s.isEmpty() ? n : 0); }
    public Early(@Positive int n) {
      super(new Object() { public int of(@Refined("_ < unborn") int k) { return k; } }.hashCode());
    }
  }

  public record Box<T>(T value, List<T> more) {}
  public record Chain<T>(T head, Chain<T> tail) {}

  public static void boxes(Box<Box<@Positive Integer>> box) {}
  public static void chain(Chain<@Positive Integer> chain) {}

  @SuppressWarnings("assay")
  public static void within(int n) { Spans.within(new Interval(1, 2), n); }
}

class Spans {
  public static void within(Shapes.Interval range, @Refined("range.lo() <= _ && _ <= range.hi") int n) {}
}
