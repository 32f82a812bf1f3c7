package dev.assay.testing;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One diagnostic.
 *
 * @param file the file's simple name, or empty
 * @param kind {@code error}, {@code warning} or {@code note}
 */
public record Message(String file, int line, String kind, String text) {
  private static final Pattern KEY = Pattern.compile("\\[([\\w.]+)]");

  /** The key in brackets that starts the text, or empty. */
  public String key() {
    Matcher key = KEY.matcher(text);
    return key.lookingAt() ? key.group(1) : "";
  }

  @Override
  public String toString() {
    return (file.isEmpty() ? "" : file + ":" + line + ": ") + kind + ": " + text;
  }
}
