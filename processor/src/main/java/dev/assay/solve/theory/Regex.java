package dev.assay.solve.theory;

import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A {@code java.util.regex} pattern that denotes a regular language. */
public sealed interface Regex {
  /** Stands for no upper limit. Lengths stop growing here. */
  long UNLIMITED = 1L << 31;

  /** The meaning of a constant pattern; empty if it uses a feature that stays opaque. */
  static Optional<Regex> of(Term pattern) {
    return pattern instanceof Literal literal
        ? RegexParser.parse((String) literal.value())
        : Optional.empty();
  }

  /** No match has fewer UTF-16 units. */
  long shortest();

  /** No match has more UTF-16 units. */
  long longest();

  /** A text that is likely to match, as near the wanted length as is easy. */
  Text sample(long wanted);

  /**
   * One code point.
   *
   * @param units those allowed that are not surrogates
   * @param wide whether all supplementary code points and lone surrogates are allowed, or none
   */
  record OneOf(BitSet units, boolean wide) implements Regex {
    @Override
    public long shortest() {
      return 1;
    }

    @Override
    public long longest() {
      return wide ? 2 : 1;
    }

    @Override
    public Text sample(long wanted) {
      int printable = units.get('a') ? 'a' : units.nextSetBit(' ');
      return Text.repeat((char) (printable >= 0 ? printable : units.nextSetBit(0)), 1);
    }
  }

  /** Each part in turn. */
  record Sequence(List<Regex> parts) implements Regex {
    @Override
    public long shortest() {
      return Math.min(UNLIMITED, parts.stream().mapToLong(Regex::shortest).sum());
    }

    @Override
    public long longest() {
      return Math.min(UNLIMITED, parts.stream().mapToLong(Regex::longest).sum());
    }

    @Override
    public Text sample(long wanted) {
      Text text = Text.EMPTY;
      long reserved = shortest();
      for (Regex part : parts) {
        reserved -= part.shortest();
        text = text.concat(part.sample(wanted - text.length() - reserved));
      }
      return text;
    }
  }

  /** Any one of the options, of which there is at least one. */
  record Choice(List<Regex> options) implements Regex {
    @Override
    public long shortest() {
      return options.stream().mapToLong(Regex::shortest).min().orElseThrow();
    }

    @Override
    public long longest() {
      return options.stream().mapToLong(Regex::longest).max().orElseThrow();
    }

    @Override
    public Text sample(long wanted) {
      return options.stream()
          .filter(option -> option.shortest() <= wanted && wanted <= option.longest())
          .findFirst()
          .orElse(options.get(0))
          .sample(wanted);
    }
  }

  /** The body, from {@code least} to {@code most} times. */
  record Repeat(Regex body, long least, long most) implements Regex {
    private static final int LONGEST_SAMPLE = 256;

    @Override
    public long shortest() {
      return Math.min(UNLIMITED, least * body.shortest());
    }

    @Override
    public long longest() {
      return Math.min(UNLIMITED, most * body.longest());
    }

    @Override
    public Text sample(long wanted) {
      Text once = body.sample(0);
      long times = Math.max(least, Math.min(most, wanted / Math.max(1, once.length())));
      Text text = Text.EMPTY;
      for (int i = 0; i < Math.min(times, LONGEST_SAMPLE) && text.length() < LONGEST_SAMPLE; i++) {
        text = text.concat(once);
      }
      return text;
    }
  }
}
