package dev.assay.lower.expr;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.UnaryTree;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Value;
import dev.assay.lower.body.Wordings;
import dev.assay.summary.alias.Writes;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Java's unary and binary operators on primitives: promotion, wrap-around, division and shifts. */
record Operators(Body body, Patterns patterns, Writes writes, TreeSite site) {
  Value lower() {
    if (site.tree() instanceof UnaryTree tree) {
      return unary(tree);
    } else if (site.tree() instanceof BinaryTree tree) {
      return binary(tree);
    } else if (site.tree() instanceof JCTree.JCAssignOp tree) {
      return compoundAssignment(tree);
    }
    throw new UnsupportedOperationException(
        "expressions of the kind " + site.tree().getKind() + " are unknown");
  }

  private Value unary(UnaryTree tree) {
    TreeSite operand = site.at(tree.getExpression());
    TypeMirror java = Nodes.type(tree);
    return switch (tree.getKind()) {
      case LOGICAL_COMPLEMENT -> Value.of(Terms.not(body.expressions.condition(operand)), java);
      case PREFIX_INCREMENT, POSTFIX_INCREMENT -> step(operand, JCTree.Tag.PLUS);
      case PREFIX_DECREMENT, POSTFIX_DECREMENT -> step(operand, JCTree.Tag.MINUS);
      default -> {
        Term value = body.flows.convert(body.expressions.lower(operand), java).term();
        yield Value.of(
            switch (tree.getKind()) {
              case UNARY_MINUS -> wrapped(Terms.make(Op.NEGATE, value), body.domain(java));
              case BITWISE_COMPLEMENT -> Terms.subtract(Terms.of(-1), value);
              default -> value;
            },
            java);
      }
    };
  }

  private Value step(TreeSite operand, JCTree.Tag operator) {
    LValue place = body.expressions.locate(operand);
    Value before = place.read();
    Value one = Value.of(Terms.ONE, primitive(TypeKind.INT));
    Value after = store(place, before, apply(operator, before, one, site));
    return ((JCTree) site.tree()).getTag().isPostUnaryOp() ? before : after;
  }

  private Value compoundAssignment(JCTree.JCAssignOp tree) {
    LValue place = body.expressions.locate(site.at(tree.getVariable()));
    Value left = place.read();
    TreeSite rightSite = site.at(tree.getExpression());

    if (Nodes.isString(tree.operator.getReturnType())) {
      Concatenation text = new Concatenation(body, writes, site);
      text.add(left);
      text.add(body.expressions.lower(rightSite));
      return place.write(text.result(), site);
    }
    JCTree.Tag operator = tree.getTag().noAssignOp();
    return store(place, left, apply(operator, left, body.expressions.lower(rightSite), rightSite));
  }

  /** The result is cast back to the variable's type. */
  private Value store(LValue place, Value before, Value result) {
    TypeMirror own = body.java.types().unboxed(before.java(), result.java());
    return place.write(body.flows.convert(result, own), site);
  }

  private Value binary(BinaryTree tree) {
    TypeMirror java = Nodes.type(tree);
    TreeSite left = site.at(tree.getLeftOperand());
    TreeSite right = site.at(tree.getRightOperand());
    JCTree.Tag operator = ((JCTree) tree).getTag();
    if (Nodes.isString(java)) {
      return new Concatenation(body, writes, site).lower();
    } else if (operator == JCTree.Tag.AND || operator == JCTree.Tag.OR) {
      UnaryOperator<Term> sense = operator == JCTree.Tag.AND ? term -> term : Terms::not;
      Term first = sense.apply(body.expressions.condition(left));
      return Value.of(
          sense.apply(
              body.code.andThen(first, () -> sense.apply(body.expressions.condition(right)))),
          java);
    }
    Value first = body.expressions.lower(left);
    boolean isEquality = operator == JCTree.Tag.EQ || operator == JCTree.Tag.NE;
    if (first.isReference() && !(isEquality && !Nodes.type(right.tree()).getKind().isPrimitive())) {
      first = unboxed(first, Nodes.type(right.tree()));
    }
    Value second = body.expressions.lower(right);
    if (first.isReference()) {
      Term same = patterns.identical(first, left, second, right);
      return Value.of(operator == JCTree.Tag.EQ ? same : Terms.not(same), java);
    }
    return apply(operator, first, second, right);
  }

  private Value unboxed(Value value, TypeMirror other) {
    return body.flows.convert(value, body.java.types().unboxed(value.java(), other));
  }

