package dev.assay.lower;

import com.sun.source.tree.BinaryTree;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** String concatenation, and the calls to {@code toString} that it makes. */
final class Concatenation {
  private final Body body;
  private final TreeSite site;
  private final List<Term> pieces = new ArrayList<>();
  private final List<Value> objects = new ArrayList<>();

  Concatenation(Body body, TreeSite site) {
    this.body = body;
    this.site = site;
  }

  static Value lower(Body body, TreeSite site) {
    if (Nodes.constant(site.tree()) instanceof String constant) {
      return Value.of(Terms.string(constant), Nodes.type(site.tree()));
    }
    Deque<TreeSite> operands = new ArrayDeque<>();
    TreeSite rest = site;
    while (rest.tree() instanceof BinaryTree sum && Nodes.isString(Nodes.type(sum))) {
      operands.push(rest.at(sum.getRightOperand()));
      rest = rest.at(sum.getLeftOperand());
    }
    operands.push(rest);
    Concatenation text = new Concatenation(body, site);
    operands.forEach(operand -> text.add(body.expressions.lower(operand)));
    return text.result();
  }

  void add(Value operand) {
    if (Nodes.isString(operand.java())) {
      Term string = operand.term();
      pieces.add(Terms.choose(Terms.isNull(string), Terms.ofText("null"), Terms.text(string)));
      return;
    }
    if (operand.term() instanceof Literal constant
        && !operand.isReference()
        && !constant.sort().isFloating()) {
      boolean isChar = operand.java().getKind() == TypeKind.CHAR;
      pieces.add(
          Terms.ofText(
              isChar
                  ? Character.toString(constant.integer().intValue())
                  : constant.value().toString()));
      return;
    }
    Term piece = body.code.choose(Domain.TEXT, null);
    pieces.add(piece);
    if (!operand.isReference()) {
      Term length = Terms.make(Op.TEXT_LENGTH, piece);
      boolean isChar = operand.java().getKind() == TypeKind.CHAR;
      body.code.assume(isChar ? Terms.same(length, Terms.ONE) : Terms.less(Terms.ZERO, length));
    } else if (print(body, operand, site)) {
      objects.add(operand);
    }
  }

  /** Compilers differ in whether each operand is printed at once or all are at the end. */
  Value result() {
    objects.forEach(operand -> print(body, operand, site));
    body.code.mayFault(site);
    Term string = body.code.choose(Domain.REFERENCE, site);
    Term text = Terms.make(Op.TEXT_CONCAT, pieces);
    body.code.assume(Terms.and(Terms.nonNull(string), Terms.same(Terms.text(string), text)));
    return Value.of(string, body.world.members.platform("java.lang.String").asType());
  }

  /** Calls {@code toString} on a value unless that is known to do nothing, and tells which. */
  static boolean print(Body body, Value value, TreeSite site) {
    if (body.world.writes.isInert(value.java()) || value.java().getKind() == TypeKind.ARRAY) {
      return false;
    }
    ExecutableElement toString =
        body.world.members.withoutParameters(value.java(), "toString", "java.lang.Object");
    body.code.when(
        Terms.nonNull(value.term()), () -> Invocation.implicit(body, toString, value, site));
    return true;
  }
}
