package dev.assay.solve.smt;

import static dev.assay.solve.smt.ScriptWriter.call;

import dev.assay.solve.builtin.theory.Regex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Writes a pattern over UTF-16 units. Java matches code points, and takes a surrogate alone only
 * when it has no partner, so the pattern's language lies between the two that are written here.
 */
enum RegexWriter {
  /** Only texts that match. */
  WITHIN,
  /** All texts that match. */
  AROUND;

  private static final String EMPTY = "(str.to_re \"\")";
  private static final String SURROGATE = range(Character.MIN_SURROGATE, Character.MAX_SURROGATE);
  private static final String PAIR =
      call(
          "re.++",
          range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE),
          range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE));

  String write(Regex regex) {
    if (regex instanceof Regex.OneOf one) {
      return union(one, this == WITHIN ? List.of(PAIR) : List.of(PAIR, SURROGATE));
    } else if (regex instanceof Regex.Sequence sequence) {
      return join("re.++", sequence.parts().stream().map(this::write).toList(), EMPTY);
    } else if (regex instanceof Regex.Choice choice) {
      return join("re.union", choice.options().stream().map(this::write).toList(), "re.none");
    }
    Regex.Repeat repeat = (Regex.Repeat) regex;
    String body = write(repeat.body());
    if (repeat.most() != Regex.UNLIMITED) {
      return loop(body, repeat.least(), repeat.most());
    } else if (repeat.body() instanceof Regex.OneOf one) {
      // Any number of code points is any number of units.
      String rest = call("re.*", union(one, List.of(SURROGATE)));
      return repeat.least() == 0
          ? rest
          : call("re.++", loop(body, repeat.least(), repeat.least()), rest);
    }
    return repeat.least() == 0
        ? call("re.*", body)
        : call("(_ re.loop " + repeat.least() + ")", body);
  }

  private static String loop(String body, long least, long most) {
    return most == 0 ? EMPTY : call("(_ re.loop " + least + " " + most + ")", body);
  }

  private static String union(Regex.OneOf one, List<String> ifWide) {
    List<String> options = new ArrayList<>();
    BitSet units = one.units();
    for (int low = units.nextSetBit(0); low >= 0; low = units.nextSetBit(units.nextClearBit(low))) {
      options.add(range((char) low, (char) (units.nextClearBit(low) - 1)));
    }
    if (one.wide()) {
      options.addAll(ifWide);
    }
    return join("re.union", options, "re.none");
  }

  private static String range(char low, char high) {
    return call("re.range", Script.quote(String.valueOf(low)), Script.quote(String.valueOf(high)));
  }

  private static String join(String function, List<String> parts, String none) {
    return parts.isEmpty()
        ? none
        : parts.size() == 1 ? parts.get(0) : call(function, String.join(" ", parts));
  }
}
