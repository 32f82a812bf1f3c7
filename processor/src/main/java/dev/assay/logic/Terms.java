package dev.assay.logic;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Builds normalised terms. A closed term whose value is defined comes out as a literal. */
public final class Terms {
  public static final Literal TRUE = new Literal(Sort.BOOLEAN, true);
  public static final Literal FALSE = new Literal(Sort.BOOLEAN, false);
  public static final Literal ZERO = of(0);
  public static final Literal ONE = of(1);
  public static final Literal NULL = object("null", "null");

  private Terms() {}

  public static Literal of(boolean value) {
    return value ? TRUE : FALSE;
  }

  public static Literal of(long value) {
    return of(BigInteger.valueOf(value));
  }

  public static Literal of(BigInteger value) {
    return new Literal(Sort.INTEGER, value);
  }

  public static Literal ofDecimal(BigDecimal value) {
    return new Literal(Sort.DECIMAL, value.stripTrailingZeros());
  }

  public static Literal ofFloat(float value) {
    return new Literal(Sort.FLOAT, value);
  }

  public static Literal ofDouble(double value) {
    return new Literal(Sort.DOUBLE, value);
  }

  public static Literal ofText(String value) {
    return new Literal(Sort.TEXT, value);
  }

  /** A known object, different from all that have another key. */
  public static Literal object(String key, String source) {
    return new Literal(Sort.REFERENCE, new Literal.Identity(key, source));
  }

  /** The interned {@code String} with this content. */
  public static Literal string(String value) {
    return object(Literal.Identity.INTERNED + value, Printer.quote(value));
  }

  /** The value of a Java constant: a box of a primitive, or a string. */
  public static Literal constant(Object value) {
    if (value instanceof Boolean truth) {
      return of(truth.booleanValue());
    } else if (value instanceof Character character) {
      return of(character.charValue());
    } else if (value instanceof Float number) {
      return ofFloat(number);
    } else if (value instanceof Double number) {
      return ofDouble(number);
    }
    return value instanceof Number number ? of(number.longValue()) : string((String) value);
  }

  /** The value that a field or an array element of this domain has before it is written. */
  public static Literal defaultValue(Domain domain) {
    return switch (domain.sort()) {
      case BOOLEAN -> FALSE;
      case INTEGER -> ZERO;
      case DECIMAL -> ofDecimal(BigDecimal.ZERO);
      case FLOAT -> ofFloat(0);
      case DOUBLE -> ofDouble(0);
      case REFERENCE -> NULL;
      case TEXT -> ofText("");
    };
  }

  public static Term make(Op op, List<Term> arguments) {
    return Normaliser.make(op, arguments);
  }

  public static Term make(Op op, Term... arguments) {
    return make(op, List.of(arguments));
  }

  public static Term apply(Symbol symbol, List<Term> arguments) {
    if (symbol.equals(Symbol.TEXT)
        && arguments.size() == 1
        && arguments.get(0) instanceof Literal literal
        && literal.value() instanceof Literal.Identity identity
        && identity.key().startsWith(Literal.Identity.INTERNED)) {
      return ofText(identity.key().substring(Literal.Identity.INTERNED.length()));
    } else if (symbol.equals(Symbol.CONTAINS_CHAR)
        && arguments.size() == 2
        && arguments.get(1) instanceof Literal unit) {
      String part = String.valueOf((char) unit.integer().intValue());
      return make(Op.TEXT_CONTAINS, arguments.get(0), ofText(part));
    }
    return new Application(symbol, arguments);
  }

  public static Term apply(Symbol symbol, Term... arguments) {
    return apply(symbol, List.of(arguments));
  }

  public static boolean is(Term term, Op op) {
    return term instanceof Operation operation && operation.op() == op;
  }

  public static Term not(Term term) {
    return make(Op.NOT, term);
  }

  public static Term and(List<Term> terms) {
    return make(Op.AND, terms);
  }

  public static Term and(Term... terms) {
    return make(Op.AND, terms);
  }

  public static Term or(List<Term> terms) {
    return make(Op.OR, terms);
  }