  private Value apply(JCTree.Tag operator, Value first, Value second, TreeSite right) {
    Value left = unboxed(first, second.java());
    Value other = unboxed(second, left.java());
    if (left.term().sort() == Sort.BOOLEAN) {
      return Value.of(logical(operator, left.term(), other.term()), left.java());
    }
    boolean isShift =
        operator == JCTree.Tag.SL || operator == JCTree.Tag.SR || operator == JCTree.Tag.USR;
    TypeMirror promoted = promote(left.java(), isShift ? left.java() : other.java());
    Domain domain = body.domain(promoted);
    Term a = Terms.convert(left.term(), domain);
    if (isShift) {
      return Value.of(shift(operator, a, other.term(), domain), promoted);
    }
    Term b = Terms.convert(other.term(), domain);
    Term comparison = comparison(operator, a, b);
    if (comparison != null) {
      return Value.of(comparison, primitive(TypeKind.BOOLEAN));
    }
    return Value.of(
        switch (operator) {
          case PLUS -> wrapped(Terms.add(a, b), domain);
          case MINUS -> wrapped(Terms.subtract(a, b), domain);
          case MUL -> wrapped(Terms.make(Op.MULTIPLY, a, b), domain);
          case DIV -> wrapped(divide(Op.DIVIDE, a, b, right), domain);
          case MOD -> remainder(divide(Op.REMAINDER, a, b, right), domain);
          case BITAND -> Terms.make(Op.BIT_AND, a, b);
          case BITOR -> Terms.make(Op.BIT_OR, a, b);
          case BITXOR -> Terms.make(Op.BIT_XOR, a, b);
          default ->
              throw new UnsupportedOperationException("the operator " + operator + " is unknown");
        },
        promoted);
  }

  private static Term logical(JCTree.Tag operator, Term a, Term b) {
    return switch (operator) {
      case BITAND -> Terms.and(a, b);
      case BITOR -> Terms.or(a, b);
      case EQ -> Terms.same(a, b);
      default -> Terms.not(Terms.same(a, b));
    };
  }

  private static @Nullable Term comparison(JCTree.Tag operator, Term a, Term b) {
    return switch (operator) {
      case EQ -> Terms.equal(a, b);
      case NE -> Terms.not(Terms.equal(a, b));
      case LT -> Terms.less(a, b);
      case GT -> Terms.less(b, a);
      case LE -> Terms.atMost(a, b);
      case GE -> Terms.atMost(b, a);
      default -> null;
    };
  }

  private Term divide(Op op, Term a, Term b, TreeSite divisor) {
    if (a.sort() == Sort.INTEGER) {
      body.guard(Terms.not(Terms.same(b, Terms.ZERO)), Key.DIVISION, site, () -> nonZero(divisor));
    }
    return Terms.make(op, a, b);
  }

  private static Claim.Wording nonZero(TreeSite divisor) {
    return new Claim.Wording(Headline.ZERO_DIVISOR, Wordings.asOperand(divisor) + " != 0");
  }

  /** A remainder always fits, but its range is unknown to terms that allow for a zero divisor. */
  private Term remainder(Term exact, Domain domain) {
    return body.code.let(Terms.convert(exact, domain));
  }

  /** Only the low five or six bits of the distance count. */
  private Term shift(JCTree.Tag operator, Term value, Term distance, Domain domain) {
    boolean isLong = domain == Domain.LONG;
    Term bits =
        Terms.make(Op.BIT_AND, distance, Terms.of(isLong ? Long.SIZE - 1 : Integer.SIZE - 1));
    return switch (operator) {
      case SL -> wrapped(Terms.make(Op.SHIFT_LEFT, value, bits), domain);
      case SR -> Terms.make(Op.SHIFT_RIGHT, value, bits);
      default -> {
        Term unsigned = Terms.convert(value, isLong ? Domain.UNSIGNED_LONG : Domain.UNSIGNED_INT);
        yield Terms.convert(Terms.make(Op.SHIFT_RIGHT, unsigned, bits), domain);
      }
    };
  }

  private Term wrapped(Term exact, Domain domain) {
    if (exact.sort() != Sort.INTEGER || exact instanceof Literal) {
      return Terms.convert(exact, domain);
    }
    Variable result = IrBuilder.temporary(domain);
    body.code.emit(new Statement.Arithmetic(result, exact, site));
    return result;
  }

  private TypeMirror promote(TypeMirror one, TypeMirror other) {
    for (TypeKind wide : List.of(TypeKind.DOUBLE, TypeKind.FLOAT, TypeKind.LONG)) {
      if (one.getKind() == wide || other.getKind() == wide) {
        return primitive(wide);
      }
    }
    return primitive(TypeKind.INT);
  }

  private TypeMirror primitive(TypeKind kind) {
    return body.types.getPrimitiveType(kind);
  }
}
