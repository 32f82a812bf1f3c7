package dev.assay.predicate;

import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.List;

/** The typing and meaning of the operators: Java's, except that integers never wrap. */
final class OperatorTyping {
  /** Numeric promotion picks the first of these that either operand has, or else {@code int}. */
  private static final List<Domain> WIDEST_FIRST =
      List.of(Domain.DECIMAL, Domain.DOUBLE, Domain.FLOAT, Domain.INTEGER, Domain.LONG);

  private OperatorTyping() {}

  static TypedTerm truth(Term term) {
    return TypedTerm.of(term, Domain.BOOLEAN);
  }

  static Term condition(TypedTerm value, String user) {
    if (sort(value) != Sort.BOOLEAN) {
      throw new PredicateException(
          user + " must be boolean, but this is " + value.type().describe());
    }
    return value.unboxed().term();
  }

  static Term integer(TypedTerm value, String user) {
    if (sort(value) != Sort.INTEGER) {
      throw new PredicateException(
          user + " must be an integer, but this is " + value.type().describe());
    }
    return value.unboxed().term();
  }

  static TypedTerm unary(String operator, TypedTerm operand) {
    if (operator.equals("!") || operator.equals("not")) {
      return truth(Terms.not(condition(operand, "the operand of " + operator)));
    } else if (!isNumber(operand)) {
      throw new PredicateException(
          operator + " needs a number, but this is " + operand.type().describe());
    }
    Domain domain = promoted(operator, operand, operand);
    Term term = operand.unboxed().term();
    return TypedTerm.of(
        switch (operator) {
          case "-" -> Terms.make(Op.NEGATE, term);
          case "~" -> Terms.subtract(Terms.of(-1), integer(operand, "the operand of ~"));
          default -> term;
        },
        domain);
  }

  static TypedTerm binary(String operator, TypedTerm left, TypedTerm right) {
    return switch (operator) {
      case "==>" ->
          truth(
              Terms.implies(
                  condition(left, "the left side of ==>"),
                  condition(right, "the right side of ==>")));
      case "==" -> truth(equality(operator, left, right));
      case "!=" -> truth(Terms.not(equality(operator, left, right)));
      case "+" ->
          sort(left) == Sort.TEXT && sort(right) == Sort.TEXT
              ? new TypedTerm(
                  Terms.make(Op.TEXT_CONCAT, left.unboxed().term(), right.unboxed().term()),
                  left.type())
              : arithmetic(Op.ADD, operator, left, right);
      case "-" -> arithmetic(Op.SUBTRACT, operator, left, right);
      case "*" -> arithmetic(Op.MULTIPLY, operator, left, right);
      case "/" -> arithmetic(Op.DIVIDE, operator, left, right);
      case "%" -> arithmetic(Op.REMAINDER, operator, left, right);
      case "&", "|", "^" -> bitwise(operator, left, right);
      default -> shift(operator, left, right);
    };
  }

  static Term ordering(String operator, TypedTerm left, TypedTerm right) {
    Domain domain = promoted(operator, left, right);
    Op op = operator.endsWith("=") ? Op.AT_MOST : Op.LESS;
    return operator.startsWith("<")
        ? Terms.make(op, widened(left, domain), widened(right, domain))
        : Terms.make(op, widened(right, domain), widened(left, domain));
  }

  static TypedTerm choice(Term condition, TypedTerm then, TypedTerm otherwise) {
    if (then.isReference()
        && otherwise.isReference()
        && then.type().content().equals(otherwise.type().content())) {
      ValueType type = then.type().equals(BasicType.NULL) ? otherwise.type() : then.type();
      return new TypedTerm(Terms.choose(condition, then.term(), otherwise.term()), type);
    } else if (isNumber(then) && isNumber(otherwise)) {
      Domain domain = promoted("?:", then, otherwise);
      return TypedTerm.of(
          Terms.choose(condition, widened(then, domain), widened(otherwise, domain)), domain);
    } else if (sort(then) != sort(otherwise)) {
      throw mismatch("?: needs two values of one type", then, otherwise);
    }
    return new TypedTerm(
        Terms.choose(condition, then.unboxed().term(), otherwise.unboxed().term()), then.type());
  }

  static TypedTerm cast(ValueType type, TypedTerm operand) {
    if (type.domain() == Domain.REFERENCE && operand.isReference()) {
      return new TypedTerm(operand.term(), type);
    } else if (type.domain() == Domain.REFERENCE
        || sort(operand) == Sort.DECIMAL
        || (type.domain() == Domain.BOOLEAN ? sort(operand) != Sort.BOOLEAN : !isNumber(operand))) {
      throw new PredicateException(
          "cannot cast " + operand.type().describe() + " to " + type.describe());
    }
    return new TypedTerm(Terms.convert(operand.unboxed().term(), type.domain()), type);
  }

