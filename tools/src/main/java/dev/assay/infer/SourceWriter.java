package dev.assay.infer;

import dev.assay.project.ProjectException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;

/** Replaces source files. All new texts are on disk before the first takes its file's place. */
final class SourceWriter {
  private SourceWriter() {}

  /**
   * Writes nothing if a source has changed, even one that gets no new text: the proofs rest on all.
   */
  static void write(Collection<SourceText> sources, Map<Path, String> texts)
      throws ProjectException {
    Map<Path, Path> drafts = new LinkedHashMap<>();
    int replaced = 0;
    try {
      for (SourceText source : sources) {
        String text = texts.get(source.path());
        if (text != null && Files.isRegularFile(source.path())) {
          prepare(source.path().toRealPath(), source.encode(text), drafts);
        }
      }
      for (SourceText source : sources) {
        if (!source.isUnchangedOnDisk()) {
          throw new ProjectException(source.path() + " has changed meanwhile; nothing was written");
        }
      }
      for (Map.Entry<Path, Path> each : drafts.entrySet()) {
        Files.move(each.getKey(), each.getValue(), StandardCopyOption.ATOMIC_MOVE);
        replaced++;
      }
    } catch (IOException e) {
      throw new ProjectException(
          replaced == 0
              ? "nothing was written, for a file cannot be replaced"
              : "only " + replaced + " of " + drafts.size() + " files were replaced",
          e);
    } finally {
      drafts.keySet().forEach(draft -> draft.toFile().delete());
    }
  }

  /** The draft starts as a copy, and so has the file's permissions. */
  private static void prepare(Path file, byte[] bytes, Map<Path, Path> drafts) throws IOException {
    if (!Files.isWritable(file)) {
      throw new IOException(file + " is read-only");
    }
    Path draft = Files.createTempFile(file.resolveSibling(""), ".assay-", ".tmp");
    drafts.put(draft, file);
    Files.copy(
        file, draft, StandardCopyOption.COPY_ATTRIBUTES, StandardCopyOption.REPLACE_EXISTING);
    Files.write(
        draft,
        bytes,
        StandardOpenOption.WRITE,
        StandardOpenOption.TRUNCATE_EXISTING,
        StandardOpenOption.SYNC);
  }
}
