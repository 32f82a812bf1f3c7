package dev.assay.lower;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.typesystem.Shapes;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** An element of an array. */
final class ArrayElement implements LValues.Place {
  private final Body body;
  private final Value array;
  private final Term index;
  private final TreeSite site;
  private final TypeMirror java;
  private boolean isInBounds;

  ArrayElement(Body body, Value array, Term index, TreeSite site) {
    this(body, array, index, site, Nodes.type(site.tree()));
  }

  private ArrayElement(Body body, Value array, Term index, TreeSite site, TypeMirror java) {
    this.body = body;
    this.array = array;
    this.index = index;
    this.site = site;
    this.java = java;
  }

  /** The element at an index that is known to be in bounds. */
  static Value at(Body body, Value array, Term index, TreeSite site) {
    TypeMirror component =
        ((ArrayType) body.world.members.erasure(array.java())).getComponentType();
    if (array.java() instanceof ArrayType exact) {
      component = exact.getComponentType();
    }
    ArrayElement element = new ArrayElement(body, array, index, site, component);
    element.isInBounds = true;
    return element.read();
  }

  @Override
  public RefinedType type() {
    return array.free() > 0 ? Shapes.plain(java) : component();
  }

  private RefinedType component() {
    RefinedType type = body.world.shapes.bounded(array.type());
    return type.java().getKind() == TypeKind.ARRAY && type.hasRefinedParts()
        ? type.parts().get(0)
        : Shapes.plain(java);
  }

  private Application place() {
    return (Application) Terms.apply(Symbol.element(body.domain(java)), array.term(), index);
  }

  @Override
  public Value read() {
    checkBounds();
    Term term = body.code.let(place());
    RefinedType type = component();
    body.flows.assumeType(term, type);
    return Value.of(term, java, type, Math.max(0, array.free() - 1));
  }

  @Override
  public Value write(Value given, TreeSite source) {
    Value value = body.flows.convert(given, java);
    checkBounds();
    Flows.Place target =
        new Flows.Place(Key.ASSIGNMENT, source, "this value", "the array's elements", "");
    RefinedType type = type();
    body.flows.assign(value, java, type, target);
    if (value.isReference()) {
      body.code.mayFault(site);
    }
    Frames frames = new Frames(body);
    frames.beforeChanging(array);
    body.code.emit(new Statement.Write(place(), value.term()));
    frames.afterWriteTo(body.type);
    new Exposure(body).afterStoring(value, source);
    return Value.of(value.term(), java, type, 0);
  }

  private void checkBounds() {
    if (isInBounds) {
      return;
    }
    isInBounds = true;
    body.code.survive(Terms.nonNull(array.term()));
    Term within =
        Terms.and(
            Terms.atMost(Terms.ZERO, index), Terms.less(index, Terms.arrayLength(array.term())));
    body.guard(within, Key.INDEX, site, this::wording);
  }

  private Claim.Wording wording() {
    ArrayAccessTree access = (ArrayAccessTree) site.tree();
    String name = site.at(access.getExpression()).text();
    Tree indexTree = Nodes.bare(access.getIndex());
    String at = site.at(indexTree).text();
    boolean isLoose = indexTree instanceof ConditionalExpressionTree || at.matches(".*[&|^=].*");
    String required = "0 <= " + (isLoose ? "(" + at + ")" : at) + " < " + name + ".length";
    return new Claim.Wording("this index", "the bounds of " + name, required);
  }
}
