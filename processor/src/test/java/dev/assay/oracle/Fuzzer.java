package dev.assay.oracle;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Calls a library class's public methods on small seeded arguments, and gathers the checked faults.
 */
final class Fuzzer {
  private static final int CALLS = 150;
  private static final int FUEL = 100_000;
  private static final String LETTERS = "aabAcCHSGT019 -.=%&\\\n";

  private final Dice dice = new Dice(0);

  /** The faults that calls of the methods with these names throw. */
  List<Throwable> faults(Class<?> type, Set<String> names) {
    List<Throwable> faults = new ArrayList<>();
    List<Method> methods =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> names.contains(method.getName()) && isCallable(method))
            .sorted(Comparator.comparing(Method::toString))
            .toList();
    for (Method method : methods) {
      for (int call = 0; call < CALLS; call++) {
        new Monitor(Map.of(), new HashMap<>(), FUEL).start();
        try {
          Object receiver =
              Modifier.isStatic(method.getModifiers()) ? null : type.getConstructor().newInstance();
          method.invoke(
              receiver, Arrays.stream(method.getParameterTypes()).map(this::value).toArray());
        } catch (InvocationTargetException e) {
          if (e.getCause() != null && Monitor.isCheckedFault(e.getCause())) {
            faults.add(e.getCause());
          }
        } catch (ReflectiveOperationException | LinkageError e) {
          // There is no receiver to be had, or a mutation has broken the class's initialiser.
          break;
        }
      }
    }
    return faults;
  }

  private static boolean isCallable(Method method) {
    return Modifier.isPublic(method.getModifiers())
        && Arrays.stream(method.getParameterTypes()).allMatch(Fuzzer::isSimple);
  }

  private static boolean isSimple(Class<?> type) {
    return type.isArray()
        ? isSimple(type.getComponentType())
        : type.isPrimitive()
            || type.isAssignableFrom(String.class)
            || primitive(type) != Type.STRING;
  }

  private static Type primitive(Class<?> type) {
    return Arrays.stream(Type.values())
        .filter(
            kind ->
                kind.isPrimitive()
                    && (kind.source.equals(type.getName()) || kind.box(0).getClass() == type))
        .findFirst()
        .orElse(Type.STRING);
  }

  private Object value(Class<?> type) {
    if (type.isArray()) {
      Object array = Array.newInstance(type.getComponentType(), dice.below(6));
      IntStream.range(0, Array.getLength(array))
          .forEach(i -> Array.set(array, i, value(type.getComponentType())));
      return array;
    }
    Type kind = primitive(type);
    if (kind == Type.STRING) {
      return IntStream.generate(this::letter)
          .limit(dice.below(7))
          .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
          .toString();
    }
    return kind.box(
        kind == Type.CHAR || (kind == Type.BYTE && dice.percent(50))
            ? letter()
            : dice.below(11) - 2);
  }

  private int letter() {
    return LETTERS.charAt(dice.below(dice.percent(50) ? 3 : LETTERS.length()));
  }
}
