package dev.assay.testing;

import com.google.common.collect.MoreCollectors;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code -Aassay.dumpSmt} writes for a class {@code Example} with some members. */
public record Dump(Path folder) {
  public static Dump of(Path folder, String members) {
    Assay.compile(
        "import dev.assay.qual.*; class Example { " + members + " }", "-Aassay.dumpSmt=" + folder);
    return new Dump(folder);
  }

  /** The core program of the one method with this name. */
  public String core(String method) {
    return only("Example." + method + "-", "");
  }

  /** The script of the one goal that was proved. */
  public String provedQuery() {
    return only("goal-", "; verdict: PROVED");
  }

  private String only(String prefix, String content) {
    List<String> texts = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, prefix + "*")) {
      for (Path file : files) {
        texts.add(Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return texts.stream()
        .filter(text -> text.contains(content))
        .collect(MoreCollectors.onlyElement());
  }
}
