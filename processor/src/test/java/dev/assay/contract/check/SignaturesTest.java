package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;

import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.NewClassTree;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.VariableElement;
import org.junit.jupiter.api.Test;

/** What annotations in source come to mean. */
final class SignaturesTest {
  @Test
  void eachPositionKeepsItsOwnRefinement() {
    Compiled t =
        Compiled.members(
            """
        void arrays(@Positive int @Length("2") [] @Length("3") [] a, @Negative int @NonEmpty ... rest) {}
        void generics(Map<@NonEmpty String, List<? extends @Positive Long>> m) {}
        <N extends @Positive Integer> void bounded(@Refined("_ < 9") N n) {}
        void body(int n) { Object o = new @Positive int @Length("n") [n]; Object p = new ArrayList<@Refined("_ < n") Integer>(); }
        """);
    assertThat(t.signature("T.arrays"))
        .isEqualTo(
            "({_ == null || _.length == 2}<{_ == null || _.length == 3}<{_ > 0}>>, {_ == null || _.length > 0}<{_ < 0}>) -> .");
    assertThat(t.signature("T.generics"))
        .isEqualTo("(<{_ == null || _.length() > 0}, <<{_ == null || _ > 0}>>>) -> .");
    assertThat(t.signature("T.bounded")).isEqualTo("({_ == null || _ < 9}) -> .");
    assertThat(
            Compiled.describe(t.contracts.bound(t.method("T.bounded").getTypeParameters().get(0))))
        .isEqualTo("{_ == null || _ > 0}");
    assertThat(Compiled.describe(t.contracts.typeAt(t.find(NewArrayTree.class::isInstance))))
        .isEqualTo("{_ == null || _.length == n}<{_ > 0}>");
    assertThat(Compiled.describe(t.contracts.typeAt(t.find(NewClassTree.class::isInstance))))
        .isEqualTo("<{_ == null || _ < n}>");
    assertThat(t.problems()).isEmpty();
  }

  @Test
  void anOverrideInheritsWhatItDoesNotWrite() {
    Compiled t =
        Compiled.members(
            """
        interface A { @Total @Requires("a < b") @Ensures("result < b") @NonNegative int m(@Positive int a, @Positive int b); }
        static class B implements A { public @NonZero int m(@NonZero int x, int y) { return 1; } }
        static class C extends B { @Requires("p <= q") public int m(int p, int q) { return 1; } }
        interface Source<V> extends Supplier<V> {}
        static class One implements Source<@Positive Integer> { public Integer get() { return 1; } }
        interface Lists { List<@Positive Integer> all(); }
        static class Narrower implements Lists { public ArrayList<Integer> all() { return null; } }
        """);
    assertThat(t.signature("T.B.m"))
        .isEqualTo(
            "({_ != 0}, {_ > 0}) -> {_ != 0}{_ >= 0} requires x < y ensures result < y total");
    assertThat(t.signature("T.C.m"))
        .isEqualTo(
            "({_ != 0}, {_ > 0}) -> {_ != 0}{_ >= 0} requires p <= q ensures result < q total");
    assertThat(t.contracts.overridden(t.method("T.C.m")))
        .containsExactly(t.method("T.B.m"), t.method("T.A.m"))
        .inOrder();
    assertThat(t.signature("T.One.get")).isEqualTo("() -> {_ == null || _ > 0}");
    assertThat(t.signature("T.Narrower.all")).isEqualTo("() -> <{_ == null || _ > 0}>");
  }

  @Test
  void aStubBindsCallersOfAnOverrideButNotItsBody() {
    Compiled t =
        Compiled.members(
            "abstract static class L extends AbstractList<String> { public String get(int i) { return null; } }");
    assertThat(t.signature("T.L.get")).isEqualTo("(.) -> . requires i >= 0 && i < size() total");
    assertThat(t.contracts.signature(t.method("T.L.get")).isLibrary()).isTrue();
    assertThat(Compiled.describe(t.contracts.bodySignature(t.method("T.L.get"))))
        .isEqualTo("(.) -> .");
  }

