package lib;

import static java.lang.Byte.MAX_VALUE;

import dev.assay.qual.*;
import java.time.DayOfWeek;
import java.util.List;

/** Uses each thing that format 1 stores in a class file. */
@Invariant("used <= 10")
public final class Lib {
  private @NonNegative int used;

  public int used() { return used; }

  @Requires("used < 10")
  @Ensures("used == old(used) + 1")
  public void use() { used++; }

  @Pure public static boolean even(int x) { return x % 2 == 0; }

  @Total public static void pair(@Refined("even(_)") int n) {}

  public static void small(@Refined("_ <= MAX_VALUE") int n) {}

  public static void workday(@Refined("_ != DayOfWeek.SUNDAY") DayOfWeek day) {}

  public static void at(int[] values, @IndexFor("values") int index) {}

  public static void all(List<@Positive Integer> values) {}

  public record Span(int from, @Refined("_ >= from") int to) {}
}
