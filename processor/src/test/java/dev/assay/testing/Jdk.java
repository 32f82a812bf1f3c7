package dev.assay.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An installed JDK. */
public record Jdk(Path home, int version) {
  private static final Pattern VERSION = Pattern.compile("JAVA_VERSION=\"(\\d+)");

  public static Jdk current() {
    return new Jdk(Path.of(System.getProperty("java.home")), Runtime.version().feature());
  }

  /** The JDK in {@code JAVA21_HOME}, or else the newest beside this one, if it is 21 or later. */
  public static Optional<Jdk> newer() {
    String named = System.getenv("JAVA21_HOME");
    try (Stream<Path> homes =
        named == null ? Files.list(current().home().getParent()) : Stream.of(Path.of(named))) {
      return homes
          .flatMap(home -> at(home).stream())
          .filter(jdk -> jdk.version() >= 21)
          .max(Comparator.comparingInt(Jdk::version));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The path of a program such as {@code javac}. */
  public String tool(String name) {
    return home.resolve("bin").resolve(name).toString();
  }

  private static Optional<Jdk> at(Path home) {
    try {
      Matcher version = VERSION.matcher(Files.readString(home.resolve("release")));
      return version.find() && Files.exists(home.resolve("lib/ct.sym"))
          ? Optional.of(new Jdk(home, Integer.parseInt(version.group(1))))
          : Optional.empty();
    } catch (IOException notAJdk) {
      return Optional.empty();
    }
  }
}
