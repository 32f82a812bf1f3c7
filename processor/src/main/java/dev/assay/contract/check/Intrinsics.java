package dev.assay.contract.check;

import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.ThreeWay;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** The JDK's methods that are operators of the logic. */
record Intrinsics(DeclarationContext program, Vocabulary vocabulary) {
  private static final String BIG_INTEGER = "java.math.BigInteger";

  /**
   * The result of a call that returns a primitive.
   *
   * @param isString whether the operand at an index is known to be a string or null
   */
  Optional<Term> result(ExecutableElement method, List<Term> operands, IntPredicate isString) {
    String name = method.getSimpleName().toString();
    return Optional.ofNullable(
        switch (Nodes.owner(method).getQualifiedName().toString()) {
          case "java.lang.String" ->
              Nodes.isStatic(method) ? null : string(name, operands, isString);
          case "java.lang.Math", "java.lang.StrictMath" ->
              math(name, operands, vocabulary.domain(method.getReturnType()));
          case BIG_INTEGER -> Nodes.isStatic(method) ? null : bigInteger(name, operands);
          case "java.math.BigDecimal" -> Nodes.isStatic(method) ? null : bigDecimal(name, operands);
          default -> box(method, name, operands);
        });
  }

  /** In a predicate, {@code BigInteger} arithmetic and {@code Math.abs} give unbounded integers. */
  static Optional<Term> exactValue(ExecutableElement method, List<Term> operands) {
    String owner = Nodes.owner(method).getQualifiedName().toString();
    String name = method.getSimpleName().toString();
    boolean isAbs =
        name.equals("abs")
            && owner.matches("java\\.lang\\.(Strict)?Math")
            && operands.get(0).sort() == Sort.INTEGER;
    if (operands.isEmpty() || !(isAbs || owner.equals(BIG_INTEGER))) {
      return Optional.empty();
    }
    Term a = content(operands.get(0), Domain.INTEGER);
    Term b = content(operands.get(operands.size() - 1), Domain.INTEGER);
    return Optional.ofNullable(
        switch (name) {
          case "valueOf" -> a;
          case "add" -> Terms.add(a, b);
          case "subtract" -> Terms.subtract(a, b);
          case "multiply" -> Terms.make(Op.MULTIPLY, a, b);
          case "divide" -> Terms.make(Op.DIVIDE, a, b);
          case "remainder" -> Terms.make(Op.REMAINDER, a, b);
          case "negate" -> Terms.make(Op.NEGATE, a);
          case "abs" -> Terms.choose(Terms.less(a, Terms.ZERO), Terms.make(Op.NEGATE, a), a);
          case "min" -> Terms.choose(Terms.atMost(a, b), a, b);
          case "max" -> Terms.choose(Terms.atMost(b, a), a, b);
          default -> null;
        });
  }

  /** The value of one of {@code BigInteger}'s constants. */
  static Optional<Term> exactValue(VariableElement field) {
    if (!Nodes.owner(field).getQualifiedName().contentEquals(BIG_INTEGER)) {
      return Optional.empty();
    }
    return Optional.ofNullable(
        switch (field.getSimpleName().toString()) {
          case "ZERO" -> Terms.ZERO;
          case "ONE" -> Terms.ONE;
          case "TWO" -> Terms.of(2);
          case "TEN" -> Terms.of(10);
          default -> null;
        });
  }

  private @Nullable Term string(String name, List<Term> operands, IntPredicate isString) {
    Term text = content(operands.get(0), Domain.TEXT);
    if (operands.size() == 1) {
      Term length = Terms.make(Op.TEXT_LENGTH, text);
      return name.equals("length")
          ? length
          : name.equals("isEmpty") ? Terms.same(length, Terms.ZERO) : null;
    } else if (operands.size() > 2) {
      return null;
    }
    Term argument = operands.get(1);
    Term other = content(argument, Domain.TEXT);
    return switch (name) {
      case "charAt" -> Terms.make(Op.TEXT_CHAR_AT, text, argument);
      case "startsWith" -> Terms.make(Op.TEXT_STARTS_WITH, text, other);
      case "endsWith" -> Terms.make(Op.TEXT_ENDS_WITH, text, other);
      case "matches" -> Terms.make(Op.TEXT_MATCHES, text, other);
      case "contains" -> isString.test(1) ? Terms.make(Op.TEXT_CONTAINS, text, other) : null;
      case "equals" ->
          other.sort() != Sort.TEXT
              ? null
              : Terms.and(isNonNullString(argument, isString.test(1)), Terms.same(text, other));
      default -> null;
    };
  }

