package dev.assay.contract.model;

import dev.assay.logic.Term;
import java.util.List;
import java.util.Map;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;

/**
 * A Java type with the refinements at each of its positions.
 *
 * @param refinements those of the type itself, all of which hold
 * @param parts a class type's arguments, an array's component, or a wildcard's written bound. The
 *     refinements written on a wildcard itself ({@code @Positive ?}) stay on the wildcard.
 */
public record RefinedType(TypeMirror java, List<Refinement> refinements, List<RefinedType> parts) {
  /** A type with no refinement anywhere. */
  public static RefinedType plain(TypeMirror java) {
    List<? extends TypeMirror> parts = partsOf(java);
    return new RefinedType(
        java,
        List.of(),
        parts.isEmpty() ? List.of() : parts.stream().map(RefinedType::plain).toList());
  }

  /** The Java types at the positions of {@link #parts}. */
  public static List<? extends TypeMirror> partsOf(TypeMirror java) {
    return switch (java.getKind()) {
      case ARRAY -> List.of(((ArrayType) java).getComponentType());
      case DECLARED -> ((DeclaredType) java).getTypeArguments();
      case WILDCARD -> {
        WildcardType wildcard = (WildcardType) java;
        TypeMirror upper = wildcard.getExtendsBound();
        TypeMirror bound = upper != null ? upper : wildcard.getSuperBound();
        yield bound == null ? List.of() : List.of(bound);
      }
      default -> List.of();
    };
  }

  public boolean isRefined() {
    return !refinements.isEmpty() || hasRefinedParts();
  }

  public boolean hasRefinedParts() {
    return !parts.isEmpty() && parts.stream().anyMatch(RefinedType::isRefined);
  }

  public RefinedType withRefinements(List<Refinement> newRefinements) {
    return new RefinedType(java, newRefinements, parts);
  }

  public RefinedType substitute(Map<? extends Term, ? extends Term> replacements) {
    if (!isRefined()) {
      return this;
    }
    return new RefinedType(
        java,
        refinements.stream().map(refinement -> refinement.substitute(replacements)).toList(),
        parts.stream().map(part -> part.substitute(replacements)).toList());
  }
}
