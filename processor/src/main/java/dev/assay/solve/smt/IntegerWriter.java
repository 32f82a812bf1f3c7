package dev.assay.solve.smt;

import dev.assay.logic.Bounds;
import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.solve.builtin.theory.Regex;
import java.math.BigInteger;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/** Writes integers as integers, with explicit wrap-around and Java's rounding. */
final class IntegerWriter extends ScriptWriter {
  private static final int WIDEST_CONVERTED = 130;

  /**
   * From this length on, a string's length and characters are unknown functions. Z3 spells out the
   * strings of a model, and runs out of memory on a very long one before it looks at its limits.
   */
  private static final String LONG_STRING = "256";

  private final boolean linear;
  private final boolean mixed;
  private final boolean strings;

  IntegerWriter(Encoding encoding) {
    this.linear = encoding == Encoding.LINEAR;
    this.mixed = encoding == Encoding.MIXED;
    this.strings = mixed || encoding == Encoding.STRINGS;
  }

  @Override
  String sortOf(Term term) {
    return switch (term.sort()) {
      case BOOLEAN -> "Bool";
      case INTEGER, REFERENCE -> "Int";
      case FLOAT, DOUBLE -> linear ? "Int" : floatSort(term.sort());
      case TEXT -> strings ? "String" : "Int";
      case DECIMAL -> throw unscaled();
    };
  }

  @Override
  String constant(Literal literal) {
    Object value = literal.value();
    if (value instanceof Boolean) {
      return value.toString();
    } else if (value instanceof BigInteger number) {
      return number(number);
    } else if (sortOf(literal).equals("Int")) {
      return String.valueOf(numberOf(literal));
    }
    return value instanceof Number number
        ? floatConstant(literal.sort(), number.doubleValue())
        : Script.quote((String) value);
  }

  private static String number(BigInteger value) {
    return value.signum() < 0 ? "(- " + value.negate() + ")" : value.toString();
  }

  @Override
  void confine(Term term, String value) {
    Interval range = term.bounds();
    if (range.low() != null) {
      require(call("<=", number(range.low()), value));
    }
    if (range.high() != null) {
      require(call("<=", value, number(range.high())));
    }
  }

  @Override
  Map.Entry<String, String> asArgument(Term term) {
    return term.sort() == Sort.BOOLEAN
        ? Map.entry(call("ite", of(term), "1", "0"), "Int")
        : Map.entry(of(term), sortOf(term));
  }

  @Override
  String operation(Operation term) {
    Sort operands = term.argument(0).sort();
    if (!strings && isOnTexts(term)) {
      return onTokens(term);
    } else if (term.op() == Op.IF) {
      return applied("ite", term);
    } else if (term.op() == Op.SAME) {

      return applied("=", term);
    } else if (operands == Sort.INTEGER) {
      return integers(term);
    } else if (linear) {
      return abstracted(term);
    } else if (operands == Sort.TEXT) {
      return texts(term);
    } else if (term.sort() != Sort.INTEGER) {
      return floats(term);
    }
    return mixed ? signed(truncation(term), widthFromBounds(term)) : abstracted(term);
  }

  private String integers(Operation term) {
    boolean scaled = term.arguments().stream().anyMatch(Literal.class::isInstance);
    return switch (term.op()) {
      case LESS -> applied("<", term);
      case AT_MOST -> applied("<=", term);
      case ADD -> applied("+", term);
      case SUBTRACT, NEGATE -> applied("-", term);
      case MULTIPLY -> linear && !scaled ? abstracted(term) : applied("*", term);
      case DIVIDE, REMAINDER -> division(term);
      case SHIFT_LEFT, SHIFT_RIGHT -> shift(term);
      case BIT_AND, BIT_OR, BIT_XOR -> bitwise(term);
      case TO_FLOAT, TO_DOUBLE -> rounded(term);
      default -> wrapped(term.argument(0), Objects.requireNonNull(term.op().result()));
    };
  }

  /** SMT-LIB's division is Euclidean, which agrees with Java's for a non-negative dividend. */
  private String division(Operation term) {
    Term divisor = term.argument(1);
    boolean defined = !divisor.bounds().contains(BigInteger.ZERO);
    if (linear && !(defined && divisor instanceof Literal)) {
      return abstracted(term);
    }
    addLemmas(term);
    String function = term.op() == Op.DIVIDE ? "div" : "mod";
    String a = of(term.argument(0));
    String b = of(divisor);
    String value =
        call(
            "ite",
            call(">=", a, "0"),
            call(function, a, b),
            call("-", call(function, call("-", a), b)));
    return defined ? value : call("ite", call("=", b, "0"), uninterpreted(term), value);
  }

