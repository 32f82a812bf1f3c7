package dev.assay.lower;

import dev.assay.contract.RefinedType;
import dev.assay.contract.Refinement;
import dev.assay.source.Nodes;
import dev.assay.subtype.Shapes;
import dev.assay.usage.TypeVariables;
import java.util.List;
import javax.lang.model.element.ExecutableElement;

/** What passes {@code Stream.filter} or {@code Optional.filter} has passed its test. */
final class Filters {
  private Filters() {}

  static boolean isFilter(ExecutableElement method) {
    return TypeVariables.isReadOnlyView(Nodes.owner(method).asType())
        && (method.getSimpleName().contentEquals("filter")
            || method.getSimpleName().contentEquals("takeWhile"));
  }

  static Value refine(Invocation call, Arguments passed, Value result) {
    Functions function = passed.lastFunction();
    Refinement test = function != null && isFilter(call.method) ? function.asTest() : null;
    List<RefinedType> parts = Shapes.parts(result.type());
    if (test == null || parts.size() != 1) {
      return result;
    }
    RefinedType element = Shapes.adding(Shapes.upper(parts.get(0)), List.of(test));
    RefinedType type = new RefinedType(result.type().java(), List.of(), List.of(element));
    return Value.of(result.term(), result.java(), type, Math.max(1, result.free()));
  }
}
