package dev.assay.solve.smt;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.logic.Domain;
import dev.assay.logic.EdgeValues;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.builtin.theory.Regex;
import dev.assay.solve.smt.Backend.Status;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each operator's encoding gives the value that folding gives, which is Java's. */
final class EncodingTest {
  private static final Backend Z3 = new InstalledBackend("z3");
  private static final int POINTS = Integer.getInteger("assay.points", 40);

  private static Status check(Encoding encoding, List<Term> formulas) {
    return Z3.check(encoding.write(formulas).orElseThrow(), 50_000_000, 60_000).status();
  }

  /** Variables that hold constants, and claims of the results that they give. */
  private static final class Table {
    final List<Term> pins = new ArrayList<>();
    final List<Term> claims = new ArrayList<>();

    Term pinned(Domain domain, Term value) {
      Term variable = new Variable("v", domain);
      pins.add(Terms.same(variable, value));
      return variable;
    }

    List<Term> with(Term formula) {
      List<Term> all = new ArrayList<>(pins);
      all.add(formula);
      return all;
    }
  }

  @ParameterizedTest
  @MethodSource("dev.assay.logic.EdgeValues#uses")
  void operatorsHaveJavasValues(EdgeValues.Use use) {
    List<List<Term>> points = new ArrayList<>(use.points());
    points.removeIf(point -> !(Terms.make(use.op(), point) instanceof Literal));
    Collections.shuffle(points, new Random(1));
    Table table = new Table();
    for (List<Term> point : points.subList(0, Math.min(POINTS, points.size()))) {
      List<Term> arguments = new ArrayList<>(point);
      // A constant second operand has encodings of its own.
      for (int i = 0; i < (table.claims.size() % 3 == 0 ? 1 : point.size()); i++) {
        arguments.set(i, table.pinned(use.operands().get(i), point.get(i)));
      }
      table.claims.add(Terms.same(Terms.make(use.op(), arguments), Terms.make(use.op(), point)));
    }
    Term all = Terms.and(table.claims);
    for (Encoding encoding : Encoding.values()) {
      if (encoding == Encoding.BITS && use.operands().contains(Domain.INTEGER)) {
        assertThat(encoding.write(table.with(all))).isEmpty();
        continue;
      }
      assertWithMessage("%s allows it", encoding)
          .that(check(encoding, table.with(all)))
          .isEqualTo(Status.SATISFIABLE);
      Sort operands = use.operands().get(0).sort();
      boolean exact =
          encoding == Encoding.MIXED || (encoding == Encoding.BITS && operands != Sort.TEXT);
      if (exact && !(use.op() == Op.REMAINDER && operands.isFloating())) {
        assertWithMessage("%s forces it", encoding)
            .that(check(encoding, table.with(Terms.not(all))))
            .isEqualTo(Status.UNSATISFIABLE);
      }
    }
  }

  @Test
  void anUndefinedValueMayBeAnything() {
    Term x = new Variable("x", Domain.BYTE);
    Term y = new Variable("y", Domain.BYTE);
    for (Op op : List.of(Op.DIVIDE, Op.REMAINDER, Op.SHIFT_LEFT, Op.SHIFT_RIGHT)) {
      Term huge = Terms.less(Terms.of(BigInteger.ONE.shiftLeft(100)), Terms.make(op, x, y));
      for (Encoding encoding : Encoding.values()) {
        assertWithMessage("%s in %s", op, encoding)
            .that(check(encoding, List.of(huge)))
            .isEqualTo(Status.SATISFIABLE);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "a|",
        "a*b?",
        "(?:ab)+?a",
        "[a-b&&[^b]]{1,2}b",
        "^\\w+$",
        "\\d{0}a{2,}b",
        ".",
        "..",
        ".+",
        ".*a",
        "[^a]\\W?",
        "\\p{Alpha}\\d",
        "\\\\u\\{61}|\\n|\"",
        "[\\u00e0-\\u00ff]",
        "(?<n>a|b){2}",
        "\\S*",
        "(a*)*b"
      })
  void patternsMatchWhatJavasDo(String pattern) {
    Table table = new Table();
    List<Term> wellFormed = new ArrayList<>();
    for (String text : EdgeValues.texts()) {
      Term match =
          Terms.make(
              Op.TEXT_MATCHES,
              table.pinned(Domain.TEXT, Terms.ofText(text)),
              Terms.ofText(pattern));
      Term claim = Terms.same(match, Terms.of(Pattern.matches(pattern, text)));
      table.claims.add(claim);
      if (text.chars().noneMatch(unit -> Character.isSurrogate((char) unit))) {
        wellFormed.add(claim);
      }
    }
    assertThat(check(Encoding.STRINGS, table.with(Terms.and(table.claims))))
        .isEqualTo(Status.SATISFIABLE);
    assertThat(check(Encoding.STRINGS, table.with(Terms.not(Terms.and(wellFormed)))))
        .isEqualTo(Status.UNSATISFIABLE);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(?i)a",
        "(a)\\1",
        "a*+a",
        "(?>a)",
        "(?=a).",
        "a\\b",
        "\\p{L}",
        "a^",
        "a$b",
        "\\Qa\\E",
        "[]a]",
        "(",
        "[\\ud800-\\udfff]",
        "[\\x00-\\uffff]"
      })
  void otherFeaturesStayOpaque(String pattern) {
    assertThat(Regex.of(Terms.ofText(pattern))).isEmpty();
  }
}
