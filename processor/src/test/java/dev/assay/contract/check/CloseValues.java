package dev.assay.contract.check;

import java.lang.reflect.Array;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Random arguments from so few values that assertions of equality, size and order often pass. */
final class CloseValues {
  private final Random random;

  /** What a function that is made here throws, now and then. */
  static final class FromFunction extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  CloseValues(long seed) {
    random = new Random(seed);
  }

  /** One for each type; null where none can be made. */
  List<@Nullable Object> of(List<Class<?>> types) {
    List<@Nullable Object> values = new ArrayList<>();
    types.forEach(
        type -> values.add(!type.isPrimitive() && random.nextInt(25) == 0 ? null : of(type)));
    return values;
  }

  private @Nullable Object of(Class<?> type) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), random.nextInt(3));
      for (int i = 0; i < Array.getLength(array); i++) {
        Array.set(array, i, type == Object[].class ? small() : of(type.getComponentType()));
      }
      return array;
    }
    Class<?> boxed =
        type.isPrimitive() ? Array.get(Array.newInstance(type, 1), 0).getClass() : type;
    if ((type == Object.class || type == Comparable.class) && random.nextBoolean()) {
      return small();
    }
    List<Object> fitting = objects().stream().filter(boxed::isInstance).toList();
    return !fitting.isEmpty() ? pick(fitting) : type.isInterface() ? function(type) : null;
  }

  private List<Object> objects() {
    int n = small();
    List<Integer> list = IntStream.range(0, random.nextInt(3)).mapToObj(i -> small()).toList();
    Map<Integer, Integer> map = new HashMap<>();
    list.forEach(each -> map.put(each, n));
    String text = pick(List.of("", " ", "a", "1", "ab", " a"));
    return Arrays.asList(
        random.nextBoolean(),
        (byte) n,
        (short) n,
        (char) ('a' + n),
        n,
        (long) n,
        (float) n,
        random.nextInt(6) == 0 ? Double.NaN : n / 2.0,
        BigDecimal.valueOf(n, random.nextInt(2)),
        text,
        new StringBuilder(text),
        new ArrayList<>(list),
        new HashSet<>(list),
        (Iterable<Integer>) list::iterator,
        map,
        new int[list.size()],
        list.stream().findFirst(),
        Optional.of(text),
        n > 0 ? OptionalInt.of(n) : OptionalInt.empty(),
        n > 0 ? OptionalLong.of(n) : OptionalLong.empty(),
        n > 0 ? OptionalDouble.of(n) : OptionalDouble.empty(),
        pick(List.of(Integer.class, Exception.class, FromFunction.class)),
        new IllegalStateException(text));
  }

  private Object function(Class<?> type) {
    boolean fails = random.nextBoolean();
    boolean answer = random.nextBoolean();
    return Proxy.newProxyInstance(
        type.getClassLoader(),
        new Class<?>[] {type},
        (proxy, method, arguments) -> {
          if (fails && method.getDeclaringClass() != Object.class) {
            throw new FromFunction();
          }
          return method.getReturnType() == boolean.class ? (Object) answer : "a function";
        });
  }

  private int small() {
    return random.nextInt(4) - 1;
  }

  <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
