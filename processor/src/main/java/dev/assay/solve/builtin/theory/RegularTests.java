package dev.assay.solve.builtin.theory;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What a solution says of one text's comparisons with constants and patterns. */
public final class RegularTests {
  /** Lengths are looked at up to here. */
  private static final int LONGEST = 96;

  private static final int LENGTHS_AHEAD = 16;

  private final Term subject;
  private final List<Map.Entry<Regex, Boolean>> demands = new ArrayList<>();
  private final List<Term> premises = new ArrayList<>();

  /**
   * Gathers the tests on every text that the solution takes to be the subject.
   *
   * @param solution gives texts as tokens
   */
  public RegularTests(Term subject, List<Operation> operations, Model.Hints solution) {
    this.subject = subject;
    Object token = solution.valueOf(subject);
    for (Operation test : operations) {
      boolean swapped = test.op() == Op.SAME && test.argument(0) instanceof Literal;
      Term text = test.argument(swapped ? 1 : 0);
      if (token != null
          && token.equals(solution.valueOf(text))
          && solution.valueOf(test) instanceof Boolean passed) {
        Optional<Regex> regex = language(test.op(), test.argument(swapped ? 0 : 1));
        if (regex.isPresent()) {
          demands.add(Map.entry(regex.get(), passed));
          premises.add(Terms.same(text, subject));
          premises.add(passed ? test : Terms.not(test));
        }
      }
    }
  }

  private static Optional<Regex> language(Op op, Term operand) {
    if (op == Op.TEXT_MATCHES) {
      return Regex.of(operand);
    }
    if (!(operand instanceof Literal literal && literal.value() instanceof String content)
        || content.length() > LONGEST
        || content.chars().anyMatch(unit -> Character.isSurrogate((char) unit))) {
      return Optional.empty();
    }
    BitSet all = new BitSet();
    all.set(0, Character.MIN_SURROGATE);
    all.set(Character.MAX_SURROGATE + 1, Character.MAX_VALUE + 1);
    Regex anything = new Regex.Repeat(new Regex.OneOf(all, true), 0, Regex.UNLIMITED);
    List<Regex> parts = new ArrayList<>();
    content.chars().forEach(unit -> parts.add(Regex.only((char) unit)));
    if (op == Op.TEXT_ENDS_WITH || op == Op.TEXT_CONTAINS) {
      parts.add(0, anything);
    }
    if (op == Op.TEXT_STARTS_WITH || op == Op.TEXT_CONTAINS) {
      parts.add(anything);
    }
    return Optional.of(new Regex.Sequence(parts));
  }

  /** Whether the subject has passed or failed some test that a made-up text could get wrong. */
  boolean hasDemands() {
    return !demands.isEmpty();
  }

  /** A text of this length that passes and fails the same tests. */
  Optional<Text> sample(long length) {
    return length >= LONGEST
        ? Optional.empty()
        : Automaton.of(demands)
            .map(automaton -> automaton.samples((int) length + 1).get((int) length));
  }

  /** A lemma against the solution, if no text, or none of its length, has these results. */
  public Optional<Term> objection(Model.Hints solution) {
    Optional<Automaton> automaton = hasDemands() ? Automaton.of(demands) : Optional.empty();
    Term tests = Terms.and(premises);
    if (automaton.isEmpty() || automaton.get().isEmpty()) {
      return automaton.map(empty -> Terms.not(tests));
    }
    Term size = Lemmas.size(subject);
    int length =
        solution.valueOf(size) instanceof BigInteger known
            ? known.min(BigInteger.valueOf(LONGEST)).intValue()
            : 0;
    int limit = length + LENGTHS_AHEAD;
    Map<Integer, Text> samples = automaton.get().samples(limit);
    List<Term> possible = new ArrayList<>();
    for (int other = 0; other < limit; other++) {
      if (!samples.containsKey(other)) {
        possible.add(Terms.not(Terms.same(size, Terms.of(other))));
      }
    }
    return samples.containsKey(length)
        ? Optional.empty()
        : Optional.of(Terms.implies(tests, Terms.and(possible)));
  }
}