  @Test
  void aComponentRefinesItsParameterFieldAndAccessor() {
    Compiled t =
        Compiled.members(
            """
        record Kept(int lo, @Refined("hi >= lo()") int hi) { Kept {} }
        record Changed(int lo, @Refined("_ >= lo") int hi) { Changed { lo--; } }
        record Spelt(int lo, @Positive int hi) { Spelt(int lo, @Positive int hi) { this.lo = lo; this.hi = hi; } }
        record Swapped(int lo, int hi) { Swapped(int lo, int hi) { this.lo = hi; this.hi = lo; } }
        """);
    Signature constructor = t.contracts.signature(t.method("T.Kept.<init>"));
    Refinement hi = constructor.parameters().get(1).type().refinements().get(0);
    assertThat(hi.condition())
        .isEqualTo(Terms.atMost(constructor.parameters().get(0).variable(), hi.subject()));
    assertThat(t.signature("T.Kept.hi()")).isEqualTo("() -> {lo <= _}");
    assertThat(t.signature("T.Spelt.<init>")).isEqualTo("(., {_ > 0}) -> .");
    assertThat(
            List.of("Kept", "Changed", "Spelt", "Swapped").stream()
                .map(name -> t.contracts.keepsArguments(t.method("T." + name + ".<init>")))
                .toList())
        .containsExactly(true, false, true, false)
        .inOrder();
    assertThat(t.problems()).isEmpty();
  }

  @Test
  void anAliasResolvesItsOwnNamesWhereItIsDeclared() {
    Compiled t =
        Compiled.members(
            """
        static class Units {
          static final int MAX = 5;
          @Target(ElementType.TYPE_USE) @Refined(value = "x <= MAX + {extra}", message = "at most {extra} over") @interface Few { String extra() default "0"; }
          @Target(ElementType.TYPE_USE) @Few(extra = "{n} * 2") @Positive @interface Some { String n(); }
          @Target(ElementType.TYPE_USE) @Refined("_.startsWith(\\"{value}\\")") @interface Prefix { String value(); }
          @Target(ElementType.PARAMETER) @NonEmpty @interface Filled {}
        }
        static final int MAX = 100;
        void m(int k, @Units.Few(extra = "MAX") int a, @Units.Some(n = "k + 1") int b, @Units.Prefix("x-") String c, @Units.Filled int[] d) {}
        """);
    assertThat(t.signature("T.m"))
        .isEqualTo(
            "(., {_ <= 105}, {_ <= 5 + (k + 1) * 2}{_ > 0}, {_ == null || _.startsWith(\"x-\")}, {_ == null || _.length > 0}) -> .");
    assertThat(
            t.contracts
                .signature(t.method("T.m"))
                .parameters()
                .get(1)
                .type()
                .refinements()
                .get(0)
                .message())
        .isEqualTo("at most MAX over");
  }

  @Test
  void aLocalSeesTheVariablesInScope() {
    Compiled t =
        Compiled.members(
            """
        int size;
        static { int early = 1; @Refined("_ > early") int inBlock = 2; }
        IntUnaryOperator f = (@Refined("_ < size") int inLambda) -> inLambda;
        @Implicit("k") void m(int n, Object o) {
          { int size = 0; }
          int later; later = n;
          n++;
          @Refined("_ < n + size + later + k") int plain = 0;
          if (!(o instanceof String s)) return;
          for (int each : new int[0]) { @Refined("_ < s.length() + each") int bound = 0; }
          new Object() { void inner(@Refined("_ < later + size") int captured) { @Refined("_ < later + captured") int deep = 0; } };
        }
        """);
    assertThat(t.local("inBlock")).isEqualTo("{early < _}");
    assertThat(t.local("inLambda")).isEqualTo("{_ < size}");
    assertThat(t.local("plain")).isEqualTo("{_ < n + size + later + k}");
    assertThat(t.local("bound")).isEqualTo("{_ < s.length() + each}");
    assertThat(t.local("captured")).isEqualTo("{_ < later + T.this.size}");
    assertThat(t.local("deep")).isEqualTo("{_ < later + captured}");
    assertThat(t.problems()).isEmpty();
  }

  @Test
  void callsAreResolvedAsInJava() {
    Compiled t =
        Compiled.members(
            """
        @Pure static boolean small(long x) { return x < 9; }
        @Pure static boolean small(String x) { return x.isEmpty(); }
        @Requires("small(i) && small(s) && xs.get(0) > 0 && m.containsKey(i)") void generic(int i, String s, List<? extends Integer> xs, Map<Integer, String> m) {}
        @Requires("s.equals(t) && s.equals(o) && Math.abs(i) < 9") void exact(String s, String t, Object o, int i) {}
        @Requires("a.add(b) > java.math.BigInteger.TEN && a % 2 == 0") void big(java.math.BigInteger a, java.math.BigInteger b) {}
        void receiver(@Refined("_.hashCode() > 0") T this) {}
        """);
    assertThat(t.signature("T.generic"))
        .endsWith(
            "requires small(i) && small(s) && xs.get(0) > 0 && m.containsKey(Integer.valueOf(i))");
    assertThat(t.signature("T.exact"))
        .endsWith(
            "requires t != null && s.equals(t) && o instanceof String && s.equals(o) && (i < 0 ? -i : i) < 9");
    assertThat(t.signature("T.big")).endsWith("requires a + b > 10 && a % 2 == 0");
    assertThat(t.signature("T.receiver")).endsWith("requires hashCode() > 0");
  }

