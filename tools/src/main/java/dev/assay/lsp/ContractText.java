package dev.assay.lsp;

import dev.assay.checker.Inspector;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.logic.Printer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.WildcardType;

/**
 * Prints contracts as they could be written, whether they come from source, a class file or a stub.
 */
record ContractText(Inspector inspector) {
  String of(ExecutableElement method) {
    Signature signature = inspector.contracts().signature(method);
    List<String> lines = new ArrayList<>();
    signature.implicits().forEach(index -> lines.add(annotation("Implicit", index.name())));
    addClauses("Requires", signature.requires(), lines);
    addClauses("Ensures", signature.ensures(), lines);
    String name =
        Nodes.isConstructor(method)
            ? DisplayNames.of(Nodes.owner(method))
            : of(signature.result().type()) + " " + method.getSimpleName();
    lines.add(
        signature.parameters().stream()
            .map(slot -> of(slot.type()) + " " + slot.variable().name())
            .collect(Collectors.joining(", ", name + "(", ")")));
    return String.join("\n", lines);
  }

  String behaviourOf(ExecutableElement method) {
    boolean isBounded = inspector.contracts().effects(method).isPresent();
    List<String> effects =
        inspector
            .contracts()
            .effects(method)
            .map(bound -> bound.effects())
            .orElseGet(() -> inspector.effectsOf(method))
            .stream()
            .sorted()
            .map(EffectKind::name)
            .toList();
    boolean isDeclaredTotal = inspector.contracts().signature(method).isTotal();
    return "effects: "
        + (effects.isEmpty() ? "none, so it is pure" : String.join(", ", effects))
        + origin(isBounded)
        + "\ntotal:   "
        + inspector
            .whyNotTotal(method)
            .map(why -> "not proved: " + why)
            .orElse("yes" + origin(isDeclaredTotal));
  }

  private static String origin(boolean isDeclared) {
    return isDeclared ? " (declared)" : " (inferred)";
  }

  /** Nothing for a class without invariants. */
  Optional<String> of(TypeElement type) {
    List<String> lines = new ArrayList<>();
    addClauses("Invariant", inspector.contracts().invariants(type), lines);
    return Optional.of(String.join("\n", lines) + "\n" + DisplayNames.of(type))
        .filter(text -> !lines.isEmpty());
  }

  /** A type with each refinement where Java puts it. */
  static String of(RefinedType type) {
    String own = refinementsOf(type);
    if (!type.hasRefinedParts() && own.isEmpty()) {
      return DisplayNames.generic(type.java());
    }
    return switch (type.java().getKind()) {
      case ARRAY -> arrayOf(type, "");
      case WILDCARD -> {
        String bound =
            ((WildcardType) type.java()).getSuperBound() != null ? " super " : " extends ";
        yield own + "?" + (type.parts().isEmpty() ? "" : bound + of(type.parts().get(0)));
      }
      default ->
          type.hasRefinedParts()
              ? type.parts().stream()
                  .map(ContractText::of)
                  .collect(Collectors.joining(", ", own + DisplayNames.raw(type.java()) + "<", ">"))
              : own + DisplayNames.generic(type.java());
    };
  }

  /** The outermost array's brackets come first. */
  private static String arrayOf(RefinedType type, String outer) {
    if (type.java().getKind() != TypeKind.ARRAY) {
      return of(type) + outer;
    }
    String own = refinementsOf(type);
    RefinedType component =
        type.parts().isEmpty()
            ? RefinedType.plain(RefinedType.partsOf(type.java()).get(0))
            : type.parts().get(0);
    return arrayOf(component, outer + (own.isEmpty() ? "" : " " + own) + "[]");
  }

  private static String refinementsOf(RefinedType type) {
    return type.refinements().stream()
        .map(each -> annotation("Refined", each.text()) + " ")
        .collect(Collectors.joining());
  }

  private static void addClauses(String kind, List<Clause> clauses, List<String> lines) {
    clauses.forEach(each -> lines.add(annotation(kind, each.text())));
  }

  private static String annotation(String name, String text) {
    return "@" + name + "(" + Printer.quote(text) + ")";
  }
}
