package dev.assay.contract.check;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.logic.Term;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.TypeVariable;

/** Adds the refinements of one type to another that is the same Java type or a subtype of it. */
record TypeMerger(DeclarationContext program) {

  /** At each position, the refinements of both. */
  RefinedType conjoin(RefinedType own, RefinedType other) {
    return merge(own, other, true);
  }

  /** At each position where {@code own} has no refinement, those of {@code other}. */
  RefinedType fill(RefinedType own, RefinedType other) {
    return merge(own, other, false);
  }

  /** Replaces type variables with refined types. */
  RefinedType instantiate(RefinedType type, Map<Element, RefinedType> arguments) {
    if (arguments.isEmpty()) {
      return type;
    }
    RefinedType argument =
        type.java() instanceof TypeVariable variable ? arguments.get(variable.asElement()) : null;
    return argument != null
        ? argument.withRefinements(union(argument.refinements(), type.refinements()))
        : new RefinedType(
            type.java(),
            type.refinements(),
            type.parts().stream().map(part -> instantiate(part, arguments)).toList());
  }

  private RefinedType merge(RefinedType own, RefinedType other, boolean keepsBoth) {
    if (!other.isRefined()) {
      return own;
    } else if (other.java().getKind() == TypeKind.WILDCARD
        && own.java().getKind() != TypeKind.WILDCARD) {
      RefinedType bound =
          other.parts().isEmpty() ? own : merge(own, other.parts().get(0), keepsBoth);
      return bound.withRefinements(union(bound.refinements(), other.refinements()));
    }
    List<RefinedType> parts = new ArrayList<>(own.parts());
    for (int i = 0; i < other.parts().size(); i++) {
      int index = other.parts().get(i).isRefined() ? counterpart(own.java(), other.java(), i) : -1;
      if (index >= 0 && index < parts.size()) {
        parts.set(index, merge(parts.get(index), other.parts().get(i), keepsBoth));
      }
    }
    boolean takesOthers = keepsBoth || own.refinements().isEmpty();
    return new RefinedType(
        own.java(),
        takesOthers ? union(own.refinements(), other.refinements()) : own.refinements(),
        parts);
  }

  /** Which part of a subtype is this part of its supertype; -1 if none is. */
  private int counterpart(TypeMirror subtype, TypeMirror supertype, int index) {
    if (subtype instanceof DeclaredType lower && supertype instanceof DeclaredType upper) {
      TypeElement upperClass = (TypeElement) upper.asElement();
      TypeElement lowerClass = (TypeElement) lower.asElement();
      if (!program.types().isSubclass(lowerClass, upperClass)) {
        return -1;
      }
      TypeMirror seen =
          program
              .typeUtils()
              .asMemberOf(
                  (DeclaredType) lowerClass.asType(), upperClass.getTypeParameters().get(index));
      return seen instanceof TypeVariable variable
          ? lowerClass.getTypeParameters().indexOf(variable.asElement())
          : -1;
    }
    return subtype.getKind() == supertype.getKind() ? index : -1;
  }

  private static List<Refinement> union(List<Refinement> first, List<Refinement> second) {
    Map<Term, Refinement> distinct = new LinkedHashMap<>();
    for (List<Refinement> refinements : List.of(first, second)) {
      for (Refinement refinement : refinements) {
        distinct.putIfAbsent(
            refinement.of((first.isEmpty() ? second : first).get(0).subject()), refinement);
      }
    }
    return List.copyOf(distinct.values());
  }
}
