package dev.assay.typesystem;

import dev.assay.contract.model.Refinement;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import dev.assay.typesystem.Implication.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import org.checkerframework.framework.type.GenericAnnotatedTypeFactory;
import org.checkerframework.framework.type.QualifierHierarchy;
import org.checkerframework.javacutil.AnnotationMirrorSet;
import org.jspecify.annotations.Nullable;

/**
 * The lattice of refinements, ordered by implication. The solver decides between two that mention
 * only their subject. Any other comparison is granted here, and handed on as an obligation.
 */
final class RefinementHierarchy extends QualifierHierarchy {
  private final RefinedMirror top;
  private final Solver solver;
  private final List<Implication> implications = new ArrayList<>();

  /** Which values the comparisons now being made are about. */
  Role role = Role.VALUE;

  RefinementHierarchy(
      GenericAnnotatedTypeFactory<?, ?, ?, ?> factory, RefinedMirror top, Solver solver) {
    super(factory);
    this.top = top;
    this.solver = solver;
  }

  /** What the comparisons since the last call rest on. */
  List<Implication> takeImplications() {
    List<Implication> taken = List.copyOf(implications);
    implications.clear();
    return taken;
  }

  @Override
  protected boolean isSubtypeQualifiers(
      @Nullable AnnotationMirror sub, @Nullable AnnotationMirror sup) {
    List<Refinement> premises = RefinedMirror.refinements(sub);

    boolean isOfValue = role == Role.VALUE;
    for (Refinement wanted : RefinedMirror.refinements(sup)) {
      if (!Inferred.is(wanted)
          && (isOfValue || premises.stream().noneMatch(each -> isSame(each, wanted)))) {
        implications.add(
            new Implication(premises, wanted, role, !isOfValue && proves(premises, wanted)));
      }
    }
    return true;
  }

  private static boolean isSame(Refinement one, Refinement other) {
    return one.subject().sort() == other.subject().sort()
        && one.of(other.subject()).equals(other.condition());
  }

  private boolean proves(List<Refinement> premises, Refinement wanted) {
    return !premises.isEmpty()
        && isClosed(wanted)
        && premises.stream().allMatch(RefinementHierarchy::isClosed)
        && solver.decide(List.of(Shapes.holds(premises, wanted.subject())), wanted.condition())
            == Verdict.PROVED;
  }

  private static boolean isClosed(Refinement refinement) {
    return !Inferred.is(refinement)
        && !Traversal.any(
            refinement.condition(),
            term ->
                term instanceof Application read
                    ? read.symbol().notation() != Symbol.Notation.TRANSPARENT
                    : term instanceof Variable && !term.equals(refinement.subject()));
  }

  @Override
  protected AnnotationMirror leastUpperBoundQualifiers(
      AnnotationMirror one, AnnotationMirror other) {
    return top.saying(
        Inferred.either(RefinedMirror.refinements(one), RefinedMirror.refinements(other)));
  }

  @Override
  public AnnotationMirror greatestLowerBoundQualifiers(
      AnnotationMirror one, AnnotationMirror other) {
    var both = Stream.of(one, other).flatMap(each -> RefinedMirror.refinements(each).stream());
    return top.saying(both.distinct().toList());
  }

  @Override
  public AnnotationMirror getTopAnnotation(AnnotationMirror any) {
    return top;
  }

  @Override
  public AnnotationMirror getBottomAnnotation(AnnotationMirror any) {
    return top.saying(List.of(Inferred.of(Domain.REFERENCE, subject -> Terms.FALSE)));
  }

  @Override
  public AnnotationMirrorSet getTopAnnotations() {
    return AnnotationMirrorSet.singleton(top);
  }

  @Override
  public AnnotationMirrorSet getBottomAnnotations() {
    return AnnotationMirrorSet.singleton(getBottomAnnotation(top));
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
