package dev.assay.java;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** The calls that Java makes where the source shows none. Record patterns call the accessors. */
public record ImplicitCalls(JavaTypes types, Members members) {
  /** What a for-each loop calls on an {@code Iterable}. */
  public ExecutableElement iterator(TypeMirror iterable) {
    return method(iterable, "iterator", "java.lang.Iterable");
  }

  /** What a for-each loop calls on its iterator in each round. */
  public List<ExecutableElement> advance(TypeMirror iterator) {
    return List.of(
        method(iterator, "hasNext", "java.util.Iterator"),
        method(iterator, "next", "java.util.Iterator"));
  }

  /** What a {@code try} statement calls on a resource. */
  public ExecutableElement close(TypeMirror resource) {
    return method(resource, "close", "java.lang.AutoCloseable");
  }

  /** What string conversion calls on an object. */
  public ExecutableElement toStringOf(TypeMirror value) {
    return method(value, "toString", "java.lang.Object");
  }

  /**
   * The operands that a {@code +} or {@code +=} converts by a {@code toString} that is not a box's.
   */
  public List<ExpressionTree> printedOperands(Tree tree) {
    List<ExpressionTree> operands;
    if (tree instanceof BinaryTree sum && tree.getKind() == Tree.Kind.PLUS) {
      operands = List.of(sum.getLeftOperand(), sum.getRightOperand());
    } else if (tree instanceof CompoundAssignmentTree sum
        && tree.getKind() == Tree.Kind.PLUS_ASSIGNMENT) {
      operands = List.of(sum.getVariable(), sum.getExpression());
    } else {
      return List.of();
    }
    return operands.stream().filter(operand -> isPrinted(Nodes.type(operand))).toList();
  }

  private boolean isPrinted(@Nullable TypeMirror operand) {
    if (operand == null || operand.getKind().isPrimitive()) {
      return operand == null;
    }
    String name = types.erasedName(operand);
    return !name.equals("java.lang.String") && !ValueClasses.isBox(name);
  }

  private ExecutableElement method(TypeMirror receiver, String name, String declarer) {
    return members
        .withoutParameters(receiver, name)
        .or(() -> members.withoutParameters(types.platform(declarer).asType(), name))
        .orElseThrow();
  }
}
