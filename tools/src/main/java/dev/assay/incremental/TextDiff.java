package dev.assay.incremental;

import com.github.difflib.algorithm.Change;
import com.github.difflib.algorithm.myers.MeyersDiffWithLinearSpace;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How one text became another, to carry places between them. */
public record TextDiff(List<Hunk> hunks) {
  /** A part of the old text, and what stands there in the new one. */
  record Hunk(Span from, Span to) {}

  public static TextDiff between(String from, String to) {
    if (from.equals(to)) {
      return new TextDiff(List.of());
    }
    List<String> old = List.of(from.split("(?<=\n)"));
    List<String> now = List.of(to.split("(?<=\n)"));
    int[] oldStarts = starts(old);
    int[] starts = starts(now);
    List<Hunk> lines = new ArrayList<>();
    for (Change change : new MeyersDiffWithLinearSpace<String>().computeDiff(old, now, null)) {
      Span before = new Span(oldStarts[change.startOriginal], oldStarts[change.endOriginal]);
      Span after = new Span(starts[change.startRevised], starts[change.endRevised]);
      // A changed line comes as a deletion and an insertion.
      if (!lines.isEmpty() && lines.get(lines.size() - 1).from.end() == before.start()) {
        Hunk last = lines.remove(lines.size() - 1);
        before = new Span(last.from.start(), before.end());
        after = new Span(last.to.start(), after.end());
      }
      lines.add(new Hunk(before, after));
    }
    return new TextDiff(lines.stream().map(hunk -> trimmed(hunk, from, to)).toList());
  }

  private static int[] starts(List<String> lines) {
    int[] starts = new int[lines.size() + 1];
    for (int i = 0; i < lines.size(); i++) {
      starts[i + 1] = starts[i] + lines.get(i).length();
    }
    return starts;
  }

  private static Hunk trimmed(Hunk hunk, String from, String to) {
    String old = hunk.from.in(from);
    String now = hunk.to.in(to);
    int most = Math.min(old.length(), now.length());
    int head = 0;
    while (head < most && old.charAt(head) == now.charAt(head)) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && old.charAt(old.length() - 1 - tail) == now.charAt(now.length() - 1 - tail)) {
      tail++;
    }
    return new Hunk(
        new Span(hunk.from.start() + head, hunk.from.end() - tail),
        new Span(hunk.to.start() + head, hunk.to.end() - tail));
  }

  /** Where a part of the old text is in the new one, unless it has changed. */
  public Optional<Span> moved(Span span) {
    int shift = 0;
    for (Hunk hunk : hunks) {
      if (hunk.from.end() <= span.start()) {
        shift = hunk.to.end() - hunk.from.end();
      } else if (hunk.from.start() < span.end()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Span(span.start() + shift, span.end() + shift));
  }
}
