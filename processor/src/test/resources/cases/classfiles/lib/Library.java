import dev.assay.qual.*;
import java.lang.annotation.*;
import java.time.DayOfWeek;

public class Library {
  @Target(ElementType.TYPE_USE) @Refined("_ != DayOfWeek.SUNDAY") public @interface Workday {}
  public record Span(int lo, @Refined("_ >= lo") int hi) {}
  public enum Level { LOW(1); public final @Positive int weight; Level(@Positive int weight) { this.weight = weight; } }
  public class Inner { public Inner(int a, @Refined("_ > a") int b) {} }

  @Invariant("0 <= n && n <= 9")
  public static class Counter {
    private int n;
    @Ensures("get() == 0") public Counter() {}
    @Pure public int get() { return n; }
    @Requires("get() < 9") @Ensures("get() == old(get()) + 1") public void increment() { n++; }
  }

  public static void work(@Workday DayOfWeek day) {}
  public static <T> T nth(@IndexFor("items") int i, T[] items) { return items[i]; }
}
