package dev.assay.oracle;

import dev.assay.oracle.GeneratedProgram.Parameter;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A receiver and arguments for a program's entry. Objects, arrays and lists are often shared. */
final class Input {
  private static final ClassValue<Map<String, Field>> FIELDS =
      new ClassValue<>() {
        @Override
        protected Map<String, Field> computeValue(Class<?> type) {
          Map<String, Field> fields = new LinkedHashMap<>();
          Arrays.stream(type.getFields()).forEach(field -> fields.put(field.getName(), field));
          return fields;
        }
      };

  final Object receiver;
  final Map<String, Object> arguments = new LinkedHashMap<>();

  private final Class<?> type;
  private final Map<String, Field> fields;
  private final Dice dice;
  private final List<Object> objects = new ArrayList<>();
  private final List<int[]> arrays = new ArrayList<>();
  private final List<List<Integer>> lists = new ArrayList<>();

  Input(GeneratedProgram program, Class<?> type, Dice dice) throws ReflectiveOperationException {
    this.type = type;
    this.fields = FIELDS.get(type);
    this.dice = dice;
    set(null, "shared", integer());
    this.receiver = object();
    for (Parameter parameter : program.parameters()) {
      arguments.put(parameter.name(), value(parameter));
    }
    object();
    for (Object object : objects) {
      set(object, "f", integer());
      set(object, "g", dice.number(Type.LONG).longValue());
      set(object, "digit", dice.below(8));
      set(object, "data", array(0));
      set(object, "next", dice.of(objects));
    }
  }

  List<Object> objects() {
    return objects;
  }

  /** Sets a public field, unless the class has none of that name. */
  void set(@Nullable Object owner, String name, @Nullable Object value)
      throws IllegalAccessException {
    Field field = fields.get(name);
    if (field != null) {
      field.set(owner, value);
    }
  }

  Object object() throws ReflectiveOperationException {
    objects.add(type.getConstructor().newInstance());
    return objects.get(objects.size() - 1);
  }

  int integer() {
    return dice.number(Type.INT).intValue();
  }

  private Object value(Parameter parameter) throws ReflectiveOperationException {
    Type kind = parameter.type();
    return switch (kind) {
      case OBJECT -> dice.percent(45) ? receiver : object();
      case ARRAY -> array((int) parameter.low());
      case STRING -> dice.of("", "a", "b", "ab", "ba", " ab ", "abab");
      case LIST -> list();
      default -> kind.box(number(parameter));
    };
  }

  private Number number(Parameter parameter) {
    Type kind = parameter.type();
    Number any = dice.number(kind);
    if (parameter.low() == kind.min && parameter.high() == kind.max) {
      return any;
    } else if (kind.isFloating()
        && parameter.low() <= any.doubleValue()
        && any.doubleValue() <= (double) parameter.high()) {
      return any;
    }
    return dice.between(parameter.low(), parameter.high());
  }

  private int[] array(int shortest) {
    if (arrays.isEmpty() || dice.percent(55)) {
      arrays.add(IntStream.generate(this::integer).limit(shortest + dice.below(5)).toArray());
      return arrays.get(arrays.size() - 1);
    }
    return dice.of(arrays);
  }

  private List<Integer> list() {
    if (lists.isEmpty() || dice.percent(50)) {
      lists.add(
          new ArrayList<>(IntStream.generate(this::integer).limit(dice.below(4)).boxed().toList()));
    }
    return lists.get(lists.size() - 1);
  }

  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    arguments.forEach((name, value) -> parts.add(name + " = " + show(value)));
    try {
      for (Object object : objects) {
        for (Field field : fields.values()) {
          parts.add(show(object) + "." + field.getName() + " = " + show(field.get(object)));
        }
      }
    } catch (IllegalAccessException e) {
      throw new LinkageError(e.getMessage(), e);
    }
    return String.join(", ", parts);
  }

  private String show(@Nullable Object value) {
    if (value instanceof int[] array) {
      return "array" + arrays.indexOf(array) + Arrays.toString(array);
    } else if (value instanceof Character unit) {
      return String.valueOf((int) unit.charValue());
    }
    return value == receiver
        ? "this"
        : objects.contains(value) ? "object" + objects.indexOf(value) : String.valueOf(value);
  }
}
