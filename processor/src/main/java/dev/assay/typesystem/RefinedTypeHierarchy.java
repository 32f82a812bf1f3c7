package dev.assay.typesystem;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Implication.Role;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.framework.type.AnnotatedTypeMirror;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedArrayType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedDeclaredType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedWildcardType;
import org.checkerframework.framework.type.DefaultTypeHierarchy;
import org.jspecify.annotations.Nullable;

/**
 * The framework's subtyping, made safe for containers that can be written: arrays are invariant,
 * and no refinement may be lost on the way through {@code Object}. Where nobody writes, it is
 * covariant.
 */
final class RefinedTypeHierarchy extends DefaultTypeHierarchy {
  private final RefinedTypeFactory factory;
  private final RefinementHierarchy qualifiers;
  private final Variances variances;

  /** What each comparison of two whole types has rested on, in order. */
  private final List<List<Implication>> results = new ArrayList<>();

  /** How many levels inside the subtype nobody will write. */
  private int readOnlyDepth;

  RefinedTypeHierarchy(
      BaseTypeChecker checker,
      RefinedTypeFactory factory,
      RefinementHierarchy qualifiers,
      Variances variances) {
    super(checker, qualifiers, /* ignoreRawTypes= */ false, /* invariantArrayComponents= */ true);
    this.factory = factory;
    this.qualifiers = qualifiers;
    this.variances = variances;
  }

  /** Runs a check of the visitor's, and gives the implications of each comparison that it made. */
  List<List<Implication>> collect(Role role, int levels, BooleanSupplier check) {
    results.clear();
    qualifiers.takeImplications();
    nested(role, levels, check);
    return List.copyOf(results);
  }

  @Override
  public boolean isSubtype(AnnotatedTypeMirror subtype, AnnotatedTypeMirror supertype) {
    if (!super.isSubtype(subtype, supertype)) {
      // The qualifier hierarchy refuses nothing, and javac has compared the Java types.
      throw new IllegalStateException("cannot compare " + subtype + " with " + supertype);
    }
    results.add(qualifiers.takeImplications());
    return true;
  }

  @Override
  protected boolean isSubtype(
      AnnotatedTypeMirror subtype, AnnotatedTypeMirror supertype, AnnotationMirror top) {
    currentTop = top;
    // The same pair may be read-only in one place and written in another.
    isSubtypeVisitHistory.clear();
    AnnotatedTypeMirror target = writtenAs(supertype);
    Element variable = TypeVariables.declaration(target.getUnderlyingType());
    if (subtype.getKind() == TypeKind.NULL
        || subtype.getKind().isPrimitive()
        || target.getKind().isPrimitive()
        || (variable != null
            && variable.equals(TypeVariables.declaration(readAs(subtype).getUnderlyingType())))) {
      return isPrimarySubtype(readAs(subtype), target);
    }
    boolean isOpaque = target.getKind() == TypeKind.TYPEVAR || target.getKind() == TypeKind.NULL;
    return super.isSubtype(
        subtype, isOpaque ? factory.object(RefinedMirror.refinements(target)) : target, top);
  }

  @Override
  public Boolean visitArray_Array(
      AnnotatedArrayType subtype, AnnotatedArrayType supertype, Void unused) {
    return isPrimarySubtype(subtype, supertype)
        && fits(subtype.getComponentType(), supertype.getComponentType(), Variance.BOTH);
  }

  @Override
  public Boolean visitArray_Declared(
      AnnotatedArrayType subtype, AnnotatedDeclaredType supertype, Void unused) {
    return isPrimarySubtype(subtype, supertype) && mayForgetContents(subtype);
  }

  @Override
  public Boolean visitDeclared_Array(
      AnnotatedDeclaredType subtype, AnnotatedArrayType supertype, Void unused) {
    return isPrimarySubtype(subtype, supertype)
        && fits(
            factory.toAnnotated(Shapes.plain(supertype.getComponentType().getUnderlyingType())),
            supertype.getComponentType(),
            Variance.BOTH);
  }

  /**
   * The framework's own version passes over {@code Class}, and follows only one way to a supertype.
   */
  @Override
  protected boolean visitTypeArgs(
      AnnotatedDeclaredType subtype,
      AnnotatedDeclaredType supertype,
      boolean isRaw,
      boolean isSuperRaw) {
    TypeElement target = (TypeElement) supertype.getUnderlyingType().asElement();
    List<AnnotatedTypeMirror> wanted = supertype.getTypeArguments();
    if (!mayLoseArguments(factory.toRefined(subtype), target)) {
      return false;
    } else if (wanted.isEmpty()) {
      return !Platform.isJdk(target) || mayForgetContents(subtype);
    }
    AnnotatedDeclaredType view = factory.viewAs(subtype, supertype);
    List<AnnotatedTypeMirror> given = view.getTypeArguments();

    return isSuperRaw
        ? mayForgetContents(view)
        : IntStream.range(0, wanted.size())
            .allMatch(
                i ->
                    fits(
                        given.get(i),
                        wanted.get(i),
                        variances.of(
                            target.getTypeParameters().get(i), subtype.getUnderlyingType())));
  }

