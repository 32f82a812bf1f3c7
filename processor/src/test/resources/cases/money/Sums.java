import dev.assay.qual.*;
import java.util.List;

class Sums {
  record Line(@Range(from = 0, to = 1000000) long cents, @Range(from = 1, to = 100) int count) {}

  static long mayBeZero(@NonNegative int @NonEmpty [] weights) {
    long sum = 0;
    for (int w : weights) sum += w;
    return 100 / sum; // warning: division
  }

  static @NonNegative int intSum(@Positive int[] weights) {
    int sum = 0;
    for (int w : weights) sum += w;
    return sum; // error: overflow
  }

  static @NonNegative long longSum(@Positive long[] weights) {
    long sum = 0;
    for (long w : weights) sum += w;
    return sum; // error: overflow
  }

  static @Positive long list(@NonEmpty List<@Positive Integer> weights) {
    long sum = 0;
    for (int w : weights) sum += w;
    return sum;
  }

  static @NonNegative long counted(@NonNegative int[] weights) {
    long sum = 0;
    for (int i = 0; i < weights.length; i++) sum += weights[i];
    return sum;
  }

  static @NonNegative long backwards(List<@NonNegative Integer> weights) {
    long sum = 0;
    for (int i = weights.size() - 1; i >= 0; i--) sum += weights.get(i);
    return sum;
  }

  static @NonNegative long some(int[] values) {
    long sum = 0;
    for (int v : values) if (v > 0) sum += v;
    return sum;
  }

  static @NonNegative long lengths(List<String> words) {
    long sum = 0;
    for (String word : words) sum += word.length();
    return sum;
  }

  static @NonNegative long lines(List<Line> lines) {
    long sum = 0;
    for (Line line : lines) sum += line.cents() * line.count();
    return sum;
  }

  static @NonNegative long squares(@NonNegative int[] values) {
    long sum = 0;
    for (int v : values) sum += (long) v * v;
    return sum; // error: overflow
  }

  static @Range(from = 0, to = 1200) int year(@Percentage int @Length("12") [] months) {
    int sum = 0;
    for (int month : months) sum += month;
    return sum;
  }

  static @Range(from = 0, to = 1199) int tooTight(@Percentage int @Length("12") [] months) {
    int sum = 0;
    for (int month : months) sum += month;
    return sum; // error: return
  }

  static @NonNegative long endless(java.util.Iterator<@Positive Integer> weights) {
    long sum = 0;
    while (weights.hasNext()) sum += weights.next();
    return sum; // error: overflow
  }
}