  /** Numbers are compared by value even in boxes; other references by identity. */
  private static Term equality(String operator, TypedTerm left, TypedTerm right) {
    if (isNumber(left) && isNumber(right)) {
      Domain domain = promoted(operator, left, right);
      return Terms.equal(widened(left, domain), widened(right, domain));
    } else if (sort(left) == Sort.BOOLEAN && sort(right) == Sort.BOOLEAN) {
      return Terms.same(left.unboxed().term(), right.unboxed().term());
    } else if (left.isReference() && right.isReference()) {
      return Terms.same(left.term(), right.term());
    } else if (sort(left) == Sort.TEXT && sort(right) == Sort.TEXT) {
      throw new PredicateException("compare a computed string with equals, not " + operator);
    }
    throw mismatch(operator + " needs two values of one type", left, right);
  }

  private static TypedTerm arithmetic(Op op, String operator, TypedTerm left, TypedTerm right) {
    Domain domain = promoted(operator, left, right);
    if (domain == Domain.DECIMAL && (op == Op.DIVIDE || op == Op.REMAINDER)) {
      throw new PredicateException(
          operator + " is not exact on a BigDecimal; multiply the other side instead");
    }
    return TypedTerm.of(Terms.make(op, widened(left, domain), widened(right, domain)), domain);
  }

  private static TypedTerm bitwise(String operator, TypedTerm left, TypedTerm right) {
    Term a = left.unboxed().term();
    Term b = right.unboxed().term();
    if (a.sort() == Sort.BOOLEAN && b.sort() == Sort.BOOLEAN) {
      return truth(
          switch (operator) {
            case "&" -> Terms.and(a, b);
            case "|" -> Terms.or(a, b);
            default -> Terms.not(Terms.same(a, b));
          });
    } else if (a.sort() != Sort.INTEGER || b.sort() != Sort.INTEGER) {
      throw mismatch(
          operator + " binds less tightly than a comparison and needs two integers or two booleans",
          left,
          right);
    }
    Op op = operator.equals("&") ? Op.BIT_AND : operator.equals("|") ? Op.BIT_OR : Op.BIT_XOR;
    return arithmetic(op, operator, left, right);
  }

  /** Only {@code >>>} depends on a width, so it alone is exactly Java's. */
  private static TypedTerm shift(String operator, TypedTerm left, TypedTerm right) {
    Term value = integer(left, "the left side of " + operator);
    Term distance = integer(right, "the right side of " + operator);
    Domain domain = promoted(operator, left, left);
    if (!operator.equals(">>>")) {
      Op op = operator.equals("<<") ? Op.SHIFT_LEFT : Op.SHIFT_RIGHT;
      return TypedTerm.of(Terms.make(op, value, distance), domain);
    } else if (domain == Domain.INTEGER) {
      throw new PredicateException(">>> needs an int or a long, but this is BigInteger");
    }
    boolean isLong = domain == Domain.LONG;
    Term bits = Terms.convert(value, isLong ? Domain.UNSIGNED_LONG : Domain.UNSIGNED_INT);
    Term masked = Terms.make(Op.BIT_AND, distance, Terms.of(isLong ? 63 : 31));
    return TypedTerm.of(Terms.convert(Terms.make(Op.SHIFT_RIGHT, bits, masked), domain), domain);
  }

  private static Domain promoted(String operator, TypedTerm left, TypedTerm right) {
    if (!isNumber(left) || !isNumber(right)) {
      throw mismatch(operator + " needs two numbers", left, right);
    }
    for (Domain domain : WIDEST_FIRST) {
      if (left.unboxed().type().domain() == domain || right.unboxed().type().domain() == domain) {
        return domain;
      }
    }
    return Domain.INT;
  }

  private static Term widened(TypedTerm number, Domain domain) {
    Term term = number.unboxed().term();
    if (domain == Domain.DECIMAL && term.sort().isFloating()) {
      return Numbers.asDecimal(term);
    }
    return domain.sort() == Sort.INTEGER ? term : Terms.convert(term, domain);
  }

  private static Sort sort(TypedTerm value) {
    return value.unboxed().term().sort();
  }

  private static boolean isNumber(TypedTerm value) {
    return sort(value) == Sort.INTEGER || sort(value) == Sort.DECIMAL || sort(value).isFloating();
  }

  private static PredicateException mismatch(String need, TypedTerm left, TypedTerm right) {
    return new PredicateException(
        need + ", but these are " + left.type().describe() + " and " + right.type().describe());
  }
}