  @Test
  void aFamilyOfOverridesIsOneSymbol() {
    Compiled t =
        Compiled.members(
            """
        static int counter;
        @Pure static int square(int x) { return Math.abs(x) * x; }
        @Pure static int shifted(int x) { return square(x) + counter; }
        """);
    Vocabulary vocabulary = t.contracts.vocabulary();
    List<Term> receiver = List.of(Vocabulary.THIS);
    assertThat(vocabulary.call(t.method("java.util.ArrayList.size"), receiver))
        .isEqualTo(vocabulary.call(t.method("java.util.Collection.size"), receiver));
    assertThat(vocabulary.method(t.method("java.util.List.size")).storage())
        .isEqualTo(Symbol.Storage.MODEL);
    assertThat(vocabulary.method(t.method("java.util.List.get")).storage())
        .isEqualTo(Symbol.Storage.DERIVED);
    assertThat(vocabulary.method(t.method("java.util.Optional.isPresent")).storage())
        .isEqualTo(Symbol.Storage.NONE);
    assertThat(vocabulary.method(t.method("java.util.Optional.hashCode")).storage())
        .isEqualTo(Symbol.Storage.DERIVED);
    assertThat(vocabulary.method(t.method("T.square")).storage()).isEqualTo(Symbol.Storage.NONE);
    assertThat(vocabulary.method(t.method("T.shifted")).storage())
        .isEqualTo(Symbol.Storage.DERIVED);
  }

  @Test
  void aGetterIsItsFieldUnlessAnOverrideCouldDiffer() {
    Compiled t =
        Compiled.members(
            """
        static class A {
          int n;
          final int closed() { return n; }
          @Pure int pure() { return this.n; }
          int open() { return n; }
          @Pure int replaced() { return n; }
          final long widened() { return n; }
        }
        static class B extends A { int replaced() { return 0; } }
        """);
    assertThat(
            List.of("closed", "pure", "open", "replaced", "widened").stream()
                .map(
                    name ->
                        t.contracts
                            .vocabulary()
                            .intrinsic(t.method("T.A." + name), List.of(Vocabulary.THIS))
                            .isPresent())
                .toList())
        .containsExactly(true, true, false, false, false)
        .inOrder();
  }

  @Test
  void effectsAreWrittenOrInherited() {
    Compiled t =
        Compiled.members(
            """
        interface A { @Effects({Effect.IO, Effect.STATE}) void m(@Pure Runnable r); }
        interface B { @Effects({Effect.IO, Effect.SPAWN}) void m(Runnable r); }
        static class C implements A, B { public void m(Runnable r) {} }
        @org.checkerframework.dataflow.qual.Pure int foreign() { return 0; }
        @Effects(Effect.IO) Runnable field;
        """);
    assertThat(t.contracts.effects(t.method("T.C.m")).orElseThrow().effects())
        .containsExactly(EffectKind.IO);
    assertThat(t.contracts.effects(t.method("T.foreign")).orElseThrow().effects())
        .containsExactly(EffectKind.EXCEPTION);
    assertThat(t.contracts.functionalEffects(t.method("T.C.m").getParameters().get(0)))
        .hasValue(Set.of());
    assertThat(t.contracts.functionalEffects((VariableElement) t.member("T.field")))
        .hasValue(Set.of(EffectKind.IO));
    assertThat(t.contracts.effects(t.method("java.lang.System.arraycopy")).orElseThrow().modifies())
        .containsExactly(2);
    assertThat(
            t.contracts
                .effects(
                    t.method(
                        "java.lang.IllegalStateException.IllegalStateException(java.lang.String)"))
                .orElseThrow()
                .effects())
        .isEmpty();
    assertThat(t.contracts.returnsReceiver(t.method("java.lang.StringBuilder.append(char)")))
        .isTrue();
  }

  @Test
  void anEmptyTypeIsAskedAboutAValueThatIsNotNull() {
    Compiled t =
        Compiled.members(
            "void m(@Positive @Negative Integer a, @Refined(\"_ == null\") String b) {}");
    assertThat(t.writtenTypes().stream().map(type -> type.condition().toString()).toList())
        .containsExactly("(_ == null || _ > 0) && (_ == null || _ < 0) && _ != null", "_ == null")
        .inOrder();
  }
}
