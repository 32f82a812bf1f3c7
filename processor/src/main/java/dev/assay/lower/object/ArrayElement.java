package dev.assay.lower.object;

import com.sun.source.tree.ArrayAccessTree;
import dev.assay.contract.model.RefinedType;
import dev.assay.core.Claim;
import dev.assay.finding.Half;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ElementTypes;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Value;
import dev.assay.lower.body.Wordings;
import dev.assay.typesystem.Shapes;
import java.util.Set;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** An element of an array. */
public final class ArrayElement implements LValue {

  private final Body body;
  private final Packing packing;
  private final Value array;
  private final Term index;
  private final TreeSite site;
  private final TypeMirror java;
  private boolean isInBounds;

  public ArrayElement(Body body, Packing packing, Value array, Term index, TreeSite site) {
    this.body = body;
    this.packing = packing;
    this.array = array;
    this.index = index;
    this.site = site;
    this.java = Nodes.type(site.tree());
  }

  /** The element at an index that is known to be in bounds. */
  public static Value at(Body body, Value array, Term index, TypeMirror java) {
    Term term = body.code.let(place(body.domain(java), array, index));
    RefinedType type = component(body.shapes, array, java);
    ElementTypes types = new ElementTypes(body);
    if (types.isUnfilled(array.term())) {
      body.code.assume(types.holds(array.term(), type, term));
    } else {
      body.flows.assumeType(term, type);
    }
    return Value.of(term, java, type, array.innerDepth());
  }

  private static RefinedType component(Shapes shapes, Value array, TypeMirror java) {
    RefinedType type = shapes.bounded(array.type());
    return type.java().getKind() == TypeKind.ARRAY && type.hasRefinedParts()
        ? type.parts().get(0)
        : Shapes.plain(java);
  }

  private static Application place(Domain domain, Value array, Term index) {
    return (Application) Terms.apply(Symbol.element(domain), array.term(), index);
  }

  @Override
  public RefinedType type() {
    return array.readOnlyDepth() > 0 ? Shapes.plain(java) : component(body.shapes, array, java);
  }

  // [Array-Read]  a : T[],  |- 0 <= i < a.length  ==>  a[i] : T
  @Override
  public Value read() {
    checkBounds();
    return at(body, array, index, java);
  }

  // [Array-Write]  a : T[],  |- 0 <= i < a.length,  e : S,  S <: T  ==>  a[i] = e ok
  @Override
  public Value write(Value given, TreeSite source) {
    Value value = body.flows.convert(given, java);
    checkBounds();

    RefinedType type = type();
    body.flows.assign(value, java, type, target(Key.ASSIGNMENT, source));
    if (value.isReference()) {
      body.code.mayFault(site);
    }
    packing.owned().unpackBefore(site);
    body.code.write(place(body.domain(java), array, index), value.term());
    new Frames(body).afterWriteTo(body.type);
    packing.afterStoring(value, source);
    return Value.of(value.term(), java, type, 0);
  }

  public static Flows.Place target(Key key, TreeSite source) {
    return new Flows.Place(key, source, "this value", "the array's elements");
  }

  private void checkBounds() {
    if (isInBounds) {
      return;
    }
    isInBounds = true;
    body.code.dereference(array.term());
    Term length = Terms.arrayLength(array.term());
    Set<Half> hidden = body.environment.suppressedHalves(Key.INDEX, site.path());
    if (hidden.size() == 1 && body.checksSafety) {
      body.code.survive(
          hidden.contains(Half.LOWER)
              ? Terms.atMost(Terms.ZERO, index)
              : Terms.less(index, length));
    }
    Term within = Terms.isIndex(index, length);
    body.guard(within, Key.INDEX, site, this::wording);
  }

  private Claim.Wording wording() {
    ArrayAccessTree access = (ArrayAccessTree) site.tree();
    String name = site.at(access.getExpression()).operandText();
    TreeSite at = site.at(access.getIndex());
    String length = Printer.asSource(Terms.arrayLength(new Variable(name, Domain.REFERENCE)));
    if (Nodes.constant(Nodes.bare(at.tree())) instanceof Integer constant && constant >= 0) {
      return new Claim.Wording(
          Headline.tooShort(name, at.operandText()), length + " > " + Wordings.asOperand(at));
    }
    return new Claim.Wording(
        Headline.outside(at.operandText(), name),
        "0 <= " + Wordings.asOperand(at) + " < " + length);
  }
}
