package dev.assay.lower.match.matrix;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.core.Claim.Case;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.match.matrix.RandomHierarchy.Kind;
import dev.assay.lower.match.matrix.RandomHierarchy.Shape;
import dev.assay.lower.match.matrix.RandomHierarchy.Value;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;

final class PatternMatrixTest {
  private static final Variable SELECTOR = new Variable("selector", Domain.REFERENCE);

  @Property(tries = 2000, seed = "4")
  void theCasesHoldEachUnmatchedValueOnceAndNoOther(@ForAll long seed) {
    RandomHierarchy hierarchy = new RandomHierarchy(seed);
    RandomHierarchy.Type type = hierarchy.selector();
    List<Shape> unguarded = shapes(hierarchy, type, hierarchy.below(7));
    List<Shape> guarded = shapes(hierarchy, type, hierarchy.below(3));

    List<Case> cases =
        PatternMatrix.missing(SELECTOR, type, patterns(unguarded), patterns(guarded));

    for (Value value : type.values) {
      boolean isMatched = unguarded.stream().anyMatch(shape -> shape.matches(value));
      assertWithMessage("cases that hold %s among %s", value, cases)
          .that(cases.stream().filter(missing -> holds(hierarchy, missing, value)).count())
          .isEqualTo(isMatched ? 0 : 1);
    }
    for (Case missing : cases) {
      List<Value> held = type.values.stream().filter(v -> holds(hierarchy, missing, v)).toList();
      assertWithMessage("values of %s", missing).that(held).isNotEmpty();
      for (Value value : held) {
        assertWithMessage("%s matches %s", missing.source(), value)
            .that(sourceMatches(hierarchy, tokens(missing.source()), value))
            .isTrue();
      }
      for (Shape shape : guarded) {
        assertThat(held.stream().map(shape::matches).distinct().count()).isEqualTo(1);
      }
    }
    Statistics.collect(cases.isEmpty());
    Statistics.coverage(
        coverage -> {
          coverage.check(true).percentage(share -> share > 15);
          coverage.check(false).percentage(share -> share > 15);
        });
  }

  @Example
  void exponentiallyManyCasesAreCutShort() {
    List<RandomHierarchy.Type> digits =
        Stream.of("ZERO", "ONE", "TWO").map(PatternMatrixTest::constant).toList();
    RandomHierarchy.Type digit =
        new RandomHierarchy.Type(
            Kind.ENUM, "Digit", digits, digits.stream().map(d -> d.values.get(0)).toList());
    RandomHierarchy.Type wide =
        new RandomHierarchy.Type(Kind.RECORD, "Wide", Collections.nCopies(40, digit), digit.values);
    List<Pattern> hasZero = new ArrayList<>();
    for (int position = 0; position < 40; position++) {
      List<Pattern> components = new ArrayList<>(Collections.nCopies(40, Pattern.ANY));
      components.set(position, new Pattern.Member(digits.get(0), List.of()));
      hasZero.add(new Pattern.Member(wide, components));
    }

    assertThat(PatternMatrix.missing(SELECTOR, wide, hasZero, List.of()))
        .hasSize(PatternMatrix.MOST_CASES);
  }

  private static RandomHierarchy.Type constant(String name) {
    Value value = new Value(Set.of(name), List.of());
    return new RandomHierarchy.Type(Kind.CONSTANT, name, List.of(), List.of(value));
  }

  private static List<Shape> shapes(
      RandomHierarchy hierarchy, RandomHierarchy.Type type, int count) {
    return IntStream.range(0, count).mapToObj(unused -> hierarchy.pattern(type, true)).toList();
  }

  private static List<Pattern> patterns(List<Shape> shapes) {
    return shapes.stream().map(Shape::pattern).toList();
  }

  private static boolean holds(RandomHierarchy hierarchy, Case missing, Value selector) {
    Term truth =
        Traversal.rewrite(
            missing.condition(),
            term ->
                term instanceof Application test
                    ? Terms.of(
                        hierarchy
                            .named(test.symbol().name())
                            .values
                            .contains(evaluate(test.arguments().get(0), selector)))
                    : null);
    return truth.equals(Terms.TRUE);
  }

  /** A component of the wrong record is any value: another test in the condition then fails. */
  private static Value evaluate(Term term, Value selector) {
    if (!(term instanceof Application read)) {
      return selector;
    }
    List<Value> components = evaluate(read.arguments().get(0), selector).components();
    int index = Integer.parseInt(read.symbol().name());
    return index < components.size() ? components.get(index) : selector;
  }

  private static Deque<String> tokens(String source) {
    return new ArrayDeque<>(List.of(source.replace(",", "").split(" |(?=[()])|(?<=[(])")));
  }

  private static boolean sourceMatches(
      RandomHierarchy hierarchy, Deque<String> tokens, Value value) {
    String name = tokens.remove();
    if (name.equals("_")) {
      return true;
    } else if (!hierarchy.named(name).values.contains(value)) {
      return false;
    }
    return hierarchy.named(name).kind != Kind.RECORD
        || (tokens.remove().equals("(")
            && value.components().stream().allMatch(part -> sourceMatches(hierarchy, tokens, part))
            && tokens.remove().equals(")"));
  }
}
