package dev.assay.logic;

import dev.assay.logic.Symbol.Notation;
import dev.assay.logic.Symbol.Storage;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Restates operators on a {@code BigInteger} or a {@code BigDecimal}, which only predicates have,
 * as the calls that Java needs. The result is only fit to be printed.
 *
 * @param className how a class is written at the place
 */
public record BigNumberCalls(Function<Class<?>, String> className) {
  private static final Map<Op, String> ARITHMETIC =
      Map.of(
          Op.ADD, "add",
          Op.SUBTRACT, "subtract",
          Op.MULTIPLY, "multiply",
          Op.DIVIDE, "divide",
          Op.REMAINDER, "remainder",
          Op.NEGATE, "negate",
          Op.BIT_AND, "and",
          Op.BIT_OR, "or",
          Op.BIT_XOR, "xor");
  private static final Map<Op, String> SHIFTS =
      Map.of(Op.SHIFT_LEFT, "shiftLeft", Op.SHIFT_RIGHT, "shiftRight");
  private static final Map<Op, String> CONVERSIONS =
      Map.of(
          Op.TO_BYTE, "byteValue",
          Op.TO_SHORT, "shortValue",
          Op.TO_INT, "intValue",
          Op.TO_LONG, "longValue",
          Op.TO_FLOAT, "floatValue",
          Op.TO_DOUBLE, "doubleValue");

  /** Whether a term is the value of a big number, or arithmetic on one. */
  public static boolean isBig(Term term) {
    if (term instanceof Application read) {
      return read.symbol().equals(Symbol.value(Domain.INTEGER))
          || read.symbol().equals(Symbol.value(Domain.DECIMAL));
    }
    return term instanceof Operation operation
        && (term.sort() == Sort.DECIMAL
            || (operation.op().result() == null
                && term.arguments().stream().anyMatch(BigNumberCalls::isBig)));
  }

  public Term in(Term term) {
    return Traversal.rewrite(term, this::replacement);
  }

  private @Nullable Term replacement(Term term) {
    if (!(term instanceof Operation operation)
        || term.arguments().stream().noneMatch(BigNumberCalls::isBig)) {
      return null;
    }
    Op op = operation.op();
    String conversion = CONVERSIONS.get(op);
    if (conversion != null) {
      return call(conversion, Domain.of(term.sort()), List.of(object(operation.argument(0))));
    }
    return op == Op.SAME || op == Op.LESS || op == Op.AT_MOST ? comparison(operation) : null;
  }

  /** It is true or false if both sides are written alike, as in {@code valueOf(n) == n}. */
  private Term comparison(Operation test) {
    boolean isMirrored = !isBig(test.argument(0));
    Term receiver = object(test.argument(isMirrored ? 1 : 0));
    Term other = test.argument(isMirrored ? 0 : 1);
    Term sign;
    if (other instanceof Literal number && decimal(number).signum() == 0) {
      sign = call("signum", Domain.INT, List.of(receiver));
    } else {
      Term argument = object(other);
      sign =
          Printer.asSource(receiver).equals(Printer.asSource(argument))
              ? Terms.ZERO
              : call("compareTo", Domain.INT, List.of(receiver, argument));
    }
    return Terms.make(test.op(), isMirrored ? Terms.ZERO : sign, isMirrored ? sign : Terms.ZERO);
  }

  /** An expression of the big class that has a number's value. */
  private Term object(Term number) {
    if (!isBig(number)) {
      return number instanceof Literal literal
          ? constant(literal)
          : create(number.sort(), false, in(number));
    } else if (number instanceof Application content) {
      return in(content.argument(0));
    }
    Operation operation = (Operation) number;
    Term first = operation.argument(0);
    String arithmetic = ARITHMETIC.get(operation.op());
    String shift = SHIFTS.get(operation.op());
    if (arithmetic != null) {
      return call(
          arithmetic, Domain.REFERENCE, number.arguments().stream().map(this::object).toList());
    } else if (shift != null) {
      return call(shift, Domain.REFERENCE, List.of(object(first), in(operation.argument(1))));
    } else if (operation.op() == Op.IF) {
      return Terms.choose(in(first), object(operation.argument(1)), object(operation.argument(2)));
    } else if (operation.op() == Op.TO_DECIMAL) {
      return create(Sort.DECIMAL, isBig(first), isBig(first) ? object(first) : in(first));
    }
    return call("old", Domain.REFERENCE, Notation.STATIC_METHOD, List.of(object(first)));
  }

  private Term constant(Literal literal) {
    BigDecimal value = decimal(literal).stripTrailingZeros();
    boolean isLong = value.scale() <= 0 && value.toBigInteger().bitLength() < Long.SIZE;
    return create(
        literal.sort(),
        !isLong,
        isLong ? Terms.of(value.toBigInteger()) : Terms.ofText(value.toPlainString()));
  }

  private static BigDecimal decimal(Literal number) {
    return number.value() instanceof BigDecimal value ? value : new BigDecimal(number.integer());
  }

  private Term create(Sort sort, boolean isNew, Term argument) {
    String type = className.apply(sort == Sort.DECIMAL ? BigDecimal.class : BigInteger.class);
    String name = isNew ? "new " + type : type + ".valueOf";
    return call(name, Domain.REFERENCE, Notation.STATIC_METHOD, List.of(argument));
  }

  private static Term call(String name, Domain result, List<Term> operands) {
    return call(name, result, Notation.METHOD, operands);
  }

  private static Term call(String name, Domain result, Notation notation, List<Term> operands) {
    return Terms.apply(Symbol.of(name, name, result, notation, Storage.NONE), operands);
  }
}
