package dev.assay.incremental;

import dev.assay.finding.SourceEdit;
import dev.assay.incremental.TextDiff.Hunk;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Looks for a text that compiles, as near as it can to one that is half-written. The edits at
 * javac's errors are undone; where there is nothing to go back to, the broken members are left out.
 */
final class RepairedText {
  private static final int MOST_UNDOS = 3;
  private static final int MOST_REMOVALS = 5;

  private final String written;
  private @Nullable String earlier;
  private String text;
  private int undos;
  private int removals;
  private List<Problem> errors = List.of();

  /** {@code earlier} is a text of the same file that compiled. */
  RepairedText(String written, @Nullable String earlier) {
    this.written = written;
    this.earlier = earlier;
    this.text = written;
  }

  String written() {
    return written;
  }

  /** The text to compile next. */
  String text() {
    return text;
  }

  /** Whether every member is there, as the user wrote it at some time. */
  boolean isWhole() {
    return removals == 0;
  }

  /** Those of the text as it is written. */
  List<Problem> errors() {
    return errors;
  }

  /** Answers javac's errors in {@link #text} with another text. False if there is none to try. */
  boolean repair(List<Problem> found) {
    errors = errors.isEmpty() ? found : errors;
    if (text.equals(earlier)) {
      // Another file has changed under it, so going back is of no use.
      earlier = null;
      text = written;
      return remove(brokenBy(errors));
    }
    List<BrokenMember> broken = brokenBy(found);
    return (earlier != null && isWhole() && undo(earlier, found, broken)) || remove(broken);
  }

  private List<BrokenMember> brokenBy(List<Problem> found) {
    return BrokenMember.around(found.stream().map(each -> each.span().start()).toList(), text);
  }

  private boolean undo(String good, List<Problem> found, List<BrokenMember> broken) {
    List<Hunk> hunks = TextDiff.between(good, text).hunks();
    Span first = found.get(0).span();
    Hunk nearest =
        hunks.stream().min(Comparator.comparingInt(hunk -> hunk.to().distanceTo(first))).get();
    Optional<BrokenMember> around =
        broken.stream().filter(each -> each.whole().touches(first.start())).findFirst();
    boolean bringsMoreThanTheMember =
        around.filter(member -> member.body().isPresent()).isPresent()
            && nearest.to().distanceTo(first) == 0
            && !around.get().whole().contains(withoutBlanks(nearest.to()));
    if (bringsMoreThanTheMember && BrokenMember.hasBalancedBraces(text)) {
      return false;
    }
    text =
        ++undos > MOST_UNDOS
            ? good
            : text.substring(0, nearest.to().start())
                + nearest.from().in(good)
                + text.substring(nearest.to().end());
    return true;
  }

  private Span withoutBlanks(Span span) {
    String part = span.in(text);
    int start = span.end() - part.stripLeading().length();
    return new Span(start, start + part.strip().length());
  }

  private boolean remove(List<BrokenMember> broken) {
    String before = text;
    if (!broken.isEmpty()) {
      text =
          SourceEdit.apply(
              before, broken.stream().flatMap(each -> each.removal(before).stream()).toList());
    } else if (!BrokenMember.hasBalancedBraces(text)) {
      text += "\n}";
    }
    return ++removals <= MOST_REMOVALS && !text.equals(before);
  }
}
