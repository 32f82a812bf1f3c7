package dev.assay.finding;

import static java.util.Comparator.comparingInt;

import java.net.URI;
import java.util.Collection;
import java.util.List;

/**
 * Replaces a range of a source file, or inserts where the range is empty. Offsets count UTF-16
 * units of the text as javac decoded it, from 0.
 *
 * @param end just after the last character that is replaced
 */
public record SourceEdit(URI file, int start, int end, String text) {
  public static SourceEdit insert(URI file, int offset, String text) {
    return new SourceEdit(file, offset, offset, text);
  }

  /** The edits of one file by position, each once: several helps may need the same import. */
  public static List<SourceEdit> inOrder(Collection<SourceEdit> edits) {
    return edits.stream()
        .distinct()
        .sorted(
            comparingInt(SourceEdit::start)
                .thenComparingInt(SourceEdit::end)
                .thenComparing(SourceEdit::text))
        .toList();
  }

  /** A file's text after its edits, which must not overlap. */
  public static String apply(String source, Collection<SourceEdit> edits) {
    StringBuilder result = new StringBuilder();
    int copied = 0;
    for (SourceEdit edit : inOrder(edits)) {
      if (edit.start < copied || edit.end < edit.start || edit.end > source.length()) {
        throw new IllegalArgumentException("the edit does not fit its file: " + edit);
      }
      result.append(source, copied, edit.start).append(edit.text);
      copied = edit.end;
    }
    return result.append(source, copied, source.length()).toString();
  }
}
