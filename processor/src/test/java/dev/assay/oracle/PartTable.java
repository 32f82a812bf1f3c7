package dev.assay.oracle;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A table of pieces of Java, read from a resource. Under each {@code [section]}, a line is {@code
 * key: text}, and a key may repeat. In a text, {@code $} is the value at hand, {@code #} is a
 * number that makes a name unique, {@code [[a ~ b]]} is a choice, {@code <key>} is any text of that
 * key in the section {@code any}, and {@code =>} separates fields.
 */
final class PartTable {
  static final PartTable STATES = new PartTable("states");
  static final PartTable FRESH = new PartTable("fresh");
  static final PartTable ROUTES = new PartTable("routes");
  static final PartTable FLOWS = new PartTable("flows");
  static final PartTable CLASSES = new PartTable("classes");

  private static final Pattern REFERENCE = Pattern.compile("<([a-z]+)>");
  private static final Pattern CHOICE = Pattern.compile("\\[\\[(.*?)]](?!])");

  private final Map<String, Map<String, List<String>>> sections = new LinkedHashMap<>();

  PartTable(String name) {
    Map<String, List<String>> section = new LinkedHashMap<>();
    for (String line : read(name + ".parts").lines().toList()) {
      if (line.startsWith("[")) {
        section = new LinkedHashMap<>();
        sections.put(line.substring(1, line.length() - 1), section);
      } else if (!line.isEmpty() && !line.startsWith("//")) {
        String[] entry = line.split(": ", 2);
        section.computeIfAbsent(entry[0], key -> new ArrayList<>()).add(entry[1]);
      }
    }
  }

  private static String read(String resource) {
    try (InputStream in = PartTable.class.getResourceAsStream(resource)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  List<String> all(String section, String key) {
    return sections.get(section).getOrDefault(key, List.of());
  }

  boolean has(String section, String key) {
    return !all(section, key).isEmpty();
  }

  /** The text of a key that has at most one. */
  String only(String section, String key) {
    return String.join("", all(section, key));
  }

  Set<String> keys(String section) {
    return sections.get(section).keySet();
  }

  /** The sections, each as often as it has the key. */
  List<String> sectionsWith(String key) {
    return sections.keySet().stream()
        .flatMap(name -> all(name, key).stream().map(text -> name))
        .toList();
  }

  /** The fields of one of the key's texts, with its choices made and the number in its names. */
  List<String> draw(String section, String key, Dice dice, int number) {
    String text = dice.of(all(section, key));
    // References are resolved first, for they have choices of their own.
    text =
        REFERENCE
            .matcher(text)
            .replaceAll(
                match ->
                    Matcher.quoteReplacement(draw("any", match.group(1), dice, number).get(0)));
    text =
        CHOICE
            .matcher(text)
            .replaceAll(
                match -> Matcher.quoteReplacement(dice.of(match.group(1).split("~", -1)).strip()));
    return List.of(text.replace("#", String.valueOf(number)).split(" => "));
  }
}
