package dev.assay.typesystem;

import dev.assay.contract.model.Refinement;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.util.Elements;
import org.checkerframework.framework.type.QualifierHierarchy;
import org.checkerframework.javacutil.AnnotationMirrorSet;
import org.jspecify.annotations.Nullable;

/**
 * The lattice of refinements that mention only their subject. One is below another when the solver
 * proves that it implies it; joins and meets are disjunction and conjunction.
 */
public final class RefinementHierarchy extends QualifierHierarchy {
  private final Elements elements;
  private final Solver solver;
  private final Map<Domain, Variable> subjects = new EnumMap<>(Domain.class);

  /** A refinement as the framework sees it. */
  private record Qualifier(Term condition, Elements elements) implements AnnotationMirror {
    @Override
    public DeclaredType getAnnotationType() {
      return (DeclaredType) elements.getTypeElement("dev.assay.qual.Refined").asType();
    }

    @Override
    public Map<ExecutableElement, AnnotationValue> getElementValues() {
      return Map.of();
    }
  }

  @SuppressWarnings("NullAway") // Only the framework's methods on whole types use the factory.
  public RefinementHierarchy(Elements elements, Solver solver) {
    super(null);
    this.elements = elements;
    this.solver = solver;
  }

  public boolean isSubtype(List<Refinement> premises, Refinement conclusion) {
    AnnotationMirror given =
        premises.stream()
            .map(this::qualifier)
            .reduce(of(Terms.TRUE), this::greatestLowerBoundQualifiersOnly);
    return isSubtypeQualifiersOnly(given, qualifier(conclusion));
  }

  private AnnotationMirror qualifier(Refinement refinement) {
    return of(
        refinement.of(
            subjects.computeIfAbsent(
                refinement.subject().domain(), domain -> new Variable("_", domain))));
  }

  private AnnotationMirror of(Term condition) {
    return new Qualifier(condition, elements);
  }

  private static Term condition(AnnotationMirror qualifier) {
    return ((Qualifier) qualifier).condition();
  }

  @Override
  protected boolean isSubtypeQualifiers(AnnotationMirror sub, AnnotationMirror sup) {
    return solver.decide(List.of(condition(sub)), condition(sup)) == Verdict.PROVED;
  }

  @Override
  protected AnnotationMirror leastUpperBoundQualifiers(
      AnnotationMirror one, AnnotationMirror other) {
    return of(Terms.or(condition(one), condition(other)));
  }

  @Override
  public AnnotationMirror greatestLowerBoundQualifiers(
      AnnotationMirror one, AnnotationMirror other) {
    return of(Terms.and(condition(one), condition(other)));
  }

  @Override
  public AnnotationMirror getTopAnnotation(AnnotationMirror any) {
    return of(Terms.TRUE);
  }

  @Override
  public AnnotationMirror getBottomAnnotation(AnnotationMirror any) {
    return of(Terms.FALSE);
  }

  @Override
  public AnnotationMirrorSet getTopAnnotations() {
    return AnnotationMirrorSet.singleton(of(Terms.TRUE));
  }

  @Override
  public AnnotationMirrorSet getBottomAnnotations() {
    return AnnotationMirrorSet.singleton(of(Terms.FALSE));
  }

  @Override
  public @Nullable AnnotationMirror getPolymorphicAnnotation(AnnotationMirror any) {
    return null;
  }

  @Override
  public boolean isPolymorphicQualifier(AnnotationMirror qualifier) {
    return false;
  }
}
