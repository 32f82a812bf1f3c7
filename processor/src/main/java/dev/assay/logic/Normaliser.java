package dev.assay.logic;

import static dev.assay.logic.Terms.FALSE;
import static dev.assay.logic.Terms.ONE;
import static dev.assay.logic.Terms.TRUE;
import static dev.assay.logic.Terms.ZERO;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Local rewrites that keep a term's value: constants, identities, and what ranges decide. */
final class Normaliser {
  /** Longer junctions stay nested, so that building a chain of them is not quadratic. */
  private static final int LONGEST_FLATTENED = 16;

  private Normaliser() {}

  static Term make(Op op, List<Term> arguments) {
    Term simpler = simplify(op, arguments);
    Term term = simpler != null ? simpler : new Operation(op, arguments);
    if (term instanceof Operation && term.sort() == Sort.INTEGER) {
      BigInteger low = term.bounds().low();
      if (low != null && low.equals(term.bounds().high())) {
        return Terms.of(low);
      }
    }
    return term;
  }

  private static @Nullable Term simplify(Op op, List<Term> arguments) {
    if (op == Op.AND || op == Op.OR) {
      return junction(op, arguments);
    } else if (op == Op.FORALL) {
      return Quantifier.of(arguments).simplified();
    }
    Op.checkArity(op, arguments.size());
    Term first = arguments.get(0);
    Term second = op == Op.IF ? arguments.get(1) : first;
    Term last = arguments.get(arguments.size() - 1);
    Term folded = op != Op.OLD && allLiterals(arguments) ? Folding.fold(op, arguments) : null;
    if (folded != null) {
      return folded;
    }
    Term direct = ThreeWay.tested(op, first, last);
    if (direct != null) {
      return direct;
    }
    Domain target = op.result();
    if (op.wraps() && target != null) {
      return target.range().contains(first.bounds()) ? first : null;
    }
    return switch (op) {
      case NOT -> not(first);
      case IF -> choice(first, second, last);
      case SAME -> same(first, last);
      case OLD -> first instanceof Literal ? first : null;
      case TO_FLOAT, TO_DOUBLE, TO_DECIMAL -> first.sort() == op.resultSort(first) ? first : null;
      case TEXT_LENGTH -> length(first);
      default -> first.sort() == Sort.INTEGER ? integers(op, first, last) : null;
    };
  }

  private static boolean allLiterals(List<Term> terms) {
    for (Term term : terms) {
      if (!(term instanceof Literal)) {
        return false;
      }
    }
    return true;
  }

  private static Term junction(Op op, List<Term> arguments) {
    Term neutral = Terms.of(op == Op.AND);
    Term deciding = Terms.of(op != Op.AND);
    Set<Term> parts = new LinkedHashSet<>();
    for (Term argument : arguments) {
      if (argument.equals(deciding)) {
        return deciding;
      } else if (Terms.is(argument, op) && argument.arguments().size() < LONGEST_FLATTENED) {
        parts.addAll(argument.arguments());
      } else if (!argument.equals(neutral)) {
        parts.add(argument);
      }
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? neutral : parts.iterator().next();
    }
    for (Term part : parts) {
      if (part instanceof Operation not && not.op() == Op.NOT && parts.contains(not.argument(0))) {
        return deciding;
      }
    }
    return new Operation(op, new ArrayList<>(parts));
  }

  private static @Nullable Term not(Term term) {
    if (term instanceof Literal) {
      return Terms.of(term.equals(FALSE));
    }
    if (!(term instanceof Operation inner)) {
      return null;
    }
    boolean ordered = !inner.argument(0).sort().isFloating();
    return switch (inner.op()) {
      case NOT -> inner.argument(0);
      case LESS -> ordered ? Terms.atMost(inner.argument(1), inner.argument(0)) : null;
      case AT_MOST -> ordered ? Terms.less(inner.argument(1), inner.argument(0)) : null;
      default -> null;
    };
  }

