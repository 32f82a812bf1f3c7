package dev.assay.contract.read;

import dev.assay.finding.Site;
import java.nio.file.Path;
import java.util.Optional;

/**
 * A place in a stub or a class file, which has no tree.
 *
 * @param text the stub file, or the member of the class file
 * @param line 0 in a class file
 * @param file the user's stub file, folder or jar
 */
public record OutsideSite(String text, int line, Optional<Path> file) implements Site {
  public OutsideSite(String text, int line) {
    this(text, line, Optional.empty());
  }

  static OutsideSite of(Path file) {
    return new OutsideSite(file.toString(), 0, Optional.of(file));
  }

  static OutsideSite of(Path jar, String entry) {
    return new OutsideSite(jar + "!/" + entry, 0, Optional.of(jar));
  }

  OutsideSite atLine(int number) {
    return new OutsideSite(text, number, file);
  }

  /** Whether the line is that of an entry in the file. */
  public boolean isInArchive() {
    return file.isPresent() && !text.equals(file.get().toString());
  }

  /** The place as a message gives it. */
  public String describe() {
    return line > 0 ? text + ":" + line : text;
  }
}
