package dev.assay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The meaning of each key: the manual's page on diagnostics, which the build puts in the jar. */
public final class Catalogue {
  private static final Pattern SECTION =
      Pattern.compile("^### `([a-z.]+)`\\n(.*?)(?=^##|\\z)", Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]+)]\\([^)]+\\)");

  private final Map<String, String> sections = new LinkedHashMap<>();

  private Catalogue(String page) {
    Matcher section = SECTION.matcher(page.replace("\r\n", "\n"));
    while (section.find()) {
      sections.put(section.group(1), section.group(2).strip());
    }
  }

  public static Catalogue load() {
    return new Catalogue(resource("diagnostics.md"));
  }

  /** Assay's version, which the build writes beside the page. */
  public static String version() {
    return resource("version.txt").strip();
  }

  private static String resource(String name) {
    try (InputStream in = Catalogue.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Set<String> keys() {
    return sections.keySet();
  }

  /** A key's meaning with a failing and a fixed example, as Markdown. */
  public Optional<String> markdown(String key) {
    return Optional.ofNullable(sections.get(key));
  }

  /** The same for a terminal: code is indented instead of fenced. */
  public Optional<String> text(String key) {
    return markdown(key).map(Catalogue::withoutFences);
  }

  /** The first paragraph, on one line and without links. */
  Optional<String> description(String key) {
    return markdown(key)
        .map(text -> text.split("\n\n", 2)[0].replace('\n', ' '))
        .map(text -> LINK.matcher(text).replaceAll("$1"));
  }

  /** The first sentence. */
  Optional<String> summary(String key) {
    return description(key).map(text -> text.split("(?<=\\.) ", 2)[0]);
  }

  private static String withoutFences(String markdown) {
    StringBuilder text = new StringBuilder();
    boolean inCode = false;
    for (String line : markdown.lines().toList()) {
      if (line.startsWith("```")) {
        inCode = !inCode;
      } else if (!line.startsWith("<!--")) {
        text.append(inCode && !line.isEmpty() ? "    " : "").append(line).append('\n');
      }
    }
    return text.toString();
  }
}
