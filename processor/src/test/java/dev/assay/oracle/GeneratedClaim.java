package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * A comparison of a value with a constant.
 *
 * @param limit a Boolean, Long or Double, as are the values
 */
record GeneratedClaim(String operator, Object limit) {
  /** A bound seen this often is probably the true one. */
  private static final int OFTEN = 4;

  String about(String subject) {
    String constant =
        limit instanceof Double number
            ? Type.DOUBLE.literal(number)
            : limit instanceof Long ? limit + "L" : limit.toString();
    return subject + " " + operator + " " + constant;
  }

  boolean holdsOf(Object value) {
    if (value instanceof Double number && number.isNaN()) {
      return operator.equals("!=");
    }
    int order = compare(value, limit);
    return switch (operator) {
      case "<" -> order < 0;
      case "<=" -> order <= 0;
      case ">" -> order > 0;
      case ">=" -> order >= 0;
      case "==" -> order == 0;
      default -> order != 0;
    };
  }

  private static int compare(Object a, Object b) {
    if (a instanceof Double x) {
      return Double.compare(x + 0.0, (Double) b + 0.0);
    }
    return a instanceof Long x ? x.compareTo((Long) b) : ((Boolean) a).compareTo((Boolean) b);
  }

  private static List<Object> sorted(List<Object> seen) {
    List<Object> values = new ArrayList<>(seen);
    values.removeIf(value -> value instanceof Double number && number.isNaN());
    values.sort(GeneratedClaim::compare);
    return values;
  }

  /** A claim that all the values meet, and that is likely to be true. */
  static Optional<GeneratedClaim> honest(List<Object> seen, Dice dice) {
    List<Object> values = sorted(seen);
    if (values.size() < Math.max(OFTEN, seen.size())) {
      return Optional.empty();
    }
    Object least = values.get(0);
    Object most = values.get(values.size() - 1);
    List<GeneratedClaim> claims = new ArrayList<>();
    if (compare(least, most) == 0) {
      claims.add(new GeneratedClaim("==", least));
    } else if (!(least instanceof Boolean)) {
      if (compare(least, values.get(OFTEN - 1)) == 0) {
        claims.add(new GeneratedClaim(">=", least));
      }
      if (compare(most, values.get(values.size() - OFTEN)) == 0) {
        claims.add(new GeneratedClaim("<=", most));
      }
    }
    return claims.isEmpty() ? Optional.empty() : Optional.of(dice.of(claims));
  }

  /** A claim that only just fails: the kind that an unsound rule would let through. */
  static Optional<GeneratedClaim> dishonest(List<Object> seen, Dice dice) {
    List<Object> values = sorted(seen);
    if (values.size() < seen.size() && dice.percent(50)) {
      return Optional.of(new GeneratedClaim(">=", Double.NEGATIVE_INFINITY));
    } else if (values.isEmpty()) {
      return Optional.empty();
    }
    boolean low = dice.percent(50);
    Object extreme = values.get(low ? 0 : values.size() - 1);
    if (extreme instanceof Boolean || dice.percent(40)) {
      return Optional.of(new GeneratedClaim("!=", dice.percent(70) ? extreme : dice.of(values)));
    }
    return Optional.of(new GeneratedClaim(low ? ">" : "<", extreme));
  }
}
