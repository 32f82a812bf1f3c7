package dev.assay.predicate;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.Random;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

final class PredicatePropertiesTest {
  private static final String WORDS =
      "i j n d f p q a s box _ x #1 {v} 0 1 2147483648 0x 1e 1.5 1e-400 'c' \"s\" \" ' \\ null true not and or instanceof String Double NaN"
          + " int long len old length len( old( ( ( ) ) [ ] . , ? : + - * / % < <= > >= == != && || ==> -> ! ~ & | ^ << >> >>> = ≥ “";

  private final TestScope scope = new TestScope();

  @Provide
  Arbitrary<String> noise() {
    Arbitrary<String> words =
        Arbitraries.of(WORDS.split(" ", -1))
            .list()
            .ofMaxSize(9)
            .map(list -> String.join(" ", list));
    Arbitrary<String> damaged =
        Arbitraries.randomValue(
            random -> {
              StringBuilder text = new StringBuilder(Printer.print(condition(random, 3)));
              int at = random.nextInt(text.length());
              String[] all = WORDS.split(" ", -1);
              return text.replace(at, at + random.nextInt(3), all[random.nextInt(all.length)])
                  .toString();
            });
    return Arbitraries.oneOf(words, damaged, Arbitraries.strings().ofMaxLength(12));
  }

  @Provide
  Arbitrary<Term> conditions() {
    return Arbitraries.randomValue(random -> condition(random, 4));
  }

  @Property(tries = 20_000, seed = "6")
  void anyTextIsAConditionOrAnErrorWithAPlace(@ForAll("noise") String text) {
    try {
      assertThat(scope.condition(text).sort()).isEqualTo(Sort.BOOLEAN);
    } catch (PredicateException e) {
      assertThat(e.column()).isAtLeast(1);
      assertThat(e.column()).isAtMost(text.length() + 1);
    }
  }

  @Property(tries = 5_000, seed = "6")
  void printingAndParsingChangesNothing(@ForAll("conditions") Term term) {
    String text = Printer.print(term);
    assertWithMessage(text).that(scope.condition(text)).isEqualTo(term);
  }

  private Term condition(Random random, int depth) {
    int next = depth - 1;
    return switch (depth <= 0 ? 0 : random.nextInt(8)) {
      case 0 -> variable(random, "p", "q");
      case 1 -> Terms.not(condition(random, next));
      case 2 ->
          Terms.make(
              pick(random, Op.AND, Op.OR, Op.SAME),
              condition(random, next),
              condition(random, next));
      case 3 ->
          Terms.choose(condition(random, next), condition(random, next), condition(random, next));
      case 4 ->
          Terms.make(
              pick(random, Op.LESS, Op.AT_MOST, Op.FLOAT_EQUAL),
              floating(random, next),
              floating(random, next));
      case 5 -> Terms.same(variable(random, "a", "s"), Terms.NULL);
      default ->
          Terms.make(
              pick(random, Op.LESS, Op.AT_MOST, Op.SAME),
              integer(random, next),
              integer(random, next));
    };
  }

  private Term integer(Random random, int depth) {
    int next = depth - 1;
    return switch (random.nextInt(depth <= 0 ? 2 : 9)) {
      case 0 -> variable(random, "i", "j", "n");
      case 1 -> Terms.of(random.nextLong() >> pick(random, 0, 31, 60));
      case 2 ->
          Terms.make(
              pick(
                  random,
                  Op.NEGATE,
                  Op.TO_BYTE,
                  Op.TO_SHORT,
                  Op.TO_CHAR,
                  Op.TO_INT,
                  Op.TO_LONG,
                  Op.OLD),
              integer(random, next));
      case 3 ->
          Terms.make(pick(random, Op.TRUNCATE_TO_INT, Op.TRUNCATE_TO_LONG), floating(random, next));
      case 4 -> Terms.choose(condition(random, next), integer(random, next), integer(random, next));
      case 5 -> scope.element(scope.get("a"), integer(random, next)).term();
      default ->
          Terms.make(
              pick(
                  random,
                  Op.ADD,
                  Op.SUBTRACT,
                  Op.MULTIPLY,
                  Op.DIVIDE,
                  Op.REMAINDER,
                  Op.BIT_AND,
                  Op.BIT_OR,
                  Op.BIT_XOR,
                  Op.SHIFT_LEFT,
                  Op.SHIFT_RIGHT),
              integer(random, next),
              integer(random, next));
    };
  }

  private Term floating(Random random, int depth) {
    int next = depth - 1;
    return switch (random.nextInt(depth <= 0 ? 2 : 6)) {
      case 0 -> scope.get("d").term();
      case 1 ->
          Terms.ofDouble(
              pick(
                  random,
                  -0.0,
                  0.1,
                  -1e300,
                  Double.MIN_VALUE,
                  Double.NaN,
                  Double.NEGATIVE_INFINITY));
      case 2 ->
          Terms.convert(
              random.nextBoolean()
                  ? integer(random, next)
                  : Terms.convert(floating(random, next), Domain.FLOAT),
              Domain.DOUBLE);
      case 3 -> Terms.make(Op.NEGATE, floating(random, next));
      default ->
          Terms.make(
              pick(random, Op.ADD, Op.SUBTRACT, Op.MULTIPLY, Op.DIVIDE, Op.REMAINDER),
              floating(random, next),
              floating(random, next));
    };
  }

  private Term variable(Random random, String... names) {
    return scope.get(pick(random, names)).term();
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
