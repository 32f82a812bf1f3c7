package dev.assay.lower.call;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.finding.Key;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.ArrayElement;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The JDK's methods that write to an array only what it or another argument already holds. */
final class ArrayWrites {
  private ArrayWrites() {}

  /** Checks what the call stores in this argument, and tells whether it is such a call. */
  static boolean check(Invocation call, List<Value> arguments, int index, Flows.Place place) {
    Value array = arguments.get(index);
    if (array.type().java().getKind() != TypeKind.ARRAY || !array.type().hasRefinedParts()) {
      return false;
    }
    Flows flows = call.body.flows;
    RefinedType element = Shapes.binding(array.type(), array.readOnlyDepth()).parts().get(0);
    switch (call.owner.getQualifiedName() + "." + call.method.getSimpleName() + index) {
      case "java.util.Arrays.sort0",
          "java.util.Arrays.parallelSort0",
          "java.lang.System.arraycopy0" -> {
        boolean isCopy = arguments.size() == 5 && !call.isInert(element.java());
        if (isCopy) {
          // The copy shares what the elements hold, whatever its own type says of them.
          flows.checkInside(
              array.readOnlyTo(1), Shapes.eraseLevels(arguments.get(2).type(), 1, 1), place);
        }
        return arguments.size() == 5 || TypeVariables.declaration(componentOfFirst(call)) == null;
      }
      case "java.util.Arrays.fill0" -> {
        int last = arguments.size() - 1;
        Flows.Place value = ArrayElement.target(Key.ARGUMENT, call.arguments.get(last).site());
        flows.assign(arguments.get(last), element.java(), element, value);
        return true;
      }
      case "java.lang.System.arraycopy2" -> {
        RefinedType wanted = Shapes.containing(array.type().java(), element);
        flows.checkInside(arguments.get(0).readOnlyTo(1), wanted, place);
        return true;
      }
      default -> {
        return false;
      }
    }
  }

  private static TypeMirror componentOfFirst(Invocation call) {
    return ((ArrayType) call.method.getParameters().get(0).asType()).getComponentType();
  }
}
