package dev.assay.samples.service.money;

import static com.google.common.base.Preconditions.checkArgument;

import dev.assay.qual.NonNegative;
import dev.assay.qual.Percentage;
import dev.assay.qual.Positive;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.apache.commons.lang3.Validate;
import org.springframework.util.CollectionUtils;

/** Arithmetic on amounts of money, which are kept to the cent. */
public final class Amounts {
  public static final int SCALE = 2;

  private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);
  private static final BigDecimal CENT = new BigDecimal("0.01");

  private Amounts() {}

  public static @NonNegative BigDecimal round(@NonNegative BigDecimal amount) {
    return amount.setScale(SCALE, RoundingMode.HALF_UP);
  }

  public static @NonNegative BigDecimal percentOf(
      @NonNegative BigDecimal amount, @Percentage int percent) {
    return amount
        .multiply(BigDecimal.valueOf(percent))
        .divide(HUNDRED, SCALE, RoundingMode.HALF_UP);
  }

  /** The share of {@code whole} that {@code part} is, in percent; zero if there is no whole. */
  public static BigDecimal share(BigDecimal part, BigDecimal whole) {
    if (whole.signum() == 0) {
      return BigDecimal.ZERO;
    }
    return part.multiply(HUNDRED).divide(whole, 1, RoundingMode.HALF_UP);
  }

  public static BigDecimal sum(Collection<BigDecimal> amounts) {
    return amounts.stream().reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public static Optional<BigDecimal> average(List<BigDecimal> amounts) {
    if (CollectionUtils.isEmpty(amounts)) {
      return Optional.empty();
    }
    BigDecimal count = BigDecimal.valueOf(amounts.size());
    return Optional.of(sum(amounts).divide(count, SCALE, RoundingMode.HALF_EVEN));
  }

  /** Splits an amount into parts that differ by a cent at most. The larger ones come first. */
  public static List<BigDecimal> split(@NonNegative BigDecimal amount, @Positive int parts) {
    BigDecimal base = amount.divide(BigDecimal.valueOf(parts), SCALE, RoundingMode.DOWN);
    BigDecimal left = amount.subtract(base.multiply(BigDecimal.valueOf(parts)));
    List<BigDecimal> result = new ArrayList<>(parts);
    for (int i = 0; i < parts; i++) {
      if (left.compareTo(CENT) >= 0) {
        result.add(base.add(CENT));
        left = left.subtract(CENT);
      } else {
        result.add(base);
      }
    }
    return result;
  }

  /** Shares an amount out in proportion to the weights. The last share takes what rounding left. */
  public static List<BigDecimal> allocate(BigDecimal amount, List<BigDecimal> weights) {
    Validate.notEmpty(weights, "nothing to allocate to");
    BigDecimal total = sum(weights);
    checkArgument(total.compareTo(BigDecimal.ZERO) > 0, "the weights add up to %s", total);

    List<BigDecimal> shares = new ArrayList<>();
    BigDecimal left = amount;
    for (int i = 0; i < weights.size() - 1; i++) {
      BigDecimal share = amount.multiply(weights.get(i)).divide(total, SCALE, RoundingMode.DOWN);
      shares.add(share);
      left = left.subtract(share);
    }
    shares.add(left);
    return shares;
  }
}
