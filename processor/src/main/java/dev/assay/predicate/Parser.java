package dev.assay.predicate;

import dev.assay.predicate.Token.Kind;
import dev.assay.qual.NonEmpty;
import dev.assay.qual.NonNegative;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Parses tokens by precedence climbing. */
final class Parser {
  private static final int CHOICE = 1;
  private static final int IMPLICATION = 2;
  private static final int OR = 3;
  private static final int AND = 4;
  private static final int BIT_OR = 5;
  private static final int BIT_XOR = 6;
  private static final int BIT_AND = 7;
  private static final int EQUALITY = 8;
  private static final int ORDERING = 9;
  private static final int SHIFT = 10;
  private static final int SUM = 11;
  private static final int PRODUCT = 12;
  private static final int PREFIX = 13;

  private static final Set<String> FORBIDDEN_WORDS = Set.of("new", "switch", "super", "class");

  private final String text;
  private final Token @NonEmpty [] tokens;
  private @NonNegative int at;
  private int depth;

  private Parser(String text, Token @NonEmpty [] tokens, @NonNegative int start) {
    this.text = text;
    this.tokens = tokens;
    this.at = start;
  }

  /** Parses all the tokens from {@code start} on. */
  static Syntax parse(String text, @NonEmpty List<Token> tokens, @NonNegative int start) {
    Parser parser = new Parser(text, tokens.toArray(new Token[0]), start);
    if (parser.peek(0).kind() == Kind.END) {
      throw parser.error("the predicate is empty");
    }
    Syntax whole = parser.expression(CHOICE);
    if (parser.peek(0).kind() != Kind.END) {
      throw parser.expected("an operator");
    }
    return whole;
  }

  private static int precedence(Token token) {
    if (token.kind() != Kind.OPERATOR && token.kind() != Kind.NAME) {
      return 0;
    }
    return switch (token.text()) {
      case "?" -> CHOICE;
      case "==>" -> IMPLICATION;
      case "||", "or" -> OR;
      case "&&", "and" -> AND;
      case "|" -> BIT_OR;
      case "^" -> BIT_XOR;
      case "&" -> BIT_AND;
      case "==", "!=" -> EQUALITY;
      case "<", "<=", ">", ">=", "instanceof" -> ORDERING;
      case "<<", ">>", ">>>" -> SHIFT;
      case "+", "-" -> SUM;
      case "*", "/", "%" -> PRODUCT;
      default -> 0;
    };
  }

  private Syntax expression(int weakest) {
    int outer = depth;
    deepen();
    Syntax left = prefix();
    while (precedence(peek(0)) >= weakest) {
      deepen();
      left = infix(left, precedence(peek(0)));
    }
    depth = outer;
    return left;
  }

  private void deepen() {
    if (++depth > Limits.NESTING) {
      throw error("the predicate is nested more than " + Limits.NESTING + " deep");
    }
  }

  private Syntax infix(Syntax left, int level) {
    Token operator = peek(0);
    if (accept("instanceof")) {
      return new Syntax.TypeTest(peek(0), left, type());
    } else if (accept("?")) {
      Syntax then = expression(CHOICE);
      expect(":");
      return new Syntax.Choice(operator, left, then, expression(CHOICE));
    } else if (level != OR && level != AND && level != ORDERING) {
      at++;
      return new Syntax.Binary(
          operator, left, expression(level == IMPLICATION ? level : level + 1));
    }
    List<Syntax.Link> links = new ArrayList<>();
    List<Syntax> operands = new ArrayList<>(List.of(left));
    while (precedence(peek(0)) == level && !peek(0).is("instanceof")) {
      Syntax.Link link = new Syntax.Link(take(), expression(level + 1));
      links.add(link);
      operands.add(link.operand());
    }
    return level == ORDERING
        ? new Syntax.Chain(operator, left, links)
        : new Syntax.Junction(operator, level == AND, operands);
  }

  private Syntax prefix() {
    Token first = peek(0);
    if (first.is("not") && (startsOperand(peek(1)) || peek(1).is("-"))) {
      return new Syntax.Unary(take(), expression(BIT_OR));
    } else if (first.is("!") || first.is("-") || first.is("+") || first.is("~")) {
      return new Syntax.Unary(take(), expression(PREFIX));
    } else if (first.is("(") && isCast()) {
      at++;
      Token place = peek(0);
      String type = type();
      expect(")");
      return new Syntax.Cast(place, type, expression(PREFIX));
    }
    return postfix(primary());
  }

