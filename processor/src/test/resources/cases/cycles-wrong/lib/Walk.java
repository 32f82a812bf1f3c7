import dev.assay.qual.*;
import java.util.*;

public final class Walk {
  public interface Node { @Total int accept(Visitor visitor); }

  public interface Visitor { @Total int visit(Node node); }

  public static final Node LEAF = visitor -> visitor.visit(Walk.LEAF);

  public interface Step { @Total int at(@NonNegative int n); }

  @Total public static int down(Step step, @NonNegative int n) { return n == 0 ? 0 : step.at(n - 1); }

  @Total public static int same(Step step, @NonNegative int n) { return step.at(n); }

  @Total public static int zero(Step step) { return 0; }

  @Total public static boolean has(Set<Object> set, Object o) { return set.contains(o); }

  public abstract static class Counter {
    public int left;

    @Total public abstract void tick();

    @Total public final void refill() { left = 5; tick(); }
  }
}
