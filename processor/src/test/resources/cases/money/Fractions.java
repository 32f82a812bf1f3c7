import dev.assay.qual.*;
import java.util.List;
import java.util.Random;

class Fractions {
  static String fromList(@NonEmpty List<String> names) {
    return names.get((int) (Math.random() * names.size()));
  }

  static String floored(String @NonEmpty [] names) {
    return names[(int) Math.floor(names.length * Math.random())];
  }

  static String generator(String @NonEmpty [] names, Random random) {
    return names[(int) (random.nextFloat() * names.length)];
  }

  static @Range(from = 1, to = 6) int die() {
    return (int) (Math.random() * 6) + 1;
  }

  static @Refined("low <= _ <= high") int between(@Percentage int low, @Percentage int high) {
    if (low > high) throw new IllegalArgumentException();
    return low + (int) (Math.random() * (high - low + 1));
  }

  static void shuffle(int[] a) {
    for (int i = a.length - 1; i > 0; i--) {
      int j = (int) (Math.random() * (i + 1));
      a[i] = a[j];
    }
  }

  static String prefix(String text, @Probability double share) {
    return text.substring(0, (int) (text.length() * share));
  }

  private static int roll() {
    return (int) (Math.random() * 6);
  }

  static void twice() {
    assert roll() == roll(); // warning: assert
  }

  static void twiceInPlace() {
    double first = Math.random();
    assert first == Math.random(); // warning: assert
  }

  @Pure
  static int notPure() {
    return roll(); // error: effect
  }

  static String empty(String[] names) {
    return names[(int) (Math.random() * names.length)]; // warning: index
  }

  static String mayBeOne(String @NonEmpty [] names, @Probability double share) {
    return names[(int) (share * names.length)]; // warning: index
  }

  static String rounded(String @NonEmpty [] names) {
    return names[(int) Math.ceil(Math.random() * names.length)]; // warning: index
  }

  static @Refined("_ < amount") double tiny(@Refined("0 < _ < 1") double amount) {
    return amount * 0.9; // error: return
  }
}
