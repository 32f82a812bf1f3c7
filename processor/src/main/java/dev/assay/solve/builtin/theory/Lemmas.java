package dev.assay.solve.builtin.theory;

import static dev.assay.logic.Terms.ZERO;
import static dev.assay.logic.Terms.and;
import static dev.assay.logic.Terms.atMost;
import static dev.assay.logic.Terms.implies;
import static dev.assay.logic.Terms.same;
import static java.util.Objects.requireNonNull;

import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;

/** Formulas that are always true, for a solver that treats an operation as an unknown function. */
public final class Lemmas {
  private Lemmas() {}

  /** What can be said of this operation, whatever its arguments are. */
  public static List<Term> about(Operation term) {
    Sort operands = term.argument(0).sort();
    if (term.op() == Op.IF || term.op() == Op.OLD) {
      return List.of();
    } else if (operands == Sort.TEXT) {
      return texts(term);
    } else if (operands.isFloating() || term.sort().isFloating()) {
      return FloatLemmas.about(term);
    }
    return operands == Sort.INTEGER ? IntegerLemmas.about(term) : List.of();
  }

  /** What can be said of two operations together. Rounding keeps the order of exact results. */
  public static List<Term> between(Operation one, Operation other) {
    if (!rounds(one)
        || one.op() != other.op()
        || one.argument(0).sort() != other.argument(0).sort()
        || one.equals(other)) {
      return List.of();
    }
    List<Term> lemmas = new ArrayList<>(FloatLemmas.order(one, other));
    lemmas.addAll(FloatLemmas.order(other, one));
    return lemmas;
  }

  /** Whether it is arithmetic on floats, or a conversion to or from one. */
  public static boolean rounds(Operation term) {
    return term.sort() != Sort.BOOLEAN
        && term.op() != Op.NEGATE
        && term.op() != Op.IF
        && term.op() != Op.OLD
        && (term.argument(0).sort().isFloating() || term.sort().isFloating());
  }

  private static List<Term> texts(Operation term) {
    Term text = term.argument(0);
    Term other = term.lastArgument();
    return switch (term.op()) {
      case SAME ->
          List.of(
              implies(term, same(size(text), size(other))),
              implies(and(same(size(text), ZERO), same(size(other), ZERO)), term));
      case TEXT_LENGTH -> {
        if (!(text instanceof Operation)) {
          yield List.of();
        }
        Term size = size(text);
        Term longest = Terms.of(Integer.MAX_VALUE);
        yield List.of(same(term, Terms.choose(atMost(size, longest), size, longest)));
      }
      case TEXT_STARTS_WITH, TEXT_ENDS_WITH, TEXT_CONTAINS ->
          List.of(
              implies(term, atMost(size(other), size(text))),
              implies(same(size(other), ZERO), term),
              implies(same(size(other), size(text)), same(term, same(text, other))));
      case TEXT_CHAR_AT ->
          text instanceof Literal constant ? units(term, (String) constant.value()) : List.of();
      case TEXT_MATCHES -> Regex.of(other).map(regex -> lengths(term, regex)).orElse(List.of());
      default -> List.of();
    };
  }

  private static List<Term> units(Operation unit, String content) {
    IntSummaryStatistics units = content.chars().summaryStatistics();
    Term index = unit.argument(1);
    return List.of(
        implies(
            and(atMost(ZERO, index), Terms.less(index, Terms.of(content.length()))),
            and(atMost(Terms.of(units.getMin()), unit), atMost(unit, Terms.of(units.getMax())))));
  }

  private static List<Term> lengths(Operation match, Regex regex) {
    Term size = size(match.argument(0));
    Interval lengths = regex.lengths();
    BigInteger unlimited = BigInteger.valueOf(Regex.UNLIMITED);
    BigInteger longest = requireNonNull(lengths.high());
    Term longEnough = implies(match, atMost(Terms.of(unlimited.min(lengths.low())), size));
    return longest.compareTo(unlimited) < 0
        ? List.of(longEnough, implies(match, atMost(size, Terms.of(longest))))
        : List.of(longEnough);
  }

  /** The number of units in a text. A concatenation may have more than any string can hold. */
  public static Term size(Term text) {
    return size(text, new HashMap<>());
  }

  private static Term size(Term text, Map<Term, Term> done) {
    Term size = done.get(text);
    if (size != null) {
      return size;
    }
    List<Term> parts = text.arguments();
    if (Terms.is(text, Op.IF)) {
      size = Terms.choose(parts.get(0), size(parts.get(1), done), size(parts.get(2), done));
    } else if (Terms.is(text, Op.TEXT_CONCAT)) {
      size = ZERO;
      for (Term part : parts) {
        size = Terms.add(size, size(part, done));
      }
    } else {
      size = Terms.make(Op.TEXT_LENGTH, text);
    }
    done.put(text, size);
    return size;
  }
}
