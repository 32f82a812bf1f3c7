package dev.assay.checker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** The table of the Checker Framework's options: who applies each, or why Assay refuses it. */
final class FrameworkOptions {
  private static final Properties TABLE = new Properties();

  static {
    try (var in = FrameworkOptions.class.getResourceAsStream("framework-options.properties")) {
      TABLE.load(in);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private FrameworkOptions() {}

  static Set<String> names() {
    return TABLE.stringPropertyNames();
  }

  static boolean isDelegated(String name) {
    return "delegated".equals(TABLE.get(name));
  }

  static Optional<String> whyRefused(String name) {
    return Optional.ofNullable(TABLE.getProperty(name))
        .filter(entry -> !entry.equals("delegated") && !entry.equals("applied"));
  }
}
