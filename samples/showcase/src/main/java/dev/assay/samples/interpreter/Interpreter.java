package dev.assay.samples.interpreter;

import dev.assay.qual.Proof;
import dev.assay.qual.Pure;
import dev.assay.qual.Total;

/** Evaluates expressions. Each method ends, returns normally and has no effect, on any input. */
public final class Interpreter {
  private Interpreter() {}

  /** An expression over integers. */
  public sealed interface Expression {}

  /** A constant. */
  public record Literal(int value) implements Expression {}

  /** The value bound to a name by an enclosing {@link Let}. */
  public record Variable(String name) implements Expression {}

  /** An operator between two operands. */
  public record Binary(Operator operator, Expression left, Expression right)
      implements Expression {}

  /** The body, with the name bound to the value. */
  public record Let(String name, Expression value, Expression body) implements Expression {}

  /** The first branch if the condition is not zero, and otherwise the second. */
  public record If(Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  /** Each works as in Java; a comparison gives 1 or 0. */
  public enum Operator {
    PLUS,
    MINUS,
    TIMES,
    DIVIDE,
    LESS
  }

  /** What evaluation gives in place of throwing. */
  public sealed interface Result {}

  /** A successful result. */
  public record Value(int number) implements Result {}

  /** An unsuccessful one. */
  public record Failure(String reason) implements Result {}

  private sealed interface Scope {}

  private record Empty() implements Scope {}

  private record Binding(String name, Value value, Scope outer) implements Scope {}

  @Pure
  @Total
  public static Result evaluate(Expression expression) {
    return evaluate(expression, new Empty());
  }

  @Pure
  @Total
  private static Result evaluate(Expression expression, Scope scope) {
    if (expression instanceof Literal literal) {
      return new Value(literal.value());
    } else if (expression instanceof Variable variable) {
      return lookUp(variable.name(), scope);
    } else if (expression instanceof Binary binary) {
      return combine(
          binary.operator(), evaluate(binary.left(), scope), evaluate(binary.right(), scope));
    } else if (expression instanceof Let let) {
      Result bound = evaluate(let.value(), scope);
      return bound instanceof Value value
          ? evaluate(let.body(), new Binding(let.name(), value, scope))
          : bound;
    } else if (expression instanceof If choice) {
      Result condition = evaluate(choice.condition(), scope);
      return condition instanceof Value value
          ? evaluate(value.number() != 0 ? choice.then() : choice.otherwise(), scope)
          : condition;
    }
    throw Proof.unreachable();
  }

  @Pure
  @Total
  private static Result lookUp(String name, Scope scope) {
    if (scope instanceof Binding binding) {
      return binding.name().equals(name) ? binding.value() : lookUp(name, binding.outer());
    }
    return new Failure(name + " is not defined");
  }

  @Pure
  @Total
  private static Result combine(Operator operator, Result left, Result right) {
    if (!(left instanceof Value first)) {
      return left;
    }
    if (!(right instanceof Value second)) {
      return right;
    }
    int a = first.number();
    int b = second.number();
    return switch (operator) {
      case PLUS -> new Value(a + b);
      case MINUS -> new Value(a - b);
      case TIMES -> new Value(a * b);
      case DIVIDE -> b == 0 ? new Failure("division by zero") : new Value(a / b);
      case LESS -> new Value(a < b ? 1 : 0);
    };
  }
}
