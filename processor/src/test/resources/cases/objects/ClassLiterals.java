import dev.assay.qual.*;
import java.util.function.Supplier;

// A class literal looks like a field to javac, but no class declares it.
class ClassLiterals {
  static final Class<?> PRIMITIVE = primitive();
  static final Supplier<Class<?>> LAZY = () -> byte[].class;
  static final int EARLY = early(); // error: assignment
  static @Positive int size = 1;
  private static Class<?> primitive() { return isVoid() ? int.class : long[].class; }
  private static boolean isVoid() { return void.class.isPrimitive(); }
  private static int early() { return int.class.isArray() ? 0 : 1 / size; }
}