  private Term isNonNullString(Term value, boolean isStringOrNull) {
    if (value.sort() == Sort.TEXT) {
      return Terms.TRUE;
    }
    return isStringOrNull || value.equals(Terms.NULL)
        ? Terms.nonNull(value)
        : isInstance(value, "java.lang.String");
  }

  private Term isInstance(Term value, String className) {
    return Terms.apply(vocabulary.typeTest(program.types().platform(className).asType()), value);
  }

  private static @Nullable Term math(String name, List<Term> operands, Domain result) {
    if (result.sort() != Sort.INTEGER || operands.isEmpty()) {
      return null;
    }
    Term a = operands.get(0);
    Term b = operands.get(operands.size() - 1);
    return switch (name) {
      case "min" -> Terms.choose(Terms.atMost(a, b), a, b);
      case "max" -> Terms.choose(Terms.atMost(b, a), a, b);
      case "abs" ->
          Terms.choose(
              Terms.less(a, Terms.ZERO), Terms.convert(Terms.make(Op.NEGATE, a), result), a);
      default -> null;
    };
  }

  private static @Nullable Term bigInteger(String name, List<Term> operands) {
    Term value = content(operands.get(0), Domain.INTEGER);
    return switch (name) {
      case "signum" -> ThreeWay.compare(value, Terms.ZERO);
      case "compareTo" -> ThreeWay.compare(value, content(operands.get(1), Domain.INTEGER));
      case "intValue" -> Terms.convert(value, Domain.INT);
      case "longValue" -> Terms.convert(value, Domain.LONG);
      case "equals" ->
          operands.get(1).sort() == Sort.INTEGER ? Terms.same(value, operands.get(1)) : null;
      default -> null;
    };
  }

  private static @Nullable Term bigDecimal(String name, List<Term> operands) {
    Term value = content(operands.get(0), Domain.DECIMAL);
    return switch (name) {
      case "signum" -> ThreeWay.compare(value, Terms.defaultValue(Domain.DECIMAL));
      case "compareTo" -> ThreeWay.compare(value, content(operands.get(1), Domain.DECIMAL));
      default -> null;
    };
  }

  private @Nullable Term box(ExecutableElement method, String name, List<Term> operands) {
    Domain inner =
        operands.size() == 1
            ? vocabulary.valueDomain(Nodes.owner(method).asType()).orElse(null)
            : null;
    if (inner == null) {
      return null;
    }
    Term value = content(operands.get(0), inner);
    if (!Nodes.isStatic(method) && name.endsWith("Value")) {
      return Terms.convert(value, vocabulary.domain(method.getReturnType()));
    } else if (!inner.sort().isFloating() || !name.startsWith("is")) {
      return null;
    }
    boolean isFloat = inner == Domain.FLOAT;
    Term top =
        isFloat ? Terms.ofFloat(Float.POSITIVE_INFINITY) : Terms.ofDouble(Double.POSITIVE_INFINITY);
    Term bottom = Terms.make(Op.NEGATE, top);
    return switch (name) {
      case "isNaN" -> Terms.not(Terms.equal(value, value));
      case "isFinite" -> Terms.and(Terms.less(bottom, value), Terms.less(value, top));
      case "isInfinite" -> Terms.or(Terms.equal(value, bottom), Terms.equal(value, top));
      default -> null;
    };
  }

  /** What a reference holds. In a predicate an operand may be the content already. */
  private static Term content(Term operand, Domain domain) {
    return operand.sort() == Sort.REFERENCE ? Terms.apply(Symbol.value(domain), operand) : operand;
  }
}
