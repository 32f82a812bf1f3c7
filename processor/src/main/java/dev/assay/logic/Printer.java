package dev.assay.logic;

import static dev.assay.logic.Precedence.AND;
import static dev.assay.logic.Precedence.BIT_AND;
import static dev.assay.logic.Precedence.BIT_OR;
import static dev.assay.logic.Precedence.BIT_XOR;
import static dev.assay.logic.Precedence.CHOICE;
import static dev.assay.logic.Precedence.COMPARISON;
import static dev.assay.logic.Precedence.OR;
import static dev.assay.logic.Precedence.PREFIX;
import static dev.assay.logic.Precedence.PRIMARY;
import static dev.assay.logic.Precedence.PRODUCT;
import static dev.assay.logic.Precedence.SHIFT;
import static dev.assay.logic.Precedence.SUM;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Writes terms in the predicate language, with no more parentheses than they need. */
public final class Printer {
  /** Shared subterms are written out each time, so the text must be cut somewhere. */
  private static final int LONGEST = 20_000;

  private static final Map<Term, String> LIMITS =
      Map.of(
          Terms.of(Integer.MAX_VALUE), "Integer.MAX_VALUE",
          Terms.of(Integer.MIN_VALUE), "Integer.MIN_VALUE",
          Terms.of(Long.MAX_VALUE), "Long.MAX_VALUE",
          Terms.of(Long.MIN_VALUE), "Long.MIN_VALUE",
          Terms.ofDouble(Double.MAX_VALUE), "Double.MAX_VALUE",
          Terms.ofDouble(-Double.MAX_VALUE), "-Double.MAX_VALUE");

  private final StringBuilder out = new StringBuilder();
  private final Function<Term, @Nullable String> names;
  private final boolean isSource;

  private Printer(Function<Term, @Nullable String> names, boolean isSource) {
    this.isSource = isSource;
    this.names = names;
  }

  public static String print(Term term) {
    return print(term, unused -> null);
  }

  /** Prints a term, writing each subterm that {@code names} knows as that name. */
  public static String print(Term term, Function<Term, @Nullable String> names) {
    return new Printer(names, false).text(term);
  }

  /** Prints a term as a Java programmer would write it. A variable's name may be any expression. */
  public static String asSource(Term term) {
    return new Printer(Printer::sourceName, true).text(term);
  }

  /** Java source, in parentheses if it needs them beside a comparison. */
  public static String asOperand(String source) {
    return Precedence.of(source) < SHIFT ? "(" + source + ")" : source;
  }

  /** Java source, in parentheses unless it can stand beside any operator. */
  public static String asPrimary(String source) {
    return Precedence.of(source) < PRIMARY ? "(" + source + ")" : source;
  }

  /** A literal as a character, if it is one that can be seen. */
  public static @Nullable String character(Term term) {
    if (!(term instanceof Literal code)
        || code.sort() != Sort.INTEGER
        || !Interval.of(' ', '~').contains(code.integer())) {
      return null;
    }
    char unit = (char) code.integer().intValue();
    return (unit == '\'' || unit == '\\' ? "'\\" : "'") + unit + "'";
  }

  /** Whether Java gives the term the type {@code char}. */
  public static boolean isCharacter(Term term) {
    return term instanceof Variable variable
        ? variable.domain() == Domain.CHAR
        : term instanceof Application read
            ? read.symbol().domain() == Domain.CHAR
            : Terms.is(term, Op.TEXT_CHAR_AT) || Terms.is(term, Op.TO_CHAR);
  }

  private static @Nullable String sourceName(Term term) {
    if (!(term instanceof Literal literal)) {
      return term instanceof Variable variable ? variable.name() : null;
    }
    boolean isLong =
        literal.value() instanceof BigInteger number
            && number.bitLength() >= Integer.SIZE
            && number.bitLength() < Long.SIZE;
    return LIMITS.getOrDefault(term, isLong ? literal.value() + "L" : null);
  }

  private String text(Term term) {
    write(term, 0);
    return out.length() > LONGEST ? out.substring(0, LONGEST) + "..." : out.toString();
  }