  private static boolean startsOperand(Token token) {
    return token.kind() == Kind.OPERATOR
        ? token.is("(") || token.is("!") || token.is("~")
        : token.kind() != Kind.END && precedence(token) == 0;
  }

  private boolean isCast() {
    if (peek(1).kind() != Kind.NAME || peek(1).is("not")) {
      return false;
    }
    int ahead = 2;
    while ((peek(ahead).is(".") && peek(ahead + 1).kind() == Kind.NAME)
        || (peek(ahead).is("[") && peek(ahead + 1).is("]"))) {
      ahead += 2;
    }
    return peek(ahead).is(")")
        && (BasicType.named(peek(1).text()).isPresent() || startsOperand(peek(ahead + 1)));
  }

  /** A type's name. Wildcard arguments say nothing, and are dropped. */
  private String type() {
    StringBuilder name = new StringBuilder(name().text());
    while (accept(".")) {
      name.append('.').append(name().text());
    }
    if (peek(0).is("<") && peek(1).is("?")) {
      do {
        at++;
        expect("?");
      } while (peek(0).is(","));
      expect(">");
    }
    while (accept("[")) {
      expect("]");
      deepen();
      name.append("[]");
    }
    return name.toString();
  }

  private Syntax primary() {
    if (accept("(")) {
      Syntax inner = expression(CHOICE);
      expect(")");
      return inner;
    }
    Token first = peek(0);
    if (first.kind() == Kind.OPERATOR || first.kind() == Kind.END || first.is("instanceof")) {
      throw expected("a value");
    }
    return first.kind() == Kind.NAME ? member(null) : new Syntax.Leaf(take());
  }

  private Syntax postfix(Syntax primary) {
    Syntax result = primary;
    while (peek(0).is(".") || peek(0).is("[")) {
      deepen();
      Token operator = take();
      if (operator.is(".")) {
        result = member(result);
      } else {
        result = new Syntax.Index(operator, result, expression(CHOICE));
        expect("]");
      }
    }
    return result;
  }

  private Syntax member(@Nullable Syntax target) {
    Token name = name();
    if (!accept("(")) {
      return target == null ? new Syntax.Leaf(name) : new Syntax.Select(name, target);
    }
    List<Syntax> arguments = new ArrayList<>();
    if (!accept(")")) {
      do {
        if (target == null && (name.is("forall") || name.is("exists")) && peek(1).is("->")) {
          return quantified(name, arguments);
        }
        arguments.add(expression(CHOICE));
      } while (accept(","));
      expect(")");
    }
    return new Syntax.Call(name, target, arguments);
  }

  private Syntax quantified(Token word, List<Syntax> ends) {
    if (ends.size() != 2) {
      throw error("write " + word.text() + "(from, to, i -> condition)");
    }
    if (peek(0).is("_") || peek(0).is("this") || NameResolution.LITERALS.contains(peek(0).text())) {
      throw expected("a name for the index");
    }
    Token index = name();
    expect("->");
    Syntax body = expression(CHOICE);
    expect(")");
    return new Syntax.Quantified(word, ends.get(0), ends.get(1), index, body);
  }

  private Token name() {
    if (peek(0).kind() != Kind.NAME) {
      throw expected("a name");
    } else if (FORBIDDEN_WORDS.contains(peek(0).text())) {
      throw error("a predicate cannot use " + peek(0).text());
    }
    return take();
  }

  private Token peek(@NonNegative int ahead) {
    return tokens[Math.min(at + ahead, tokens.length - 1)];
  }

  private Token take() {
    Token token = peek(0);
    at++;
    return token;
  }

  private boolean accept(String word) {
    boolean found = peek(0).is(word);
    at += found ? 1 : 0;
    return found;
  }

  private void expect(String word) {
    if (!accept(word)) {
      throw expected(word);
    }
  }

  private PredicateException expected(String what) {
    Token found = peek(0);
    if (found.is("=")) {
      return error(
          peek(1).is(">") || peek(1).is("<")
              ? "="
                  + peek(1).text()
                  + " is not an operator; write >= or <= to compare, ==> to imply"
              : "a predicate cannot assign; did you mean ==?");
    } else if (found.is("++") || found.is("--")) {
      return error("a predicate cannot change a variable with " + found.text());
    } else if (found.is("->")) {
      return error("-> only follows the subject's name, as in x -> x > 0; write ==> to imply");
    }
    return error(
        "expected "
            + what
            + (found.kind() == Kind.END
                ? ", but the predicate ends"
                : ", but found " + found.writtenIn(text)));
  }

  private PredicateException error(String message) {
    return new PredicateException(message).at(text, peek(0).start());
  }
}
