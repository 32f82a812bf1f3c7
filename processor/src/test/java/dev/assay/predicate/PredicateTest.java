package dev.assay.predicate;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class PredicateTest {
  private final TestScope scope = new TestScope();

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      0 <= i < j;                      i >= 0 && i < j
      p and not q or i > 0;            p && !q || i > 0
      not i > 0;                       i <= 0
      p ==> q ==> i > 0;               !p || !q || i > 0
      p == i > 0;                      p == (i > 0)
      i ≥ 0 ∧ i ≠ j ⇒ ¬p;              !(i >= 0 && i != j) || !p
      größe > 0;                       größe > 0
      len(a) > a[i] && len(s) > 0;     a[i] < a.length && s.length() > 0
      d > 0 && f < 1 && f < d;         d > 0.0 && f < 1.0f && (double) f < d
      n < d;                           (double) n < d
      box == i && box != null;         box == i && box != null
      (i) - j > 0;                     i - j > 0
      (byte) -i > 0;                   (byte) (-i) > 0
      (p ? i : d) > 0;                 (p ? (double) i : d) > 0.0
      p ^ q;                           p != q
      ~i == j;                         -1 - i == j
      s instanceof String && p;        s instanceof String && p
      old(a[0]) < a[0];                old(a[0]) < a[0]
      """)
  void meansWhatItSays(String text, String meaning) {
    assertThat(scope.condition(text).toString()).isEqualTo(meaning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0xFF == 255 && 0Xff_ffL == 65_535 && 0b101 == 5 && 017 == 15 && 0 == 0L",
        "0xFFFFFFFF == -1 && 0xFFFFFFFFL == 4294967295 && 0x8000000000000000L < 0",
        "2147483647 + 1 == 2147483648 && 9223372036854775807L * 2 == 18446744073709551614",
        "1 << 40 == 1099511627776 && -8 >> 1 == -4 && -1 >>> 28 == 15 && -1L >>> 60 == 15 && -1 >>> 32 == -1",
        "-7 / 2 == -3 && -7 % 2 == -1 && 7 % -2 == 1",
        "'a' == 97 && '\\n' == 10 && '\\u0041' == 65 && '\\101' == 65 && '\\'' == 39",
        "1e3 == 1000 && .5 == 0.5 && 1f == 1d && 0x1p-1 == 0.5 && 1_0.0e-1 == 1 && 0.1f != 0.1",
        "(int) 4294967297 == 1 && (int) 1e20 == 2147483647 && (char) -1 == 65535",
        "len(\"😀\" + \"a\") == 3",
        "1 <\r\n\t2\u00a0&& true"
      })
  void literalsAndArithmeticAreExact(String text) {
    assertThat(scope.condition(text)).isEqualTo(Terms.TRUE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      i >;                4;  expected a value
      ``;                 1;  empty
      i + 1;              3;  must be boolean, but this is int
      i = 0;              3;  did you mean ==?
      i => 0;             3;  ==> to imply
      i++ > 0;            2;  cannot change a variable
      i < limt;           5;  did you mean limit?
      ture;               1;  did you mean true?
      (i > 0;             7;  expected )
      i > 0 j;            7;  expected an operator, but found j
      s > 0;              3;  String and int
      i && p;             1;  must be boolean
      i & 1 == 0;         3;  binds less tightly
      0 < i < p;          7;  int and boolean
      s == “a”;           6;  “ (U+201C)
      i – 1 > 0;          3;  plain minus
      s == "a;            6;  never closed
      s == 'ab';          6;  one character
      s == "\\d";         7;  unknown escape
      i > 09;             5;  not a number
      f > 1e99f;          5;  too large
      new Object() == s;  1;  cannot use new
      _ > 0;              1;  only a refinement has a subject
      x -> x > 0;         1;  only a refinement has a subject
      {min} < i;          1;  {min} is not
      s instanceof Strng; 14; cannot find the type Strng
      (int) s > 0;        2;  cannot cast String to int
      """)
  void anErrorHasAColumnAndAReason(String text, int column, String reason) {
    PredicateException error = assertThrows(PredicateException.class, () -> scope.condition(text));
    assertThat(error.reason()).contains(reason);
    assertThat(error.column()).isEqualTo(column);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"_ < limit", "own < limit", "x < limit", "i -> i < limit", "x\n    < limit"})
  void theSubjectHasManyNames(String text) {
    TypedPredicate meaning = refinement(text, "j");
    assertThat(meaning.term().toString()).isEqualTo("it < limit");
    assertThat(meaning.text()).isEqualTo("_ < limit");
  }

  @Test
  void aRefinementMustMentionItsSubject() {
    assertThat(assertThrows(PredicateException.class, () -> refinement("i > 0", "j")).reason())
        .contains("i is a parameter");
    assertThat(assertThrows(PredicateException.class, () -> refinement("x < limt", "j")).reason())
        .contains("did you mean limit?");
    assertThat(assertThrows(PredicateException.class, () -> refinement("_ < x", "j")).reason())
        .contains("cannot find x");
  }

  @Test
  void nullIsAllowedUnlessTheSubjectIsComparedWithIt() {
    assertThat(refinement("len(_) > 0", "a").term().toString())
        .isEqualTo("it == null || it.length > 0");
    assertThat(refinement("null != _ && len(_) > 0", "a").term().toString())
        .isEqualTo("null != it && it.length > 0");
    assertThat(refinement("s != null && len(_) > 0", "a").term().toString())
        .startsWith("it == null || ");
  }

  @Test
  void anElementIsOneOperand() {
    Context use = Context.of(scope);
    Context alias = new Context(scope, Set.of(), Map.of("size", new Context.Source("i + 1", use)));
    TypedTerm subject = subject("i");
    assertThat(
            TypedPredicate.ofRefinement(Expression.parse("_ == 2 * {size}"), alias, subject).text())
        .isEqualTo("_ == 2 * (i + 1)");
    assertThat(TypedPredicate.ofRefinement(Expression.parse("_ == {size}"), alias, subject).text())
        .isEqualTo("_ == i + 1");
  }

  @Test
  void sizeIsLimited() {
    assertThat(scope.condition("i > 0" + " && j > 0".repeat(2000)).toString())
        .isEqualTo("i > 0 && j > 0");
    assertThat(scope.condition("(".repeat(150) + "p" + ")".repeat(150)).toString()).isEqualTo("p");
    for (String text :
        new String[] {
          "(".repeat(9000) + "p",
          "!".repeat(9000) + "p",
          "0 < i" + "+j".repeat(9000),
          "a" + "[0]".repeat(5000),
          "p ==> ".repeat(3000) + "p"
        }) {
      assertThat(assertThrows(PredicateException.class, () -> scope.condition(text)).reason())
          .contains("nested");
    }
    assertThat(
            assertThrows(
                    PredicateException.class,
                    () -> scope.condition(" ".repeat(Limits.LENGTH) + "p"))
                .reason())
        .contains("longer than");
  }

  private TypedPredicate refinement(String text, String like) {
    return TypedPredicate.ofRefinement(
        Expression.parse(text), new Context(scope, Set.of("own"), Map.of()), subject(like));
  }

  private TypedTerm subject(String like) {
    ValueType type = scope.get(like).type();
    return new TypedTerm(new Variable("it", type.domain()), type);
  }
}