  /** A Java string literal with this content. */
  public static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char unit = text.charAt(i);
      int escape = "\"\\\n\r\t".indexOf(unit);
      if (escape >= 0) {
        quoted.append('\\').append("\"\\nrt".charAt(escape));
      } else if (unit < ' ' || unit > '~') {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) unit));
      } else {
        quoted.append(unit);
      }
    }
    return quoted.append('"').toString();
  }

  private void write(Term term, int context) {
    if (out.length() > LONGEST) {
      return;
    }
    String name = names.apply(term);
    if (name != null) {
      group(isSource ? Precedence.of(name) : PRIMARY, context, () -> out.append(name));
    } else if (term instanceof Literal literal) {
      String text = literal(literal);
      group(text.startsWith("-") ? PREFIX : PRIMARY, context, () -> out.append(text));
    } else if (term instanceof Variable variable) {
      out.append(variable.name());
    } else if (term instanceof Application application) {
      application(application, context);
    } else {
      operation((Operation) term, context);
    }
  }

  private static String literal(Literal literal) {
    Object value = literal.value();
    if (value instanceof Literal.Identity identity) {
      return identity.source();
    } else if (value instanceof String text) {
      return quote(text);
    } else if (value instanceof BigDecimal decimal) {
      return decimal.toPlainString();
    } else if (value instanceof BigInteger || value instanceof Boolean) {
      return value.toString();
    }
    double number = ((Number) value).doubleValue();
    if (Double.isFinite(number)) {
      return value + (value instanceof Float ? "f" : "");
    }
    return (value instanceof Float ? "Float." : "Double.")
        + (Double.isNaN(number) ? "NaN" : number > 0 ? "POSITIVE_INFINITY" : "NEGATIVE_INFINITY");
  }

  private void application(Application term, int context) {
    String name = term.symbol().name();
    switch (term.symbol().notation()) {
      case TRANSPARENT -> write(term.argument(0), context);
      case STATIC_FIELD -> out.append(name);
      case STATIC_METHOD -> call(name, term.arguments());
      // An enclosing instance is named by its class alone, however deep the nesting.
      case FIELD -> (isEnclosingInstance(term) ? out : receiver(term.argument(0))).append(name);
      case METHOD -> method(term, name);
      case ELEMENT -> {
        write(term.argument(0), PRIMARY);
        out.append('[');
        write(term.argument(1), 0);
        out.append(']');
      }
      case TYPE_TEST ->
          group(
              COMPARISON,
              context,
              () -> {
                write(term.argument(0), SHIFT);
                out.append(" instanceof ").append(name);
              });
    }
  }

  private void operation(Operation term, int context) {
    List<Term> arguments = term.arguments();
    switch (term.op()) {
      case NOT -> negation(term.argument(0), context);
      case AND -> infix(arguments, "&&", AND, context);
      case OR -> infix(arguments, "||", OR, context);
      case IF -> group(CHOICE, context, () -> choice(term));
      case SAME, FLOAT_EQUAL -> equality(term, context);
      case LESS -> comparison(term, "<", ">", context);
      case AT_MOST -> comparison(term, "<=", ">=", context);
      case ADD, TEXT_CONCAT -> infix(arguments, "+", SUM, context);
      case SUBTRACT -> infix(arguments, "-", SUM, context);
      case MULTIPLY -> infix(arguments, "*", PRODUCT, context);
      case DIVIDE -> infix(arguments, "/", PRODUCT, context);
      case REMAINDER -> infix(arguments, "%", PRODUCT, context);
      case BIT_AND -> infix(arguments, "&", BIT_AND, context);
      case BIT_OR -> infix(arguments, "|", BIT_OR, context);
      case BIT_XOR -> infix(arguments, "^", BIT_XOR, context);
      case SHIFT_LEFT -> infix(arguments, "<<", SHIFT, context);
      case SHIFT_RIGHT -> infix(arguments, ">>", SHIFT, context);
      case NEGATE -> prefix("-", term.argument(0), context);
      case TO_BYTE -> prefix("(byte) ", term.argument(0), context);
      case TO_SHORT -> prefix("(short) ", term.argument(0), context);
      case TO_CHAR -> prefix("(char) ", term.argument(0), context);
      case TO_INT, TRUNCATE_TO_INT -> prefix("(int) ", term.argument(0), context);
      case TO_LONG, TRUNCATE_TO_LONG -> prefix("(long) ", term.argument(0), context);
      case TO_DECIMAL -> write(term.argument(0), context);
      case TO_FLOAT -> prefix("(float) ", term.argument(0), context);
      case TO_DOUBLE -> prefix("(double) ", term.argument(0), context);
      case TO_UNSIGNED_INT -> lowBits(term, Domain.UNSIGNED_INT, context);
      case TO_UNSIGNED_LONG -> lowBits(term, Domain.UNSIGNED_LONG, context);
      case TEXT_LENGTH -> method(term, "length");
      case TEXT_CHAR_AT -> method(term, "charAt");
      case TEXT_STARTS_WITH -> method(term, "startsWith");
      case TEXT_ENDS_WITH -> method(term, "endsWith");
      case TEXT_CONTAINS -> method(term, "contains");
      case TEXT_MATCHES -> method(term, "matches");
      case FORALL -> quantifier("forall", term, term.lastArgument());
      case OLD -> call("old", arguments);
    }
  }

  private void quantifier(String word, Operation term, Term body) {
    String index = String.valueOf(term.argument(0));
    out.append(word).append('(');
    write(term.argument(1), 0);
    out.append(", ");
    write(term.argument(2), 0);
    out.append(", ").append(index).append(" -> ");
    out.append(print(body, part -> part.equals(term.argument(0)) ? index : names.apply(part)))
        .append(')');
  }

  private void lowBits(Operation term, Domain domain, int context) {
    infix(List.of(term.argument(0), Terms.of(domain.max())), "&", BIT_AND, context);
  }

  private void choice(Operation term) {
    write(term.argument(0), OR);
    out.append(" ? ");
    write(term.argument(1), CHOICE);
    out.append(" : ");
    write(term.argument(2), CHOICE);
  }

  private void equality(Operation term, int context) {
    if (term.argument(0).sort() == Sort.TEXT) {
      method(term, "equals");
    } else {
      comparison(term, "==", "==", context);
    }
  }

  private void negation(Term inner, int context) {
    if (inner instanceof Operation test
        && (test.op() == Op.SAME || test.op() == Op.FLOAT_EQUAL)
        && test.argument(0).sort() != Sort.TEXT
        && names.apply(inner) == null) {
      comparison(test, "!=", "!=", context);
    } else if (inner instanceof Operation all
        && all.op() == Op.FORALL
        && names.apply(inner) == null) {
      quantifier("exists", all, Terms.not(all.lastArgument()));
    } else {
      prefix("!", inner, context);
    }
  }

  /** A constant goes on the right, as people write it. */
  private void comparison(Operation term, String operator, String mirrored, int context) {
    boolean mirror =
        term.argument(0) instanceof Literal && (isSource || !operator.equals(mirrored));
    Term left = term.argument(mirror ? 1 : 0);
    Term right = term.argument(mirror ? 0 : 1);
    String character = isSource && isCharacter(left) ? character(right) : null;
    group(
        COMPARISON,
        context,
        () -> {
          write(left, SHIFT);
          out.append(' ').append(mirror ? mirrored : operator).append(' ');
          write(character == null ? right : new Variable(character, Domain.CHAR), SHIFT);
        });
  }

  private void infix(List<Term> operands, String operator, int level, int context) {
    group(
        level,
        context,
        () -> {
          boolean first = true;
          for (Term operand : operands) {
            out.append(first ? "" : " " + operator + " ");
            write(operand, first ? level : level + 1);
            first = false;
          }
        });
  }

  private void prefix(String operator, Term operand, int context) {
    group(
        PREFIX,
        context,
        () -> {
          out.append(operator);
          write(operand, PRIMARY);
        });
  }

  private void method(Compound term, String name) {
    receiver(term.argument(0));
    call(name, term.arguments().stream().skip(1).toList());
  }

  private static boolean isEnclosingInstance(Term term) {
    return term instanceof Application read
        && read.symbol().name().endsWith(".this")
        && (isThis(read.argument(0)) || isEnclosingInstance(read.argument(0)));
  }

  private static boolean isThis(Term term) {
    return term instanceof Variable variable && variable.name().equals("this");
  }

  private StringBuilder receiver(Term receiver) {
    if (isThis(receiver)) {
      return out;
    }
    write(receiver, PRIMARY);
    return out.append('.');
  }

  private void call(String name, List<Term> arguments) {
    out.append(name).append('(');
    for (int i = 0; i < arguments.size(); i++) {
      out.append(i == 0 ? "" : ", ");
      write(arguments.get(i), 0);
    }
    out.append(')');
  }

  private void group(int level, int context, Runnable body) {
    out.append(level < context ? "(" : "");
    body.run();
    out.append(level < context ? ")" : "");
  }
}