  public static Term or(Term... terms) {
    return make(Op.OR, terms);
  }

  public static Term implies(Term premise, Term conclusion) {
    return or(not(premise), conclusion);
  }

  public static Term choose(Term condition, Term then, Term otherwise) {
    return make(Op.IF, condition, then, otherwise);
  }

  public static Term same(Term left, Term right) {
    return make(Op.SAME, left, right);
  }

  /** Java's {@code ==}. */
  public static Term equal(Term left, Term right) {
    return make(left.sort().isFloating() ? Op.FLOAT_EQUAL : Op.SAME, left, right);
  }

  public static Term isNull(Term reference) {
    return same(reference, NULL);
  }

  /** Whether the term compares some reference with null. */
  public static boolean isNullTest(Term term) {
    return is(term, Op.SAME) && term.arguments().contains(NULL);
  }

  public static Term nonNull(Term reference) {
    return not(isNull(reference));
  }

  public static Term less(Term left, Term right) {
    return make(Op.LESS, left, right);
  }

  public static Term atMost(Term left, Term right) {
    return make(Op.AT_MOST, left, right);
  }

  /** {@code low <= value <= high}. */
  public static Term between(Term low, Term value, Term high) {
    return and(atMost(low, value), atMost(value, high));
  }

  /** {@code 0 <= index < length}. */
  public static Term isIndex(Term index, Term length) {
    return and(atMost(ZERO, index), less(index, length));
  }

  public static Term isAmong(Term value, Collection<Term> choices) {
    return or(choices.stream().map(each -> same(value, each)).toList());
  }

  public static Term add(Term left, Term right) {
    return make(Op.ADD, left, right);
  }

  public static Term subtract(Term left, Term right) {
    return make(Op.SUBTRACT, left, right);
  }

  public static Term arrayLength(Term array) {
    return apply(Symbol.ARRAY_LENGTH, array);
  }

  /** The height of a tree of records, which is greater than that of each of its components. */
  public static Term height(Term reference) {
    return apply(Symbol.HEIGHT, reference);
  }

  /** The content of a {@code String}. */
  public static Term text(Term string) {
    return apply(Symbol.TEXT, string);
  }

  /** That an integer is a member of a bounded domain. */
  public static Term fits(Term value, Domain domain) {
    return and(atMost(of(domain.min()), value), atMost(value, of(domain.max())));
  }

  /** Java's conversion of a primitive value to the primitive type with this domain. */
  public static Term convert(Term value, Domain target) {
    if (value.sort().isFloating() && target.sort() == Sort.INTEGER) {
      Op truncation = target == Domain.LONG ? Op.TRUNCATE_TO_LONG : Op.TRUNCATE_TO_INT;
      return convert(make(truncation, value), target);
    }
    return switch (target) {
      case BYTE -> make(Op.TO_BYTE, value);
      case SHORT -> make(Op.TO_SHORT, value);
      case CHAR -> make(Op.TO_CHAR, value);
      case INT -> make(Op.TO_INT, value);
      case LONG -> make(Op.TO_LONG, value);
      case UNSIGNED_INT -> make(Op.TO_UNSIGNED_INT, value);
      case UNSIGNED_LONG -> make(Op.TO_UNSIGNED_LONG, value);
      case DECIMAL -> make(Op.TO_DECIMAL, value);
      case FLOAT -> make(Op.TO_FLOAT, value);
      case DOUBLE -> make(Op.TO_DOUBLE, value);
      default -> value;
    };
  }

  /** The parts of a conjunction; none for {@code true}. */
  public static List<Term> conjuncts(Term term) {
    if (!is(term, Op.AND)) {
      return term.equals(TRUE) ? List.of() : List.of(term);
    }
    List<Term> parts = new ArrayList<>();
    for (Term argument : term.arguments()) {
      parts.addAll(is(argument, Op.AND) ? argument.arguments() : List.of(argument));
    }
    return parts;
  }

  /** The cases of a disjunction, or else the term alone. */
  public static List<Term> disjuncts(Term term) {
    return is(term, Op.OR) ? term.arguments() : List.of(term);
  }
}
