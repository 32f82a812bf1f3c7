import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

@SuppressWarnings({"assay:index", "assay:library"})
class HeldFunctions {
  static int counter;
  @Pure static int sum(List<@Pure IntSupplier> all) { int s = 0; for (IntSupplier f : all) s += f.getAsInt(); return s; }
  @Pure static int first(List<@Pure IntSupplier> all) { return all.get(0).getAsInt(); }
  @Pure static int firstLoud(List<@Effects(Effect.IO) IntSupplier> all) { return all.get(0).getAsInt(); } // error: effect "IO"
  @Pure static int firstUnknown(List<IntSupplier> all) { return all.get(0).getAsInt(); } // error: effect "EXTERN"

  static void adds(List<@Pure IntSupplier> all) { all.add(() -> 1); }
  static void addsLoud(List<@Pure IntSupplier> all) { all.add(() -> counter++); } // error: effect "STATE"
  static void addsAll(List<@Pure IntSupplier> all, List<@Pure IntSupplier> more) { all.addAll(more); }
  static void addsUnknown(List<@Pure IntSupplier> all, List<IntSupplier> more) { all.addAll(more); } // error: effect
  static void computes(Map<String, @Pure IntSupplier> all) { all.computeIfAbsent("", k -> () -> counter++); } // error: effect
  static int literal() { return sum(List.of(() -> 1)); }
  static int loudLiteral() { return sum(List.of(() -> 1, () -> counter++)); } // error: effect "STATE"
  static int local() { List<@Pure IntSupplier> all = new ArrayList<>(); all.add(() -> 1); return sum(all); }
  static int unbounded(List<IntSupplier> all) { return sum(all); } // error: effect "another bound or none"
  static List<@Pure IntSupplier> keeps(List<@Pure IntSupplier> all) { return all; }
  static List<IntSupplier> loses(List<@Pure IntSupplier> all) { return all; } // error: effect "loses the bound"
  static List<IntSupplier> copies(List<@Pure IntSupplier> all) { return new ArrayList<>(all); }

  @Pure static int any(@Pure IntSupplier... all) { return all[0].getAsInt(); }
  static int spread() { return any(() -> 1, () -> 2); }
  static int loudSpread() { return any(() -> 1, () -> counter++); } // error: effect "STATE"
  static void stores(@Pure IntSupplier[] all) { all[0] = () -> 1; }
  static void storesLoud(@Pure IntSupplier[] all) { all[0] = () -> counter++; } // error: effect "STATE"

  static Object cast() { return (@Pure IntSupplier) () -> 1; }
  static Object loudCast() { return (@Pure IntSupplier) () -> counter++; } // error: effect "STATE"
  @Pure static IntSupplier counting() { return () -> counter++; }
  static void resultIsNotBounded() { var f = counting(); List.of(counting()).forEach(g -> g.getAsInt()); }

  interface Plan { void run(List<IntSupplier> steps); }
  static class Stricter implements Plan { public void run(List<@Pure IntSupplier> steps) {} } // error: effect "same bound"
}
