package dev.assay.lsp;

import dev.assay.incremental.Lexeme;
import dev.assay.incremental.Span;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;

/** Converts between offsets and the protocol's positions. Both count UTF-16 units. */
final class LineIndex {
  private final String text;
  private final int[] starts;

  LineIndex(String text) {
    this.text = text;
    this.starts = IntStream.rangeClosed(0, text.length()).filter(this::startsLine).toArray();
  }

  private boolean startsLine(int offset) {
    char before = offset == 0 ? '\n' : text.charAt(offset - 1);
    return before == '\n' || (before == '\r' && !text.startsWith("\n", offset));
  }

  Position positionOf(int offset) {
    int found = Arrays.binarySearch(starts, offset);
    int line = found >= 0 ? found : -found - 2;
    return new Position(line, offset - starts[line]);
  }

  /** A position past the end of its line, or of the text, means that end. */
  int offsetOf(Position position) {
    if (position.getLine() >= starts.length) {
      return text.length();
    }
    int start = starts[Math.max(0, position.getLine())];
    return start
        + Math.min(Math.max(0, position.getCharacter()), Lexeme.lineEnd(text, start) - start);
  }

  Range rangeOf(Span span) {
    return new Range(positionOf(span.start()), positionOf(span.end()));
  }

  Span spanOf(Range range) {
    int start = offsetOf(range.getStart());
    int end = offsetOf(range.getEnd());
    return new Span(Math.min(start, end), Math.max(start, end));
  }
}
