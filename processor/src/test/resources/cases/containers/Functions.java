import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

class Functions {
  interface Scale { @Requires("d != 0") @Ensures("result >= 0") int by(int x, int d); }
  interface Source { @Positive int next(); }
  interface Loose { int take(int x); }
  interface Tight { int take(@Positive int x); }
  static class Plain { public int next() { return 0; } public int take(@Positive int x) { return 1 / x; } }

  interface Any { int next(); }
  interface Both extends Any, Source { }
  interface BothReversed extends Source, Any { }
  static Both twoParents() { return () -> 0; } // error: return
  static BothReversed twoParentsReversed() { return () -> 0; } // error: return
  static Scale guarded() { return (x, d) -> x / d > 0 ? 1 : 0; }
  static Scale breaks() { return (x, d) -> x / d; } // error: postcondition
  static int calls(Scale s) { return s.by(1, 0); } // error: precondition
  static Source anonymous() { return new Source() { public int next() { return 0; } }; } // error: return
  static Loose needsMore() { return (@Positive int x) -> 1 / x; } // error: assignment|override
  static Source reference(Random r) { return r::nextInt; } // error: return
  static class InheritsResult extends Plain implements Source { } // error: override
  static class InheritsParameter extends Plain implements Loose { } // error: override
  static class InheritsWell extends Plain implements Tight { }
  static class TwoParents implements Tight, Loose { public int take(int x) { return 1 / x; } } // error: override
  static class Generic implements Supplier<@Positive Integer> { public Integer get() { return 0; } } // error: return
  static class GenericParameter implements Consumer<@Positive Integer> { public void accept(Integer x) { int y = 1 / x; } }
  static class GenericPicky implements Consumer<Integer> { public void accept(@Positive Integer x) { } } // error: override
  static class AddsGuard implements Loose { @Requires("x > 0") public int take(int x) { return 0; } } // error: override
  static class Base { Base(@Positive int n) { } }
  static class Derived extends Base { Derived() { super(0); } } // error: argument
  static Object anonymousArguments() { return new Base(1) { }; }
  static Object anonymousArgumentsWrong() { return new Base(0) { }; } // error: argument
  static IntFunction<Base> constructor() { return Base::new; } // error: argument
  enum Coin { ONE(1), NONE(0), TWO(2) { }; Coin(@Positive int cents) { } } // error: argument
  static IntSupplier staleSize(List<Integer> xs) { return xs.isEmpty() ? () -> 0 : () -> xs.get(0); } // warning: library
  static IntSupplier fixedLength(int[] a) { return a.length == 0 ? () -> 0 : () -> a[0]; }

  static class Negative extends AbstractList<Integer> { public Integer get(int i) { return 0; } public int size() { return -1; } } // warning: library
  static class Unknown extends AbstractList<Integer> { int n; public Integer get(int i) { return 0; } public int size() { return n; } }

  interface Bounded { <T extends @Positive Integer> int take(T t); }
  static class SameBound implements Bounded { public <T extends @Positive Integer> int take(T t) { return 1 / t; } }
  static class TighterBound implements Bounded { public <T extends @Refined("_ > 5") Integer> int take(T t) { return 0; } } // error: override
  @interface Weight { @Positive int value(); }
  @Weight(0) static int annotated(Weight w) { return 1 / w.value(); } // warning: division
  record Loud(@Positive int n) { public int n() { return 0; } } // error: return
  record Implicit(int next) implements Source { } // error: override
  record ImplicitFits(@Range(from = 1, to = 5) int next) implements Source { }
  @Invariant("next > 0") record ImplicitByInvariant(int next) implements Source { ImplicitByInvariant { if (next < 1) throw new Error(); } }
  record Free(int n) { public int n() { return 0; } }
  static int explicitAccessor() { return 1 / new Free(1).n(); } // warning: division
  record Normalised(int n) { Normalised { n = 0; } }
  static int reassigned() { return 1 / new Normalised(1).n(); } // warning: division
  record Shrinks(@Positive int n) { Shrinks { n--; } } // error: assignment
  @Invariant("lo <= hi") record Unchecked(int lo, int hi) { } // error: invariant
  @Invariant("lo <= hi") record Swaps(int lo, int hi) { Swaps { if (lo > hi) { int t = lo; lo = hi; hi = t; } } }
  record Holder(List<@Positive Integer> items) { }
  static int component(Holder h) { for (int x : h.items()) return 1 / x; return 0; }
}
