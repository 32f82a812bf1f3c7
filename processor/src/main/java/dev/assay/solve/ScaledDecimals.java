package dev.assay.solve;

import dev.assay.logic.Application;
import dev.assay.logic.Decimals;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Restates the decimals of one question as integers. Any finite set of decimals has a common
 * denominator, so each unknown decimal is an unknown integer over that one denominator, and each
 * comparison is multiplied out.
 */
final class ScaledDecimals {
  private final Term denominator;
  private final Map<Term, Term> restated = new HashMap<>();
  private final Map<Term, Fraction> fractions = new HashMap<>();

  /** The value {@code numerator / (denominator^degree * 10^scale)}. */
  private record Fraction(Term numerator, int degree, int scale) {}

  private ScaledDecimals(Term denominator) {
    this.denominator = denominator;
  }

  /** Covers all decimals, so that a proof carries over. */
  static ScaledDecimals anyPlaces() {
    return new ScaledDecimals(new Variable("denominator", Domain.INTEGER));
  }

  /** Covers the decimals with so many places, so that a counterexample carries over. */
  static ScaledDecimals withPlaces(int places) {
    return new ScaledDecimals(powerOfTen(places));
  }

  /** The facts, and what is known of the denominator. */
  List<Term> facts(List<Term> facts) {
    List<Term> all = new ArrayList<>(terms(facts));
    if (denominator instanceof Variable) {
      all.add(Terms.less(Terms.ZERO, denominator));
    }
    return all;
  }

  List<Term> terms(List<Term> terms) {
    return terms.stream().map(this::term).toList();
  }

  /** A term that means the same; for a decimal, its numerator. */
  Term term(Term term) {
    return Traversal.rewrite(term, this::restate, restated);
  }

  /** The value of a term, from that of its restatement under {@link #withPlaces}. */
  Literal original(Term term, Literal value) {
    if (term.sort() != Sort.DECIMAL) {
      return value;
    }
    Fraction fraction = fraction(term);
    BigInteger whole = ((Literal) denominator).integer().pow(fraction.degree());
    return Terms.ofDecimal(
        new BigDecimal(value.integer(), fraction.scale()).divide(new BigDecimal(whole)));
  }

  private @Nullable Term restate(Term term) {
    if (!Decimals.occurIn(term)) {
      return term;
    } else if (term.sort() == Sort.DECIMAL) {
      return fraction(term).numerator();
    } else if (term instanceof Operation test
        && (test.op() == Op.SAME || test.op() == Op.LESS || test.op() == Op.AT_MOST)
        && test.argument(0).sort() == Sort.DECIMAL) {
      return overCommonDenominator(test.op(), List.of(), test.argument(0), test.argument(1))
          .numerator();
    }
    return null;
  }

  private Fraction fraction(Term decimal) {
    Fraction known = fractions.get(decimal);
    if (known == null) {
      known = newFraction(decimal);
      fractions.put(decimal, known);
    }
    return known;
  }

  private Fraction newFraction(Term decimal) {
    if (decimal instanceof Literal literal) {
      BigDecimal value = Decimals.valueOf(literal);
      int scale = Math.max(0, value.scale());
      return new Fraction(Terms.of(value.movePointRight(scale).toBigIntegerExact()), 0, scale);
    } else if (decimal instanceof Variable variable) {
      return new Fraction(new Variable(variable.name(), Domain.INTEGER), 1, 0);
    } else if (decimal instanceof Application read) {
      Symbol own = read.symbol();
      Symbol numerator =
          Symbol.of(
                  own.key() + " scaled", own.name(), Domain.INTEGER, own.notation(), own.storage())
              .atVersion(own.version());
      return new Fraction(Terms.apply(numerator, terms(read.arguments())), 1, 0);
    }
    Operation operation = (Operation) decimal;
    Term first = operation.argument(0);
    Term last = operation.lastArgument();
    return switch (operation.op()) {
      case TO_DECIMAL -> new Fraction(term(first), 0, 0);
      case ADD, SUBTRACT -> overCommonDenominator(operation.op(), List.of(), first, last);
      case IF -> overCommonDenominator(Op.IF, List.of(term(first)), operation.argument(1), last);
      case NEGATE -> product(new Fraction(Terms.of(-1), 0, 0), fraction(first));
      case MULTIPLY -> product(fraction(first), fraction(last));
      default -> throw new IllegalArgumentException("no decimal operator " + operation.op());
    };
  }

  private static Fraction product(Fraction a, Fraction b) {
    return new Fraction(
        times(a.numerator(), b.numerator()), a.degree() + b.degree(), a.scale() + b.scale());
  }

  /** Applies an operator to the leading arguments and the numerators of two decimals. */
  private Fraction overCommonDenominator(Op op, List<Term> leading, Term left, Term right) {
    Fraction a = fraction(left);
    Fraction b = fraction(right);
    int degree = Math.max(a.degree(), b.degree());
    int scale = Math.max(a.scale(), b.scale());
    List<Term> arguments = new ArrayList<>(leading);
    for (Fraction each : List.of(a, b)) {
      Term numerator = each.numerator();
      for (int i = each.degree(); i < degree; i++) {
        numerator = times(numerator, denominator);
      }
      arguments.add(times(powerOfTen(scale - each.scale()), numerator));
    }
    return new Fraction(Terms.make(op, arguments), degree, scale);
  }

  private static Term times(Term a, Term b) {
    return a.equals(Terms.ZERO) || b.equals(Terms.ZERO)
        ? Terms.ZERO
        : Terms.make(Op.MULTIPLY, a, b);
  }

  private static Literal powerOfTen(int exponent) {
    return Terms.of(BigInteger.TEN.pow(exponent));
  }
}
