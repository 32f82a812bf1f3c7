package dev.assay.report;

import java.net.URI;

/**
 * Where a finding is: by position for people and editors, and by name for what must survive edits.
 *
 * @param caret the offset at which javac points, which lies between the start and the end
 * @param end just after the last character
 * @param member the nested classes and the member around it, such as {@code Inner.get(int)}
 * @param code the source text at fault, without its layout
 */
public record Location(
    URI file, Point start, int caret, Point end, String topLevelClass, String member, String code) {

  /** A line and a column, both from 1. Columns count UTF-16 units, so a tab is one. */
  public record Point(int line, int column) {}
}
