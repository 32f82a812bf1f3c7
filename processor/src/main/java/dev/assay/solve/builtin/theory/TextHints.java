package dev.assay.solve.builtin.theory;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes up texts for a solution that knows a text only as a token, with a length and the results of
 * some tests. They are guesses, which a {@link Model} then checks.
 */
public final class TextHints implements Model.Hints {
  private static final String LETTERS = "abcdefghijklmnopqrstuvwxyz0123456789";

  private final Model.Hints solution;
  private final List<Operation> operations;
  private @Nullable String unusedLetters;
  private final Map<Object, Text> made = new HashMap<>();

  /**
   * Adds texts to a solution.
   *
   * @param solution gives a constant text's token as that {@link Text}, and others as any object
   * @param operations those on texts that the solution has values for
   */
  public TextHints(Model.Hints solution, List<Operation> operations) {
    this.solution = solution;
    this.operations = operations;
  }

  @Override
  public @Nullable Object valueOf(Term term) {
    return term.sort() == Sort.TEXT ? textOf(term) : solution.valueOf(term);
  }

  private @Nullable Object solved(Term term) {
    if (term instanceof Literal literal) {
      return literal.value() instanceof String content ? Text.of(content) : literal.value();
    }
    return solution.valueOf(term);
  }

  private Text textOf(Term term) {
    Object token = solved(term);
    if (token == null || token instanceof Text) {
      return token == null ? Text.EMPTY : (Text) token;
    }
    Text text = made.get(token);
    if (text == null) {
      String fillers = unusedLetters();
      char filler = fillers.charAt(made.size() % fillers.length());
      // A text may be made of itself and empty ones.
      made.put(token, Text.EMPTY);
      text = make(term, token, filler);
      made.put(token, text);
    }
    return text;
  }

  /** A text filled with a letter that starts no constant fails its comparisons with them. */
  private String unusedLetters() {
    if (unusedLetters == null) {
      String letters = LETTERS;
      for (Operation operation : operations) {
        for (Term argument : operation.arguments()) {
          if (argument instanceof Literal constant
              && constant.value() instanceof String content
              && !content.isEmpty()) {
            letters = letters.replace(content.substring(0, 1), "");
          }
        }
      }
      unusedLetters = letters.isEmpty() ? LETTERS : letters;
    }
    return unusedLetters;
  }

  private Text make(Term term, Object token, char filler) {
    List<Operation> tests = new ArrayList<>();
    Text text = Text.EMPTY;
    for (Operation operation : operations) {
      if (operation.op() == Op.TEXT_CONCAT) {
        if (token.equals(solved(operation))) {
          return joined(operation.arguments());
        }
      } else if (token.equals(solved(operation.argument(0)))) {
        tests.add(operation);
        if (operation.op() == Op.TEXT_LENGTH && solved(operation) instanceof BigInteger length) {
          text = Text.repeat(filler, length.longValue());
        }
      }
    }
    if (needsAutomaton(tests)) {
      text = new RegularTests(term, operations, solution).sample(text.length()).orElse(text);
    }
    for (Op op :
        List.of(Op.TEXT_CONTAINS, Op.TEXT_ENDS_WITH, Op.TEXT_STARTS_WITH, Op.TEXT_CHAR_AT)) {
      for (Operation test : tests) {
        text = test.op() == op ? passing(test, text) : text;
      }
    }
    return text;
  }

  /** Filler with the wanted parts written over it does for the rest. */
  private boolean needsAutomaton(List<Operation> tests) {
    int parts = 0;
    for (Operation test : tests) {
      if (test.op() == Op.TEXT_MATCHES) {
        return true;
      }
      parts += test.sort() == Sort.BOOLEAN && test.op() != Op.SAME ? 1 : 0;
    }
    return parts > 1;
  }

  private Text joined(List<Term> parts) {
    Text whole = Text.EMPTY;
    for (Term part : parts) {
      Text longer = whole.concat(textOf(part));
      whole = longer.isManageable() ? longer : whole;
    }
    return whole;
  }

  private Text passing(Operation test, Text text) {
    Object result = solved(test);
    Term other = test.argument(1);
    if (result instanceof BigInteger unit && solved(other) instanceof BigInteger index) {
      return index.bitLength() < Integer.SIZE
          ? text.overwrite(index.longValue(), Text.repeat((char) unit.intValue(), 1))
          : text;
    } else if (!Boolean.TRUE.equals(result)) {
      return text;
    }
    Text part = textOf(other);
    if (test.op() == Op.TEXT_CONTAINS && text.contains(part)) {
      return text;
    }
    long room = text.length() - part.length();
    return text.overwrite(
        test.op() == Op.TEXT_STARTS_WITH ? 0 : test.op() == Op.TEXT_ENDS_WITH ? room : room / 2,
        part);
  }
}
