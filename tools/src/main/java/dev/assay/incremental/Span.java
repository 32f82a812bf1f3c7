package dev.assay.incremental;

/** Part of a text, in UTF-16 units from 0. The end is just after its last character. */
public record Span(int start, int end) {
  /** Whether a cursor is in it, or at either end. */
  public boolean touches(int offset) {
    return start <= offset && offset <= end;
  }

  boolean contains(Span other) {
    return start <= other.start && other.end <= end;
  }

  /** How many characters lie between the two. */
  public int distanceTo(Span other) {
    return Math.max(0, Math.max(other.start - end, start - other.end));
  }

  public String in(String text) {
    return text.substring(start, end);
  }
}