  private String shift(Operation term) {
    Term distance = term.argument(1);
    boolean defined = Bounds.SHIFT_DISTANCES.contains(distance.bounds());
    if (defined && distance instanceof Literal constant) {
      return shifted(term, constant.integer().intValue());
    }
    String value = abstracted(term);
    for (int by = 0; by < 64 && mixed; by++) {
      if (distance.bounds().contains(BigInteger.valueOf(by))) {
        value = call("ite", call("=", of(distance), String.valueOf(by)), shifted(term, by), value);
      }
    }
    return value;
  }

  private String shifted(Operation term, int distance) {
    String power = BigInteger.ONE.shiftLeft(distance).toString();
    return call(term.op() == Op.SHIFT_LEFT ? "*" : "div", of(term.argument(0)), power);
  }

  private String bitwise(Operation term) {
    int left = widthFromBounds(term.argument(0));
    int right = widthFromBounds(term.argument(1));
    int width = Math.max(left, right);
    if (!mixed || left == 0 || right == 0 || width > WIDEST_CONVERTED) {
      return abstracted(term);
    }
    String function = term.op() == Op.BIT_AND ? "bvand" : term.op() == Op.BIT_OR ? "bvor" : "bvxor";
    return signed(
        call(function, asBits(term.argument(0), width), asBits(term.argument(1), width)), width);
  }

  private String rounded(Operation term) {
    int width = widthFromBounds(term.argument(0));
    return mixed && width > 0 && width <= WIDEST_CONVERTED
        ? call(toFloat(term.sort()), "RNE", asBits(term.argument(0), width))
        : abstracted(term);
  }

  private String asBits(Term term, int width) {
    return call("(_ int2bv " + width + ")", of(term));
  }

  private String signed(String bits, int width) {
    String unsigned = bind(call("bv2nat", bits));
    BigInteger half = BigInteger.ONE.shiftLeft(width - 1);
    return call(
        "ite",
        call("<", unsigned, number(half)),
        unsigned,
        call("-", unsigned, number(half.shiftLeft(1))));
  }

  private String wrapped(Term operand, Domain target) {
    String value = of(operand);
    BigInteger size = target.max().subtract(target.min()).add(BigInteger.ONE);
    String min = number(target.min());
    if (!new Interval(target.min().subtract(size), target.max().add(size))
        .contains(operand.bounds())) {
      return call("+", call("mod", call("-", value, min), number(size)), min);
    }
    String raised = call("ite", call("<", value, min), call("+", value, number(size)), value);
    return call(
        "ite", call(">", value, number(target.max())), call("-", value, number(size)), raised);
  }

  private String texts(Operation term) {
    String text = of(term.argument(0));
    String last = of(term.lastArgument());
    String length = call("str.len", text);
    return switch (term.op()) {
      case TEXT_LENGTH -> call("ite", call("<", length, LONG_STRING), length, longLength(term));
      case TEXT_CHAR_AT -> {
        String isNear = call("<", last, LONG_STRING);
        yield call(
            "ite",
            call("and", call("<=", "0", last), isNear, call("<", last, length)),
            call("str.to_code", call("str.at", text, call("ite", isNear, last, "0"))),
            uninterpreted(term));
      }
      case TEXT_CONCAT -> applied("str.++ \"\"", term);
      case TEXT_STARTS_WITH -> call("str.prefixof", last, text);
      case TEXT_ENDS_WITH -> call("str.suffixof", last, text);
      case TEXT_CONTAINS -> call("str.contains", text, last);
      default -> matches(term, text);
    };
  }

  private String longLength(Operation length) {
    String any = uninterpreted(length);
    return call("ite", call("<=", LONG_STRING, any), any, LONG_STRING);
  }

  private String matches(Operation term, String text) {
    Optional<Regex> regex = Regex.of(term.argument(1));
    if (regex.isEmpty()) {
      return uninterpreted(term);
    }
    String surely = call("str.in_re", text, RegexWriter.WITHIN.write(regex.get()));
    String possibly = call("str.in_re", text, RegexWriter.AROUND.write(regex.get()));
    return surely.equals(possibly)
        ? surely
        : call("or", surely, call("and", possibly, uninterpreted(term)));
  }
}
