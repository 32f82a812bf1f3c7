package dev.assay.predicate;

import dev.assay.predicate.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A predicate's text that has been parsed. It has a meaning only in a {@link Context}. */
public final class Expression {
  final String source;
  final @Nullable String binder;
  final Syntax syntax;
  private final List<Token> tokens;

  private Expression(String text) {
    List<Token> all = Lexer.tokens(text);
    boolean hasBinder = all.size() > 2 && all.get(0).kind() == Kind.NAME && all.get(1).is("->");
    this.source = text;
    this.binder = hasBinder ? all.get(0).text() : null;
    this.tokens = all.subList(hasBinder ? 2 : 0, all.size());
    this.syntax = Parser.parse(text, all, hasBinder ? 2 : 0);
  }

  /** Parses a text, or throws {@link PredicateException}. */
  public static Expression parse(String text) {
    checkLength(text);
    return new Expression(text);
  }

  private static void checkLength(CharSequence text) {
    if (text.length() > Limits.LENGTH) {
      throw new PredicateException("the predicate is longer than " + Limits.LENGTH + " characters");
    }
  }

  /** The names of the alias's elements that it holds in braces. */
  public List<String> elements() {
    return tokens.stream().filter(token -> token.kind() == Kind.ELEMENT).map(Token::text).toList();
  }

  /** The tokens that start a name: not members, methods or operators. */
  List<Token> roots() {
    List<Token> roots = new ArrayList<>();
    for (int i = 0; i + 1 < tokens.size(); i++) {
      Token token = tokens.get(i);
      if (token.kind() == Kind.NAME
          && (i == 0 || !tokens.get(i - 1).is("."))
          && !tokens.get(i + 1).is("(")) {
        roots.add(token);
      }
    }
    return roots;
  }

  /** Whether it can stand as an operand without brackets. */
  boolean isTight() {
    return syntax instanceof Syntax.Leaf
        || syntax instanceof Syntax.Select
        || syntax instanceof Syntax.Call
        || syntax instanceof Syntax.Index;
  }

  /** Whether an operator beside the token binds tighter than a sum put in its place would. */
  boolean isSqueezed(Token token) {
    int index = tokens.indexOf(token);
    return (index > 0 && bindsTightly(tokens.get(index - 1)))
        || (index + 1 < tokens.size()
            && bindsTightly(tokens.get(index + 1))
            && !tokens.get(index + 1).is("-"));
  }

  private static boolean bindsTightly(Token token) {
    return token.kind() == Kind.OPERATOR && "*/%-~!.[".contains(token.text());
  }

  boolean isArithmetic() {
    return syntax instanceof Syntax.Binary && "+-*/%".contains(syntax.token().text());
  }

  /** The text on one line, with each token for which {@code rule} gives a text replaced. */
  String rewritten(Function<Token, @Nullable String> rule) {
    StringBuilder out = new StringBuilder();
    int end = source.length();
    for (Token token : tokens) {
      if (token.kind() == Kind.END) {
        break;
      }
      String replacement = rule.apply(token);
      out.append(token.start() > end ? " " : "");
      out.append(replacement != null ? replacement : token.writtenIn(source));
      end = token.end();
      checkLength(out);
    }
    return out.toString();
  }
}
