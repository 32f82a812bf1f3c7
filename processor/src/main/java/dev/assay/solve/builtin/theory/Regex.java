package dev.assay.solve.builtin.theory;

import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Term;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** A {@code java.util.regex} pattern that denotes a regular language. */
public sealed interface Regex {
  /** Stands for no upper limit: no string is this long. */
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

  /** A range that holds the length of every match, in UTF-16 units. */
  default Interval lengths() {
    if (this instanceof Sequence sequence) {
      return sequence.parts.stream().map(Regex::lengths).reduce(Interval.of(0, 0), Interval::plus);
    } else if (this instanceof Choice choice) {
      return choice.options.stream().map(Regex::lengths).reduce(Interval::hull).orElseThrow();
    } else if (this instanceof Repeat repeat) {
      return repeat.body.lengths().times(Interval.of(repeat.least, repeat.most));
    }
    return Interval.of(1, ((OneOf) this).wide ? 2 : 1);
  }

  /**
   * One code point.
   *
   * @param units those allowed that are not surrogates
   * @param wide whether all supplementary code points and lone surrogates are allowed, or none
   */
  record OneOf(BitSet units, boolean wide) implements Regex {}

  /** Each part in turn. */
  record Sequence(List<Regex> parts) implements Regex {}

  /** Any one of the options, of which there is at least one. */
  record Choice(List<Regex> options) implements Regex {}

  /** The body, from {@code least} to {@code most} times. */
  record Repeat(Regex body, long least, long most) implements Regex {}
}
