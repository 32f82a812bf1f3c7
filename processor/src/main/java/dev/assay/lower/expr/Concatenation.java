package dev.assay.lower.expr;

import com.sun.source.tree.BinaryTree;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.summary.alias.Writes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;

/** String concatenation, and the calls to {@code toString} that it makes. */
final class Concatenation {
  private final Body body;
  private final Writes writes;
  private final TreeSite site;
  private final List<Term> pieces = new ArrayList<>();
  private final List<Value> objects = new ArrayList<>();

  Concatenation(Body body, Writes writes, TreeSite site) {
    this.body = body;
    this.writes = writes;
    this.site = site;
  }

  Value lower() {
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

    operands.forEach(operand -> add(body.expressions.lower(operand)));
    return result();
  }

  void add(Value operand) {
    if (Nodes.isString(operand.java())) {
      Term string = operand.term();
      pieces.add(Terms.choose(Terms.isNull(string), Terms.ofText("null"), Terms.text(string)));
      return;
    }
    boolean isChar = operand.java().getKind() == TypeKind.CHAR;
    if (operand.term() instanceof Literal constant
        && !operand.isReference()
        && !constant.sort().isFloating()) {
      Object printed =
          isChar ? Character.toString(constant.integer().intValue()) : constant.value();
      pieces.add(Terms.ofText(printed.toString()));
      return;
    }
    Term piece = body.code.choose(Domain.TEXT);
    pieces.add(piece);
    if (!operand.isReference()) {
      Term length = Terms.make(Op.TEXT_LENGTH, piece);

      body.code.assume(isChar ? Terms.same(length, Terms.ONE) : Terms.less(Terms.ZERO, length));
    } else if (print(operand)) {
      objects.add(operand);
    }
  }

  /** Compilers differ in whether each operand is printed at once or all are at the end. */
  Value result() {
    objects.forEach(operand -> print(operand));
    body.code.mayFault(site);
    Term string = body.code.choose(Domain.REFERENCE, site);
    Term text = Terms.make(Op.TEXT_CONCAT, pieces);
    body.code.assume(Terms.and(Terms.nonNull(string), Terms.same(Terms.text(string), text)));
    return Value.of(string, body.java.types().platform("java.lang.String").asType());
  }

  /** Calls {@code toString} on a value unless that is known to do nothing, and tells which. */
  private boolean print(Value value) {
    if (writes.isInert(value.java()) || value.java().getKind() == TypeKind.ARRAY) {
      return false;
    }
    ExecutableElement toString = body.java.implicitCalls().toStringOf(value.java());
    body.code.when(Terms.nonNull(value.term()), () -> body.calls.implicit(toString, value, site));
    return true;
  }
}
