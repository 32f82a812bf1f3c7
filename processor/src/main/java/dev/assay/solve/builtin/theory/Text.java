package dev.assay.solve.builtin.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The value of a text, as runs of one character, so that a model can hold the longest string. */
public final class Text {
  public static final Text EMPTY = new Text(List.of());

  private static final int LONGEST_SPELLED = 1 << 16;

  private record Run(char unit, long count) {}

  private final List<Run> runs;
  private final long length;

  private Text(List<Run> runs) {
    this.runs = runs;
    long total = 0;
    for (Run run : runs) {
      total += run.count;
    }
    this.length = total;
  }

  public static Text of(String content) {
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < content.length(); i++) {
      append(runs, content.charAt(i), 1);
    }
    return new Text(runs);
  }

  public static Text repeat(char unit, long count) {
    return count <= 0 ? EMPTY : new Text(List.of(new Run(unit, count)));
  }

  private static void append(List<Run> runs, char unit, long count) {
    int last = runs.size() - 1;
    if (last >= 0 && runs.get(last).unit == unit) {
      runs.set(last, new Run(unit, runs.get(last).count + count));
    } else if (count > 0) {
      runs.add(new Run(unit, count));
    }
  }

  public long length() {
    return length;
  }

  /** Whether it is safe to build on: repeated doubling must not exhaust memory. */
  boolean isManageable() {
    return runs.size() <= LONGEST_SPELLED && length < Long.MAX_VALUE / 4;
  }

  public Text concat(Text other) {
    List<Run> joined = new ArrayList<>(runs);
    for (Run run : other.runs) {
      append(joined, run.unit, run.count);
    }
    return new Text(joined);
  }

  /** The part from {@code start} up to {@code end}, each kept within the text. */
  public Text slice(long start, long end) {
    List<Run> part = new ArrayList<>();
    long at = 0;
    for (Run run : runs) {
      append(part, run.unit, Math.max(0, Math.min(end, at + run.count) - Math.max(start, at)));
      at += run.count;
    }
    return new Text(part);
  }

  /** A text of the same length with {@code part} written at {@code start}, if it fits there. */
  public Text overwrite(long start, Text part) {
    long end = start + part.length;
    return start < 0 || end > length
        ? this
        : slice(0, start).concat(part).concat(slice(end, length));
  }

  char charAt(long index) {
    return slice(index, index + 1).runs.get(0).unit;
  }

  boolean startsWith(Text prefix) {
    return slice(0, prefix.length).equals(prefix);
  }

  boolean endsWith(Text suffix) {
    return slice(length - suffix.length, length).equals(suffix);
  }

  /** An occurrence can be slid until the end of its first run meets the end of a run. */
  boolean contains(Text part) {
    if (part.length == 0) {
      return true;
    }
    long end = 0;
    for (Run run : runs) {
      end += run.count;
      long start = end - part.runs.get(0).count;
      if (slice(start, start + part.length).equals(part)) {
        return true;
      }
    }
    return false;
  }

  /** The content, unless it is too long to be worth holding. */
  public Optional<String> spelled() {
    if (length > LONGEST_SPELLED) {
      return Optional.empty();
    }
    StringBuilder content = new StringBuilder();
    for (Run run : runs) {
      content.append(String.valueOf(run.unit).repeat((int) run.count));
    }
    return Optional.of(content.toString());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Text that && runs.equals(that.runs);
  }

  @Override
  public int hashCode() {
    return runs.hashCode();
  }

  @Override
  public String toString() {
    return spelled().orElseGet(runs::toString);
  }
}
