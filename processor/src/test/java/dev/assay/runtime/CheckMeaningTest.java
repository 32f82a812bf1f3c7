package dev.assay.runtime;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import com.google.common.io.MoreFiles;
import com.google.common.io.RecursiveDeleteOption;
import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A generated check lets a call through just when its predicate is true. */
final class CheckMeaningTest {
  private static final int PREDICATES = Integer.getInteger("assay.runtime.predicates", 100);
  private static final int CALLS = 200;

  @Property(tries = 4, seed = "1", shrinking = ShrinkingMode.OFF)
  void checksAgreeWithPredicatesOnEdgeValues(@ForAll Random random) throws Exception {
    RandomPredicate.Source source = new RandomPredicate.Source(random);
    List<RandomPredicate<Boolean>> predicates =
        Stream.generate(() -> source.condition(random.nextInt(3))).limit(PREDICATES).toList();
    Path classes = Files.createTempDirectory("assay-checks");
    try (URLClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null)) {
      compile(predicates, classes);
      Method[] methods = loader.loadClass("Guards").getMethods();
      int[] outcomes = new int[2];
      for (Method method : methods) {
        for (int call = 0; call < CALLS && method.getName().startsWith("guard"); call++) {
          int index = Integer.parseInt(method.getName().substring("guard".length()));
          outcomes[compare(predicates.get(index), method, arguments(random)) ? 1 : 0]++;
        }
      }
      assertThat(Math.min(outcomes[0], outcomes[1])).isGreaterThan(PREDICATES * CALLS / 5);
    } finally {
      MoreFiles.deleteRecursively(classes, RecursiveDeleteOption.ALLOW_INSECURE);
    }
  }

  private static void compile(List<RandomPredicate<Boolean>> predicates, Path classes) {
    StringBuilder source = new StringBuilder("public class Guards {\n");
    for (int i = 0; i < predicates.size(); i++) {
      source.append(
          "@dev.assay.qual.Requires(\"%s\") public static void guard%d(%s) {}\n"
              .formatted(
                  predicates.get(i).text().replace("\"", "\\\""), i, RandomPredicate.PARAMETERS));
    }
    Result result =
        Assay.compileInto(classes, List.of(Assay.file(source + "}")), "-Aassay.runtime=entry");
    assertThat(result.output()).isEmpty();
  }

  /** An undefined part may or may not matter, as in {@code x / 0 == x / 0}. */
  private static boolean compare(
      RandomPredicate<Boolean> predicate, Method guarded, RandomPredicate.Arguments arguments)
      throws IllegalAccessException {
    String call = predicate.text() + " of " + Arrays.deepToString(arguments.toArray());
    boolean isAccepted = true;
    try {
      guarded.invoke(null, arguments.toArray());
    } catch (InvocationTargetException e) {
      assertWithMessage(call).that(e.getCause()).isInstanceOf(IllegalArgumentException.class);
      isAccepted = false;
    }
    Boolean meaning = predicate.meaning().apply(arguments);
    if (meaning != null && meaning != isAccepted) {
      throw new AssertionError(call + " is " + meaning);
    }
    return isAccepted;
  }

  private static RandomPredicate.Arguments arguments(Random random) {
    Integer[] ints = {0, 1, -1, 2, 31, 63, 64, Integer.MAX_VALUE, Integer.MIN_VALUE};
    Long[] longs = {0L, 1L, -1L, 2L, 1L << 32, (1L << 53) + 1, Long.MAX_VALUE, Long.MIN_VALUE};
    BigInteger huge = BigInteger.ONE.shiftLeft(63);
    return new RandomPredicate.Arguments(
        oneOf(random, ints),
        oneOf(random, longs),
        oneOf(random, longs),
        oneOf(random, null, 0, 1, -1, 1000, Integer.MIN_VALUE),
        oneOf(random, null, BigInteger.ZERO, BigInteger.ONE, huge, huge.not(), huge.pow(20)),
        Optional.ofNullable(oneOf(random, null, "0", "0.00", "-0.01", "1.0", "-0.005", "1e30"))
            .map(BigDecimal::new)
            .orElse(null),
        oneOf(random, 0f, -0f, 10f, Float.NaN, Float.MAX_VALUE, Float.MIN_VALUE),
        oneOf(
            random,
            0.0,
            -0.0,
            1.0,
            -0.5,
            0x1p63,
            Double.NaN,
            Double.NEGATIVE_INFINITY,
            Double.MAX_VALUE),
        oneOf(random, null, "", "a", "aab", "ba", "\uD83D\uDE00"),
        oneOf(random, null, new int[0], new int[] {1}, new int[] {0, Integer.MIN_VALUE, 2}));
  }

  @SafeVarargs
  private static <T> T oneOf(Random random, T... values) {
    return values[random.nextInt(values.length)];
  }
}
