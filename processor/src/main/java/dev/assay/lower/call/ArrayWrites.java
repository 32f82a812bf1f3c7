package dev.assay.lower.call;

import dev.assay.contract.check.SharedState;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.RefinedType;
import dev.assay.finding.Key;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.ArrayElement;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.type.TypeKind;

/** Library methods that write to an array only what it or another argument already holds. */
final class ArrayWrites {
  private ArrayWrites() {}

  /** Checks what the call stores in or from this argument, and tells whether it is such a call. */
  static boolean check(Invocation call, List<Value> arguments, int index, Flows.Place place) {
    Value array = arguments.get(index);
    if (array.type().java().getKind() != TypeKind.ARRAY
        || !array.type().hasRefinedParts()
        || call.isPacked) {
      return false;
    }
    SharedState.Stored stored = call.body.contracts.sharing().stored(call.method).orElse(null);
    List<Integer> targets = call.declared.map(DeclaredEffects::modifies).orElse(List.of());
    if (stored == null || targets.size() != 1 || targets.contains(DeclaredEffects.RECEIVER)) {
      return false;
    }
    Flows flows = call.body.flows;
    RefinedType element = Shapes.binding(array.type(), array.readOnlyDepth()).parts().get(0);
    if (targets.contains(index)) {
      for (int value : stored.values()) {
        Flows.Place target = ArrayElement.target(Key.ARGUMENT, call.arguments.get(value).site());
        flows.assign(arguments.get(value), element.java(), element, target);
      }
      RefinedType wanted = Shapes.containing(array.type().java(), element);
      stored
          .elementsOf()
          .forEach(source -> flows.checkInside(arguments.get(source).readOnlyTo(1), wanted, place));
      return true;
    }
    boolean isSource = stored.elementsOf().contains(index);
    if (isSource && !call.isInert(element.java())) {
      // The copy shares what the elements hold, whatever its own type says of them.
      flows.checkInside(
          array.readOnlyTo(1),
          Shapes.eraseLevels(arguments.get(targets.get(0)).type(), 1, 1),
          place);
    }
    return isSource;
  }
}