  /** A cast in sight may get back, without its refinements, an argument that a supertype lacks. */
  private boolean mayLoseArguments(RefinedType type, TypeElement target) {
    TypeElement own = Nodes.classOf(type.java());
    Shapes shapes = factory.shapes();
    if (own == null || own.equals(target) || !shapes.carries(type)) {
      return true;
    }
    long kept = refinedArguments(shapes.asSuper(type, target));
    return variances.downcasts().reopening(own).stream()
        .map(each -> shapes.asSuper(type, each))
        .allMatch(
            view ->
                view == null
                    || refinedArguments(view) <= kept
                    || mayForgetContents(factory.toAnnotated(view)));
  }

  private static long refinedArguments(@Nullable RefinedType type) {
    return type == null ? 0 : type.parts().stream().filter(RefinedType::isRefined).count();
  }

  /** From {@code Object}, a cast gets the container back without its refinements. */
  private boolean mayForgetContents(AnnotatedTypeMirror container) {
    RefinedType type = factory.toRefined(container);
    return !type.hasRefinedParts()
        || isSubtype(container, factory.toAnnotated(RefinedType.plain(type.java())), currentTop);
  }

  /** Whether a type argument or an array's component is contained by another. */
  private boolean fits(AnnotatedTypeMirror inside, AnnotatedTypeMirror outside, Variance variance) {
    boolean isReadOnly =
        variance == Variance.OUT || (readOnlyDepth > 0 && variance == Variance.BOTH);
    boolean isWildcard = outside.getKind() == TypeKind.WILDCARD;
    if (!isWildcard && variance == Variance.IN) {
      return nested(Role.CONTENTS, 0, () -> isSubtype(outside, inside, currentTop));
    } else if (outside instanceof AnnotatedWildcardType wildcard
        && hasLowerBound(wildcard)
        && readOnlyDepth > 0
        && isReadOnly) {
      return nested(Role.CONTENTS, 0, () -> isPrimarySubtype(readAs(inside), readAs(wildcard)));
    }
    // What comes out of "?" is an Object, from which a checked cast leads back only to an array.
    boolean isOpaque =
        isWildcard
            && RefinedType.partsOf(outside.getUnderlyingType()).isEmpty()
            && !variances.downcasts().reopensArrayIn(factory.toRefined(inside));
    int levels = isOpaque ? Writes.NEVER : Math.max(0, readOnlyDepth - 1);
    boolean holds = nested(Role.CONTENTS, levels, () -> isContainedBy(inside, outside, isReadOnly));
    areEqualVisitHistory.remove(inside, outside, currentTop);
    return holds;
  }

  @Override
  protected boolean isContainedWithinBounds(
      AnnotatedTypeMirror inside,
      AnnotatedTypeMirror lower,
      AnnotatedTypeMirror upper,
      boolean isCovariant) {
    return lower.getKind() == TypeKind.NULL
        ? isSubtype(inside, upper, currentTop)
        : nested(Role.CONTENTS, 0, () -> isSubtype(lower, inside, currentTop))
            && isPrimarySubtype(readAs(inside), upper);
  }

  /** Two refinements are equal if each implies the other, however they are written. */
  @Override
  protected boolean areEqualInHierarchy(AnnotatedTypeMirror inside, AnnotatedTypeMirror outside) {
    return isSubtype(inside, outside, currentTop)
        && nested(Role.WRITES, 0, () -> isPrimarySubtype(outside, writtenAs(inside)));
  }

  private boolean nested(Role role, int levels, BooleanSupplier comparison) {
    Role outerRole = qualifiers.role;
    int outerLevels = readOnlyDepth;
    qualifiers.role = role;
    readOnlyDepth = levels;
    try {
      return comparison.getAsBoolean();
    } finally {
      qualifiers.role = outerRole;
      readOnlyDepth = outerLevels;
    }
  }

  private static boolean hasLowerBound(AnnotatedWildcardType wildcard) {
    return wildcard.getUnderlyingType().getSuperBound() != null;
  }

  private static AnnotatedTypeMirror readAs(AnnotatedTypeMirror type) {
    return type instanceof AnnotatedWildcardType wildcard
        ? readAs(wildcard.getExtendsBound())
        : type;
  }

  private static AnnotatedTypeMirror writtenAs(AnnotatedTypeMirror type) {
    return type instanceof AnnotatedWildcardType wildcard
        ? writtenAs(hasLowerBound(wildcard) ? wildcard.getSuperBound() : wildcard.getExtendsBound())
        : type;
  }
}
