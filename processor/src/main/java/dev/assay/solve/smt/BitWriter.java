package dev.assay.solve.smt;

import dev.assay.logic.Domain;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Writes each integer as a signed bit-vector so wide that nothing overflows. An undefined value,
 * such as {@code x / 0}, fits no width: the nearest bounded term above it is left free instead.
 */
final class BitWriter extends ScriptWriter {
  private static final int WIDEST = 256;
  private static final int ARGUMENT_WIDTH = 72;
  private static final int TOKEN_WIDTH = 24;

  /** The formulas hold something that no bit-vector can. */
  static final class Inexpressible extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final Map<Term, Integer> widths = new HashMap<>();

  /** For an unbounded term, the condition under which its bits mean nothing. */
  private final Map<Term, String> undefined = new HashMap<>();

  private int width(Term term) {
    Integer width = widths.get(term);
    if (width == null) {
      width = widthFromBounds(term);
      if (width == 0 && term instanceof Operation operation && operation.op() != Op.OLD) {
        width = workingWidth(operation);
      }
      if (width == 0 || width > WIDEST) {
        throw new Inexpressible();
      }
      widths.put(term, width);
    }
    return width;
  }

  /** A width that holds the operands and, where it is defined, the result. */
  private int workingWidth(Operation term) {
    int left = width(term.argument(term.op() == Op.IF ? 1 : 0));
    Term last = term.lastArgument();
    int wider = Math.max(left, width(last));
    return switch (term.op()) {
      case ADD, SUBTRACT, NEGATE, DIVIDE -> wider + 1;
      case MULTIPLY -> left + width(last);
      case SHIFT_LEFT -> Math.max(wider, left + farthest(last.bounds()));
      default -> wider;
    };
  }

  private static int farthest(Interval distance) {
    BigInteger most = BigInteger.valueOf(63);
    return distance.high() == null ? 63 : distance.high().min(most).max(BigInteger.ZERO).intValue();
  }

  @Override
  String sortOf(Term term) {
    return switch (term.sort()) {
      case BOOLEAN -> "Bool";
      case INTEGER -> bitVector(width(term));
      case REFERENCE, TEXT -> bitVector(TOKEN_WIDTH);
      case DECIMAL -> throw unscaled();
      case FLOAT, DOUBLE -> floatSort(term.sort());
    };
  }

  @Override
  String constant(Literal literal) {
    return switch (literal.sort()) {
      case BOOLEAN -> literal.value().toString();
      case INTEGER -> bits(literal.integer(), width(literal));
      case REFERENCE, TEXT -> bits(BigInteger.valueOf(numberOf(literal)), TOKEN_WIDTH);
      case DECIMAL -> throw unscaled();
      case FLOAT, DOUBLE -> floatConstant(literal.sort(), ((Number) literal.value()).doubleValue());
    };
  }

  @Override
  void confine(Term term, String value) {
    if (term.sort() == Sort.INTEGER && term.bounds().isNonNegative()) {
      require(call("bvsge", value, bits(BigInteger.ZERO, width(term))));
    }
  }

  @Override
  Map.Entry<String, String> asArgument(Term term) {
    if (term.sort() != Sort.INTEGER) {
      return Map.entry(of(term), sortOf(term));
    } else if (width(term) > ARGUMENT_WIDTH) {
      throw new Inexpressible();
    }
    String value = at(term, ARGUMENT_WIDTH);
    String meaningless = undefined.get(term);
    String sort = bitVector(ARGUMENT_WIDTH);
    return Map.entry(
        meaningless == null ? value : call("ite", meaningless, declare("u", "", sort), value),
        sort);
  }

  @Override
  String operation(Operation term) {
    if (isOnTexts(term)) {
      return onTokens(term);
    }
    String value = defined(term);
    List<String> causes = new ArrayList<>();
    for (int i = 0; i < term.arguments().size(); i++) {
      String cause = undefined.get(term.argument(i));
      if (cause != null && term.op() == Op.IF) {
        String taken = of(term.argument(0));
        causes.add(call("and", i == 1 ? taken : call("not", taken), cause));
      } else if (cause != null) {
        causes.add(cause);
      }
    }
    if (term.sort() == Sort.INTEGER && widthFromBounds(term) == 0) {
      causes.add(whenUndefined(term));
      undefined.put(term, bind(call("or false", String.join(" ", causes))));
    } else if (!causes.isEmpty()) {
      return call("ite", call("or false", String.join(" ", causes)), unknown(term), value);
    }
    return value;
  }

  private String whenUndefined(Operation term) {
    Term last = term.lastArgument();
    int width = Math.max(8, width(last));
    return switch (term.op()) {
      case DIVIDE, REMAINDER -> call("=", at(last, width), bits(BigInteger.ZERO, width));
      case SHIFT_LEFT, SHIFT_RIGHT ->
          call("bvugt", at(last, width), bits(BigInteger.valueOf(63), width));
      default -> "false";
    };
  }

  private String defined(Operation term) {
    Term first = term.argument(0);
    if (term.op() == Op.IF) {
      return term.sort() == Sort.INTEGER
          ? call(
              "ite",
              of(first),
              at(term.argument(1), width(term)),
              at(term.argument(2), width(term)))
          : applied("ite", term);
    }
    return switch (first.sort()) {
      case INTEGER -> integers(term);
      case FLOAT, DOUBLE -> term.sort() == Sort.INTEGER ? truncation(term) : floats(term);
      case BOOLEAN, REFERENCE, TEXT -> applied("=", term);
      case DECIMAL -> throw unscaled();
    };
  }

  private String integers(Operation term) {
    return switch (term.op()) {
      case SAME -> widened("=", term);
      case LESS -> widened("bvslt", term);
      case AT_MOST -> widened("bvsle", term);
      case ADD -> widened("bvadd", term);
      case SUBTRACT -> widened("bvsub", term);
      case MULTIPLY -> widened("bvmul", term);
      case DIVIDE -> widened("bvsdiv", term);
      case REMAINDER -> widened("bvsrem", term);
      case NEGATE -> widened("bvneg", term);
      case BIT_AND -> widened("bvand", term);
      case BIT_OR -> widened("bvor", term);
      case BIT_XOR -> widened("bvxor", term);
      case SHIFT_LEFT -> widened("bvshl", term);
      case SHIFT_RIGHT -> widened("bvashr", term);
      case TO_FLOAT, TO_DOUBLE ->
          call(
              toFloat(term.sort()),
              "RNE",
              at(term.argument(0), Math.max(8, width(term.argument(0)))));
      default -> wrapped(term, Objects.requireNonNull(term.op().result()));
    };
  }

  private String widened(String function, Operation term) {
    int width = workingWidth(term);
    List<String> operands = new ArrayList<>();
    for (Term argument : term.arguments()) {
      operands.add(at(argument, width));
    }
    String result = call(function, String.join(" ", operands));
    return term.sort() == Sort.INTEGER ? resize(result, width, width(term)) : result;
  }

  private String wrapped(Operation term, Domain target) {
    return target.min().signum() < 0
        ? at(term.argument(0), width(term))
        : call("(_ zero_extend 1)", at(term.argument(0), width(term) - 1));
  }

  private String at(Term term, int width) {
    return resize(of(term), width(term), width);
  }

  private static String resize(String value, int from, int to) {
    if (to > from) {
      return call("(_ sign_extend " + (to - from) + ")", value);
    }
    return to == from ? value : call("(_ extract " + (to - 1) + " 0)", value);
  }
}