  private static @Nullable Term choice(Term condition, Term then, Term otherwise) {
    if (condition instanceof Literal || then.equals(otherwise)) {
      return condition.equals(FALSE) ? otherwise : then;
    }
    if (then.equals(TRUE)) {
      return Terms.or(condition, otherwise);
    } else if (then.equals(FALSE)) {
      return Terms.and(Terms.not(condition), otherwise);
    } else if (otherwise.equals(TRUE)) {
      return Terms.implies(condition, then);
    }
    return otherwise.equals(FALSE) ? Terms.and(condition, then) : null;
  }

  private static @Nullable Term same(Term left, Term right) {
    if (left.equals(right)) {
      return TRUE;
    } else if (left.sort() == Sort.BOOLEAN && right instanceof Literal) {
      return right.equals(TRUE) ? left : Terms.not(left);
    } else if (left.sort() == Sort.BOOLEAN && left instanceof Literal) {
      return same(right, left);
    }
    return left.bounds().isDisjointFrom(right.bounds()) ? FALSE : null;
  }

  private static @Nullable Term length(Term text) {
    return text instanceof Operation choice
            && choice.op() == Op.IF
            && choice.argument(1) instanceof Literal then
            && choice.argument(2) instanceof Literal otherwise
        ? Terms.choose(
            choice.argument(0),
            Terms.make(Op.TEXT_LENGTH, then),
            Terms.make(Op.TEXT_LENGTH, otherwise))
        : null;
  }

  private static @Nullable Term integers(Op op, Term left, Term right) {
    return switch (op) {
      case LESS -> left.equals(right) ? FALSE : less(left.bounds(), right.bounds());
      case AT_MOST -> left.equals(right) ? TRUE : atMost(left.bounds(), right.bounds());
      case ADD -> left.equals(ZERO) ? right : offset(left, right, 1);
      case SUBTRACT -> left.equals(right) ? ZERO : offset(left, right, -1);
      case MULTIPLY -> left.equals(ONE) ? right : right.equals(ONE) ? left : null;
      case DIVIDE -> right.equals(ONE) ? left : null;
      case BIT_OR, BIT_XOR -> left.equals(ZERO) ? right : right.equals(ZERO) ? left : null;
      case BIT_AND -> keepsAllBits(right, left) ? left : keepsAllBits(left, right) ? right : null;
      case SHIFT_LEFT, SHIFT_RIGHT -> right.equals(ZERO) ? left : null;
      default -> null;
    };
  }

  private static @Nullable Term less(Interval left, Interval right) {
    return left.isBelow(right) ? TRUE : right.isAtMost(left) ? FALSE : null;
  }

  private static @Nullable Term atMost(Interval left, Interval right) {
    return left.isAtMost(right) ? TRUE : right.isBelow(left) ? FALSE : null;
  }

  /** Gathers constants, so that {@code (x + 1) + 1} is {@code x + 2}. */
  private static @Nullable Term offset(Term base, Term step, int sign) {
    if (!(step instanceof Literal constant)) {
      return null;
    }
    if (constant.equals(ZERO)) {
      return base;
    }
    if (base instanceof Operation inner
        && (inner.op() == Op.ADD || inner.op() == Op.SUBTRACT)
        && inner.argument(1) instanceof Literal earlier) {
      BigInteger total =
          (inner.op() == Op.ADD ? earlier.integer() : earlier.integer().negate())
              .add(constant.integer().multiply(BigInteger.valueOf(sign)));
      return make(
          total.signum() < 0 ? Op.SUBTRACT : Op.ADD,
          List.of(inner.argument(0), Terms.of(total.abs())));
    }
    return null;
  }

  private static boolean keepsAllBits(Term mask, Term value) {
    return mask instanceof Literal bits
        && bits.integer().signum() > 0
        && bits.integer().bitCount() == bits.integer().bitLength()
        && new Interval(BigInteger.ZERO, bits.integer()).contains(value.bounds());
  }
}
