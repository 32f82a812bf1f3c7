package dev.assay.typesystem;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.solve.Solver;
import java.util.List;
import java.util.function.Consumer;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.common.basetype.BaseTypeVisitor;
import org.jspecify.annotations.Nullable;

/**
 * Reduces subtyping to implications between refinements, by asking the Checker Framework. That
 * starts with the first question about a written refinement, so other code never pays for it.
 */
public final class Subtyping {
  private final BaseTypeChecker checker;
  private final Contracts contracts;
  private final Shapes shapes;
  private final Solver solver;
  private final Variances variances;
  private final Parametricity parametricity;
  private final Consumer<BaseTypeVisitor<?>> onStart;
  private @Nullable RefinementVisitor visitor;

  /** What an override rests on, for each part of its signature. */
  public record Overriding(
      List<Implication> bounds, List<Implication> result, List<List<Implication>> parameters) {
    static final Overriding NONE = new Overriding(List.of(), List.of(), List.of());
  }

  /** The checker must answer {@code getVisitor} with what {@code onStart} is given. */
  public Subtyping(
      BaseTypeChecker checker,
      Consumer<BaseTypeVisitor<?>> onStart,
      JavaProgram java,
      Contracts contracts,
      Shapes shapes,
      Solver solver) {
    this.variances =
        new Variances(
            java, contracts, shapes, checker.getProcessingEnvironment().getElementUtils());
    this.parametricity = new Parametricity(java);
    this.checker = checker;
    this.onStart = onStart;
    this.contracts = contracts;
    this.shapes = shapes;
    this.solver = solver;
  }

  public Variances variances() {
    return variances;
  }

  public Parametricity parametricity() {
    return parametricity;
  }

  public Shapes shapes() {
    return shapes;
  }

  /** The refinements that an expression's own value must be proved to satisfy, to have a type. */
  public List<Refinement> value(TreeSite site, TypeMirror java, List<Refinement> target) {
    return target.stream().allMatch(Inferred::is) ? List.of() : visitor().value(site, java, target);
  }

  /**
   * What must hold for a value of one type to flow to the other, apart from their own refinements.
   *
   * @param readOnlyDepth how many levels of the source nobody will write, so that they may be
   *     weakened
   */
  public List<Implication> inside(
      TreeSite site, RefinedType source, RefinedType target, int readOnlyDepth) {
    boolean isTrivial =
        (!shapes.carries(source) && !target.hasRefinedParts())
            || (source.parts().equals(target.parts()) && source.java() == target.java());
    return isTrivial
        ? List.of()
        : compare(
            site,
            source.withRefinements(List.of()),
            target.withRefinements(List.of()),
            readOnlyDepth);
  }

  /** What must hold for every value of one type to be one of the other. */
  public List<Implication> whole(TreeSite site, RefinedType source, RefinedType target) {
    RefinedType given = Shapes.upper(source);
    if (Shapes.parts(target).isEmpty()) {
      given = Shapes.TOP.withRefinements(shapes.bounded(given).refinements());
    }
    return compare(site, given, target, 0);
  }

  private List<Implication> compare(
      TreeSite site, RefinedType source, RefinedType target, int readOnlyDepth) {
    if (!isWritten(source) && !isWritten(target)) {
      return List.of();
    }
    return visitor().contents(site, source, target, readOnlyDepth);
  }

  /** What must hold for a method to be called in place of another. */
  public Overriding override(TreeSite site, Signature own, Signature base) {
    return isRefined(own) || isRefined(base)
        ? visitor().override(site, withBounds(own), withBounds(base))
        : Overriding.NONE;
  }

  public boolean isRefined(Signature signature) {
    return isWritten(signature.result().type())
        || signature.parameters().stream().anyMatch(slot -> isWritten(slot.type()));
  }

  /** A method's signature with the refinements that a class gives to its supertypes' arguments. */
  public Signature asMemberOf(TypeElement type, Signature signature) {
    RefinedType view = shapes.asSuper(Shapes.plain(type.asType()), Nodes.owner(signature.method()));
    return view != null && view.parts().stream().anyMatch(this::isWritten)
        ? visitor().getTypeFactory().asMemberOf(view, signature)
        : signature;
  }

  /** A parameter of type T asks for what the bound of T says. */
  private Signature withBounds(Signature signature) {
    return signature.withTypes(
        slot -> slot.type().withRefinements(shapes.bounded(slot.type()).refinements()));
  }

  /** Whether a written refinement stands anywhere in the type, its bounds or its supertypes. */
  private boolean isWritten(RefinedType type) {
    RefinedType plain = Shapes.plain(type.java());
    return !type.refinements().stream().allMatch(Inferred::is)
        || shapes.carries(plain)
        || shapes.bounded(plain).isRefined()
        || Shapes.parts(type).stream().anyMatch(this::isWritten);
  }

  private RefinementVisitor visitor() {
    if (visitor == null) {
      visitor =
          FrameworkAnnotations.supply(
              checker.getProcessingEnvironment(),
              () ->
                  new RefinementVisitor(
                      checker,
                      new RefinedTypeFactory(checker, contracts, shapes, variances, solver)));
      onStart.accept(visitor);
    }
    return visitor;
  }
}
