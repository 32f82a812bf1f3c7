import dev.assay.qual.*;
import java.util.*;

public interface Shape {
  @Total int size();

  @Total default boolean isEmpty() { return size() == 0; }

  @Total static int measure(Shape shape) { return helper(shape); }

  private static int helper(Shape shape) { return shape.size(); }

  @Total static Shape boxed(Shape shape) { return new Boxed(shape); }

  record Boxed(Shape inner) implements Shape {
    public int size() { return inner.size(); }
  }
}
