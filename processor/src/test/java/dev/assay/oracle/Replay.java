package dev.assay.oracle;

import dev.assay.testing.Message;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program on the values that a message gives. A counterexample names only what bears on the
 * failure, so seeded inputs supply the rest, and one of them must fail.
 */
final class Replay {
  private static final int COMPLETIONS = 5000;

  /** Later completions also take constants from the program, to pass its narrower tests. */
  private static final int PLAIN_COMPLETIONS = 200;

  private static final Pattern CONSTANT = Pattern.compile("(?<![\\w.])-?\\d{1,18}(?![\\d.])");
  private static final Pattern PLACE =
      Pattern.compile("\\b(?:v\\d+|this|shared)(?:\\.\\w+)*(?:\\[\\w+])?");
  private static final Pattern HUGE_LENGTH = Pattern.compile("\\.length\\)* [<>=!]=? \\d{5}");
  private static final int LONGEST_ARRAY = 1 << 16;
  private static final Pattern NUMBER =
      Pattern.compile("[-\\d'].*|true|false|NaN|Double\\..*|Float\\..*");
  private static final Pattern EARLIER = Pattern.compile(" at line \\d+$");
  private static final Pattern COUNTEREXAMPLE = Pattern.compile("counterexample: *((?:.*,\\R)*.*)");
  private static final Pattern BINDING =
      Pattern.compile("(?:^|, )([^,=]+) = ('.{1,6}'(?: at line \\d+)?|[^,]+)");

  /** How a replay went. */
  enum Result {
    FAILS,
    NEEDS_A_HUGE_ARRAY,
    /** Assay lets any statement in a {@code try} throw, as running out of memory would. */
    MAY_NEED_AN_UNFORESEEN_EXCEPTION,
    DOES_NOT_FAIL
  }

  private record Binding(String place, String value) {
    boolean isEarlier() {
      return EARLIER.matcher(value).find();
    }

    /**
     * Whether the program assigns part of the place, so that this may not be its value on entry.
     */
    boolean mayBeLater(String source) {
      String names = place.replaceAll("\\W+", "|").replaceAll("^\\||\\|$", "");
      String target = "(?:\\b(?:" + names + ")\\b" + (place.endsWith("]") ? "|]" : "") + ")";
      return Pattern.compile(
              target + "(?: (?:[-+*/%&|^]|<<|>>>?)?= |\\+\\+|--)|(?:\\+\\+|--)[\\w.\\[]*" + target)
          .matcher(source)
          .find();
    }
  }

  private final ProgramRun execution;
  private final Input input;
  private boolean huge;

  private Replay(ProgramRun execution, Input input) {
    this.execution = execution;
    this.input = input;
  }

  /** Empty if the message has no counterexample. */
  static Optional<Result> of(ProgramRun execution, Message finding)
      throws ReflectiveOperationException {
    Matcher line = COUNTEREXAMPLE.matcher(finding.text());
    if (!line.find()) {
      return Optional.empty();
    }
    List<Binding> bindings = new ArrayList<>();
    BINDING
        .matcher(line.group(1).replaceAll("\\R *", " "))
        .results()
        .forEach(match -> bindings.add(new Binding(match.group(1), match.group(2))));
    // An element needs its array's length and its index first; an earlier value overrides a later.
    bindings.sort(
        Comparator.comparing((Binding binding) -> binding.place.endsWith("]"))
            .thenComparing(Binding::isEarlier));
    String source = execution.program().checked("p");
    List<Binding> doubtful =
        bindings.stream().filter(binding -> binding.mayBeLater(source)).toList();
    Dice dice = new Dice(0);
    List<String> places = PLACE.matcher(source).results().map(MatchResult::group).toList();
    List<String> constants = CONSTANT.matcher(source).results().map(MatchResult::group).toList();
    boolean huge = HUGE_LENGTH.matcher(source).find();
    boolean admitted = false;
    for (int number = 0; number < COMPLETIONS; number++) {
      Replay replay = new Replay(execution, execution.input(number));
      if (number >= PLAIN_COMPLETIONS) {
        replay.vary(places, constants, dice);
      }
      for (Binding binding : bindings) {
        if (!doubtful.contains(binding) || dice.percent(60)) {
          replay.bind(binding.place, EARLIER.matcher(binding.value).replaceAll(""));
        }
      }
      Monitor monitor = execution.once(replay.input);
      huge |= replay.huge || monitor.tooLarge;
      admitted |= !monitor.refused;
      if (monitor.failure != null || monitor.sawFault()) {
        return Optional.of(Result.FAILS);
      }
    }
    // A precondition can demand an array that is longer than a huge index.
    boolean hugeIndex =
        execution.program().parameters().stream()
            .anyMatch(parameter -> parameter.low() > LONGEST_ARRAY);
    if (huge || (hugeIndex && !admitted)) {
      return Optional.of(Result.NEEDS_A_HUGE_ARRAY);
    }
    boolean afterTry =
        source
            .lines()
            .limit(finding.line())
            .anyMatch(text -> text.contains("catch (") || text.contains("finally {"));
    return Optional.of(afterTry ? Result.MAY_NEED_AN_UNFORESEEN_EXCEPTION : Result.DOES_NOT_FAIL);
  }

