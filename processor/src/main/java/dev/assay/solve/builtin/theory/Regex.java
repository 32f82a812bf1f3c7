package dev.assay.solve.builtin.theory;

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

  /** Matches just this unit, which is not a surrogate. */
  static Regex only(char unit) {
    BitSet one = new BitSet();
    one.set(unit);
    return new OneOf(one, false);
  }

  /** No match has fewer UTF-16 units. */
  long shortest();

  /** No match has more UTF-16 units. */
  long longest();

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
  }

  /** The body, from {@code least} to {@code most} times. */
  record Repeat(Regex body, long least, long most) implements Regex {

    @Override
    public long shortest() {
      return Math.min(UNLIMITED, least * body.shortest());
    }

    @Override
    public long longest() {
      return Math.min(UNLIMITED, most * body.longest());
    }
  }
}
