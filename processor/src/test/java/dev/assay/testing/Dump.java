package dev.assay.testing;

import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** What {@code -Aassay.dumpSmt} writes for a class {@code Example} with some members. */
public record Dump(Path folder) {
  public static Dump of(Path folder, String members) {
    Assay.compile(
        "import dev.assay.qual.*; class Example { " + members + " }", "-Aassay.dumpSmt=" + folder);
    return new Dump(folder);
  }

  /** The core program of the one method with this name. */
  public String core(String method) {
    return only("Example." + method + "-");
  }

  /** The script of the one goal that was put to the solver. */
  public String query() {
    return only("goal-");
  }

  private String only(String prefix) {
    try (Stream<Path> files = Files.list(folder)) {
      return Files.readString(
          files
              .filter(file -> file.getFileName().toString().startsWith(prefix))
              .collect(MoreCollectors.onlyElement()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
