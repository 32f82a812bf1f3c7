package dev.assay.infer;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file's change as a patch. It has the file's own bytes, so that {@code git apply} takes it. */
final class UnifiedDiff {
  private static final int CONTEXT = 3;
  private static final String NO_LINE_END = "\n\\ No newline at end of file";

  private UnifiedDiff() {}

  static byte[] of(SourceText source, String text, Path workingFolder) {
    boolean isInside = source.path().startsWith(workingFolder);
    Path shown = isInside ? workingFolder.relativize(source.path()) : source.path();
    String name = asBytes(shown.toString().replace(File.separatorChar, '/').getBytes(UTF_8));
    // A tab tells patch where a name with spaces ends.
    name += name.contains(" ") ? "\t" : "";
    List<String> before = lines(source, source.text());
    List<String> diff =
        UnifiedDiffUtils.generateUnifiedDiff(
            (isInside ? "a/" : "") + name,
            (isInside ? "b/" : "") + name,
            before,
            DiffUtils.diff(before, lines(source, text)),
            CONTEXT);
    return (String.join("\n", diff) + "\n").getBytes(ISO_8859_1);
  }

  /** No patch can hold a wide encoding, so that is shown as UTF-8. */
  private static List<String> lines(SourceText source, String text) {
    boolean isWide = "\n".getBytes(source.charset()).length > 1;
    String bytes = asBytes(isWide ? text.getBytes(UTF_8) : source.encode(text));
    List<String> lines = new ArrayList<>(List.of(bytes.split("\n", -1)));
    String last = lines.remove(lines.size() - 1);
    if (!last.isEmpty()) {
      lines.add(last + NO_LINE_END);
    }
    return lines;
  }

  private static String asBytes(byte[] bytes) {
    return new String(bytes, ISO_8859_1);
  }
}
