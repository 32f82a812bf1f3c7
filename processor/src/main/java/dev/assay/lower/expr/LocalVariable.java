package dev.assay.lower.expr;

import dev.assay.contract.model.RefinedType;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.LValue;
import dev.assay.lower.body.Locals;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.element.VariableElement;

/** A local variable or a parameter. */
record LocalVariable(Body body, VariableElement element, Locals.Local local) implements LValue {
  LocalVariable(Body body, VariableElement element) {
    this(body, element, body.locals.use(element, body.vocabulary.local(element)));
  }

  @Override
  public RefinedType type() {
    return local.type();
  }

  // [Var]  x is declared T  ==>  x : {v : T | v == x}
  @Override
  public Value read() {
    Object constant = element.getConstantValue();
    Term term = constant != null ? Terms.constant(constant) : local.variable();
    if (local.isAssignable()) {
      term = body.code.let(term);
      Terms.conjuncts(Shapes.holds(local.type().refinements(), term)).stream()
          .filter(Flows::isStable)
          .forEach(body.code::assume);
    }
    RefinedType inside = local.type().withRefinements(List.of());
    return new Value(
        term, element.asType(), inside, local.isAssignable() ? 0 : local.readOnlyDepth());
  }

  // [Assign]  x is declared T,  e : S,  S <: T  ==>  (x = e) : {v : T | v == e}
  @Override
  public Value write(Value given, TreeSite source) {
    Flows.Place place = Flows.Place.variable(Key.ASSIGNMENT, source, element);
    int depth = local.type().hasRefinedParts() ? 0 : local.readOnlyDepth();
    Value value = body.flows.assign(given.readOnlyTo(depth), element.asType(), local.type(), place);
    body.code.emit(new Statement.Assign(local.variable(), value.term()));
    return Value.of(
        value.term(), element.asType(), depth > 0 ? Inferred.erase(given.type()) : local.type(), 0);
  }
}
