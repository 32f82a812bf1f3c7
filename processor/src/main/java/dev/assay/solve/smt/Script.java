package dev.assay.solve.smt;

import dev.assay.logic.Literal;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.solve.builtin.theory.Model;
import dev.assay.solve.builtin.theory.Text;
import dev.assay.solve.builtin.theory.TextHints;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A question in SMT-LIB. Its names are numbered in order of appearance, so questions that differ
 * only in their variables have the same text, and no user's name is part of it.
 *
 * @param text declarations and one assertion
 * @param unknowns the constant that holds the value of each term that a model may choose
 * @param sorts each such constant's sort
 * @param objects the known objects, by the number that stands for each
 */
public record Script(
    String text, Map<Term, String> unknowns, Map<String, String> sorts, List<Literal> objects) {

  /** Reads a solver's values of the constants as values of terms. */
  public Model.Hints hints(Map<String, Object> values) {
    Model.Hints solution =
        term -> {
          String name = unknowns.get(term);
          Object value = name == null ? null : values.get(name);
          return value == null
              ? null
              : decode(term, value, Objects.requireNonNull(sorts.get(name)));
        };
    List<Operation> onTexts = new ArrayList<>();
    for (Term term : unknowns.keySet()) {
      if (term instanceof Operation operation && operation.argument(0).sort() == Sort.TEXT) {
        onTexts.add(operation);
      }
    }
    return new TextHints(solution, onTexts);
  }

  private @Nullable Object decode(Term term, Object value, String sort) {
    if (!(value instanceof BigInteger number)) {
      return value instanceof String content ? Text.of(unescape(content)) : value;
    }
    int width = ScriptWriter.widthOf(sort);
    return switch (term.sort()) {
      case INTEGER ->
          width > 0 && number.testBit(width - 1)
              ? number.subtract(BigInteger.ONE.shiftLeft(width))
              : number;
      case FLOAT -> width > 0 ? Float.valueOf(Float.intBitsToFloat(number.intValue())) : null;
      case DOUBLE -> width > 0 ? Double.valueOf(Double.longBitsToDouble(number.longValue())) : null;
      case REFERENCE, TEXT -> token(term.sort(), number);
      case BOOLEAN, DECIMAL -> null;
    };
  }

  private Object token(Sort sort, BigInteger number) {
    if (number.signum() < 0
        || number.compareTo(BigInteger.valueOf(objects.size())) >= 0
        || objects.get(number.intValue()).sort() != sort) {
      return number;
    }
    Object known = objects.get(number.intValue()).value();
    return known instanceof String content ? Text.of(content) : known;
  }

  /** A string constant in which nothing but letters and digits stands for itself. */
  static String quote(String content) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < content.length(); i++) {
      char unit = content.charAt(i);
      if (unit < 128 && Character.isLetterOrDigit(unit)) {
        quoted.append(unit);
      } else {
        quoted.append("\\u{").append(Integer.toHexString(unit)).append('}');
      }
    }
    return quoted.append('"').toString();
  }

  private static String unescape(String escaped) {
    StringBuilder content = new StringBuilder();
    int at = 0;
    while (at < escaped.length()) {
      if (escaped.startsWith("\\u{", at)) {
        int end = escaped.indexOf('}', at);
        content.append((char) Integer.parseInt(escaped, at + 3, end, 16));
        at = end + 1;
      } else {
        content.append(escaped.charAt(at++));
      }
    }
    return content.toString();
  }
}
