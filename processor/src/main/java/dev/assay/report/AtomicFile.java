package dev.assay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.ThreadLocalRandom;

/** Writes a file so that a reader, or a crash, finds either the old text or the new. */
public final class AtomicFile {
  private AtomicFile() {}

  /** Writes UTF-8, making the folders that are missing. */
  public static void write(Path file, String text) throws ReportException {
    byte[] bytes = text.getBytes(UTF_8);
    try {
      if (Files.isRegularFile(file)) {
        replace(file.toRealPath(), bytes);
      } else if (Files.exists(file)) {
        // A pipe or a device must not be replaced, and a folder gives its own error.
        Files.write(file, bytes);
      } else {
        Path folder = file.toAbsolutePath().resolveSibling("");
        if (!Files.isDirectory(folder)) {
          Files.createDirectories(folder);
        }
        replace(file, bytes);
      }
    } catch (IOException e) {
      throw new ReportException("cannot write " + file, e);
    }
  }

  private static void replace(Path file, byte[] bytes) throws IOException {
    // Not Files.createTempFile, whose owner-only permissions the final file would keep.
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path draft = file.resolveSibling(".assay-" + unique + ".tmp");
    try {
      Files.write(draft, bytes, StandardOpenOption.CREATE_NEW, StandardOpenOption.SYNC);
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