  /** Gives a few places a constant's or another place's value, or one next to it. */
  private void vary(List<String> places, List<String> constants, Dice dice)
      throws ReflectiveOperationException {
    for (int changes = 1 + dice.below(4); changes > 0 && !places.isEmpty(); changes--) {
      long value =
          read(dice.of(places)) instanceof Number other && dice.percent(50)
              ? other.longValue()
              : Long.parseLong(dice.of(constants));
      value += dice.percent(50) ? 0 : dice.below(3) - 1;
      String place = dice.of(places);
      boolean allowed =
          place.endsWith(".length")
              ? 0 <= value && value <= LONGEST_ARRAY
              : !place.endsWith("digit");
      if (allowed) {
        bind(place, String.valueOf(value));
      }
    }
  }

  /** Ignores locals and other values that the input does not hold. */
  private void bind(String place, String value) throws ReflectiveOperationException {
    if (place.endsWith(".length")) {
      String array = place.substring(0, place.length() - ".length".length());
      long length = number(value).longValue();
      huge |= length > LONGEST_ARRAY;
      if (read(array) instanceof int[] old && old.length != length && length <= LONGEST_ARRAY) {
        int[] resized = Arrays.copyOf(old, (int) length);
        Arrays.fill(resized, Math.min(old.length, resized.length), resized.length, input.integer());
        write(array, resized);
      }
    } else if (place.endsWith("]")) {
      String index = place.substring(place.indexOf('[') + 1, place.length() - 1);
      Object at = index.matches("\\d{1,9}") ? Integer.valueOf(index) : read(index);
      if (read(place.substring(0, place.indexOf('['))) instanceof int[] array
          && at instanceof Integer i
          && i >= 0
          && i < array.length) {
        array[i] = number(value).intValue();
      }
    } else if (NUMBER.matcher(value).matches()) {
      Object old = read(place);
      for (Type type : Type.values()) {
        if (old != null && type.isPrimitive() && type.box(0).getClass() == old.getClass()) {
          write(place, type.box(number(value)));
        }
      }
    }
  }

  private static Number number(String text) {
    if (text.startsWith("'")) {
      return text.startsWith("'\\u")
          ? Integer.parseInt(text, 3, 7, 16)
          : (int) text.substring(1, text.length() - 1).translateEscapes().charAt(0);
    } else if (text.equals("true") || text.equals("false")) {
      return text.equals("true") ? 1 : 0;
    } else if (text.matches("-?\\d+L?")) {
      return Long.valueOf(text.replace("L", ""));
    }
    String plain =
        text.replaceFirst("^(Double|Float)\\.", "")
            .replace("POSITIVE_INFINITY", "Infinity")
            .replace("NEGATIVE_INFINITY", "-Infinity");
    return Double.valueOf(plain);
  }

  private Optional<Field> field(String place) {
    String name = place.substring(place.lastIndexOf('.') + 1);
    return Arrays.stream(execution.type().getFields())
        .filter(field -> field.getName().equals(name))
        .findFirst();
  }

  private @Nullable Object owner(String place) throws IllegalAccessException {
    int dot = place.lastIndexOf('.');
    return dot < 0 || place.startsWith("P.") ? input.receiver : read(place.substring(0, dot));
  }

  private @Nullable Object read(String place) throws IllegalAccessException {
    if (place.equals("this") || input.arguments.containsKey(place)) {
      return input.arguments.getOrDefault(place, input.receiver);
    }
    Optional<Field> field = field(place);
    Object owner = field.isPresent() ? owner(place) : null;
    return owner == null ? null : field.orElseThrow().get(owner);
  }

  private void write(String place, Object value) throws IllegalAccessException {
    if (input.arguments.containsKey(place)) {
      input.arguments.put(place, value);
    } else {
      field(place).orElseThrow().set(owner(place), value);
    }
  }
}
