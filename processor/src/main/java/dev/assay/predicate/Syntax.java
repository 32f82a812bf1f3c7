package dev.assay.predicate;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A parsed predicate, before names have meanings. */
sealed interface Syntax {
  /** The token that an error points at. */
  Token token();

  /** A literal, a name or an alias's element. */
  record Leaf(Token token) implements Syntax {}

  record Select(Token token, Syntax target) implements Syntax {}

  record Call(Token token, @Nullable Syntax target, List<Syntax> arguments) implements Syntax {}

  record Index(Token token, Syntax array, Syntax index) implements Syntax {}

  record Unary(Token token, Syntax operand) implements Syntax {}

  record Binary(Token token, Syntax left, Syntax right) implements Syntax {}

  /** A run of {@code &&}, or of {@code ||}. */
  record Junction(Token token, boolean isAnd, List<Syntax> operands) implements Syntax {}

  /** One ordering or several, as in {@code 0 <= i < n}. */
  record Chain(Token token, Syntax first, List<Link> links) implements Syntax {}

  /** A comparison in a chain, with the operand on its right. */
  record Link(Token operator, Syntax operand) {}

  record Choice(Token token, Syntax condition, Syntax then, Syntax otherwise) implements Syntax {}

  /** {@code forall} or {@code exists}. */
  record Quantified(Token token, Syntax from, Syntax to, Token index, Syntax body)
      implements Syntax {}

  record Cast(Token token, String type, Syntax operand) implements Syntax {}

  record TypeTest(Token token, Syntax operand, String type) implements Syntax {}
}
