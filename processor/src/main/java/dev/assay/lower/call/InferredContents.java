package dev.assay.lower.call;

import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Nodes;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ContentTypes;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** What a call puts in a local collection whose contents are inferred, and the entries it gives. */
record InferredContents(Invocation call, Arguments passed) {
  // [Put]  xs : C<{v | holds(xs, v)}>,  e supplies values of type S  ==>  xs.m(e) puts any S
  void put() {
    Value receiver = call.receiver;
    Body body = call.body;
    if (receiver == null || !body.locals.puts.contains(call.site.tree())) {
      return;
    }
    Map<Element, RefinedType> held = body.shapes.argumentsAs(receiver.type(), call.owner);
    for (Element variable : call.owner.getTypeParameters()) {
      RefinedType position = held.getOrDefault(variable, Shapes.TOP);
      for (int i = 0; i < passed.actuals.size(); i++) {
        TypeMirror parameter = call.method.getParameters().get(i).asType();
        if (variable.equals(TypeVariables.declaration(parameter))) {
          new ContentTypes(body).put(position, passed.actuals.get(i).term());
        } else if (TypeVariables.flowsIn(variable, parameter)) {
          new ContentTypes(body).putAny(position, supplied(i, parameter, variable));
        }
      }
    }
  }

  /** What is known of the values of a type variable that a container or a function supplies. */
  private List<Refinement> supplied(int index, TypeMirror parameter, Element variable) {
    RefinedType produced = passed.produced.get(index);
    if (produced != null) {
      return givesOnly(parameter, variable) ? produced.refinements() : List.of();
    }
    Value argument = passed.actuals.get(index);
    Instantiation found = new Instantiation(call.body.shapes);
    found.declare(List.of(variable));
    found.gather(parameter, argument.type(), argument.readOnlyDepth());
    RefinedType chosen = found.choice(variable);
    return chosen == null ? List.of() : Shapes.upper(chosen).refinements();
  }

  /** Whether a function type's result is the variable, which it supplies in no other way. */
  private boolean givesOnly(TypeMirror function, Element variable) {
    ExecutableElement method = call.body.java.functions().method(function).orElse(null);
    TypeElement type = Nodes.classOf(function);
    int position =
        method == null || type == null
            ? -1
            : type.getTypeParameters().indexOf(TypeVariables.declaration(method.getReturnType()));
    List<? extends TypeMirror> parts = RefinedType.partsOf(function);
    return position >= 0
        && variable.equals(
            TypeVariables.declaration(Shapes.upper(Shapes.plain(parts.get(position))).java()))
        && parts.stream().filter(part -> TypeVariables.flowsIn(variable, part)).count() == 1;
  }

  /** Nothing writes through the entries of such a map, so they have its keys and values. */
  Instantiation.Result result(Instantiation.Result general) {
    Value receiver = call.receiver;
    TypeMirror declared = call.method.getReturnType();
    if (receiver == null
        || !call.body.locals.collections.contains(receiver.term())
        || !call.isViewOf(receiver, DeclaredEffects.RECEIVER)
        || RefinedType.partsOf(declared).stream().allMatch(p -> RefinedType.partsOf(p).isEmpty())) {
      return general;
    }
    Map<Element, RefinedType> held = call.body.shapes.argumentsAs(receiver.type(), call.owner);
    return new Instantiation.Result(Shapes.substitute(RefinedType.plain(declared), held), 2);
  }
}
