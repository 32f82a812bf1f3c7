import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;
import java.util.stream.*;

class Functions {
  static int counter;
  @Pure static int apply(@Pure IntSupplier f) { return f.getAsInt(); }
  @Effects(Effect.IO) static int applyLoud(@Effects(Effect.IO) IntSupplier f) { return f.getAsInt(); }
  @Pure static int exceeds(@Effects(Effect.IO) IntSupplier f) { return f.getAsInt(); } // error: effect "IO"
  @Pure static int unbounded(IntSupplier f) { return f.getAsInt(); } // error: effect "EXTERN" "declares no effects"

  static int fewerIsASubtype(@Pure IntSupplier f) { return applyLoud(f); }
  static int moreIsNot(@Effects(Effect.IO) IntSupplier f) { return apply(f); } // error: effect "IO"
  static int unknownIsNot(IntSupplier f) { return apply(f); } // error: effect "EXTERN"
  static int viaLocal() { IntSupplier f = () -> 1; return apply(f); }
  static int viaLoudLocal() { IntSupplier f = () -> counter++; return apply(f); } // error: effect "STATE"
  static int viaBranch(boolean b) { return apply(b ? () -> 1 : () -> counter++); } // error: effect "STATE"
  static int viaLoop(int n) { IntSupplier f = () -> 1; while (n-- > 0) { IntSupplier g = f; f = () -> g.getAsInt() + 1; } return apply(f); }
  static int viaLoudLoop(int n) { IntSupplier f = () -> counter++; while (n-- > 0) f = f::getAsInt; return apply(f); } // error: effect "STATE"
  static int viaClass() { return apply(new IntSupplier() { public int getAsInt() { return 1; } }); }
  static int viaLoudClass() { return apply(new IntSupplier() { public int getAsInt() { return counter++; } }); } // error: effect "STATE"
  static IntSupplier constant(int n) { return () -> n; }
  static IntSupplier counting() { return () -> counter++; }
  static int viaFactory() { return apply(constant(1)); }
  static int viaLoudFactory() { return apply(counting()); } // error: effect "STATE"
  static final IntSupplier ONE = () -> 1;
  static IntSupplier replaceable = () -> 1;
  static int viaConstant() { return apply(ONE); }
  static int viaVariable() { return apply(replaceable); } // error: effect "EXTERN"

  @Pure IntSupplier held = () -> 1;
  @Pure int useHeld() { return held.getAsInt(); }
  void replace() { held = () -> counter++; } // error: effect "STATE"
  void checked(@Pure IntSupplier f) { held = Objects.requireNonNull(f); }
  void checkedUnknown(IntSupplier f) { held = Objects.requireNonNull(f); } // error: effect "EXTERN"
  void loop(List<IntSupplier> all) { for (@Pure IntSupplier f : all) {} } // error: effect "EXTERN"
  void binding(Object o) { if (o instanceof @Pure IntSupplier f) {} } // error: effect "EXTERN"
  record Lazy(@Pure IntSupplier source) {}
  @Pure static int force(Lazy lazy) { return lazy.source().getAsInt(); }
  static Lazy loudLazy() { return new Lazy(() -> counter++); } // error: effect "STATE"
  static class Holder { Holder(@Pure IntSupplier f) {} }
  static Holder subclass() { return new Holder(() -> 1) {}; }
  static Holder loudSubclass() { return new Holder(() -> counter++) {}; } // error: effect "STATE"

  @Pure static Runnable madeNotRun() { return () -> counter++; }
  static int twice(IntSupplier f) { return f.getAsInt() + f.getAsInt(); }
  @Pure static int helperWithQuiet() { int[] cell = {0}; return twice(() -> cell[0]++); }
  @Pure static int helperWithLoud() { return twice(() -> counter++); } // error: effect "STATE"

  @Pure static List<String> collects(List<String> xs) { List<String> out = new ArrayList<>(); xs.forEach(out::add); xs.forEach(x -> out.add(x)); return out; }
  @Pure static void collectsInto(List<String> xs, List<String> out) { xs.forEach(out::add); } // error: effect "STATE"
  @Pure static void prints(List<String> xs) { xs.forEach(System.out::println); } // error: effect "IO"
  @Pure static void passesUnknown(List<String> xs, Consumer<String> f) { xs.forEach(f); } // error: effect "EXTERN"
  @Pure static void storesOnly(Runnable r) { new ArrayList<Runnable>().add(r); }
  @Pure static long pipeline(List<String> xs) { return xs.stream().map(String::length).filter(n -> n > 1).count(); }
  @Pure static long loudPipeline(List<String> xs) { return xs.stream().filter(x -> counter++ > 1).count(); } // error: effect "STATE"
  @Pure static long givenPipeline(Stream<String> xs) { return xs.count(); } // error: effect "EXTERN"
}
