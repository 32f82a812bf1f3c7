package dev.assay.typesystem;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.contract.model.TypeVariables;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.qual.Refined;
import dev.assay.solve.Solver;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.checkerframework.common.basetype.BaseAnnotatedTypeFactory;
import org.checkerframework.common.basetype.BaseTypeChecker;
import org.checkerframework.framework.type.AnnotatedTypeMirror;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedArrayType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedDeclaredType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedExecutableType;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedTypeVariable;
import org.checkerframework.framework.type.AnnotatedTypeMirror.AnnotatedWildcardType;
import org.checkerframework.framework.type.TypeVariableSubstitutor;
import org.checkerframework.framework.util.AnnotatedTypes;
import org.checkerframework.javacutil.AnnotationMirrorSet;
import org.checkerframework.javacutil.TreeUtils;
import org.jspecify.annotations.Nullable;

/**
 * Gives the framework the refined types of declarations and members. They come from {@link
 * Contracts}, so its own readers of trees, class files and stubs are not used; nor is its dataflow.
 */
final class RefinedTypeFactory extends BaseAnnotatedTypeFactory {
  private final Contracts contracts;
  private final Shapes shapes;
  private final RefinedMirror top;

  private final RefinedTypeHierarchy hierarchy;
  private final TypeMirror object;

  /** The type variables whose bounds are being annotated, for a bound may name its variable. */
  private final Set<Element> openBounds = new HashSet<>();

  RefinedTypeFactory(
      BaseTypeChecker checker,
      Contracts contracts,
      Shapes shapes,
      Variances variances,
      Solver solver) {
    super(checker, /* useFlow= */ false);
    this.contracts = contracts;
    this.shapes = shapes;
    this.object = elements.getTypeElement("java.lang.Object").asType();
    this.top =
        new RefinedMirror(
            TreeUtils.getMethod(Qual.REFINED, "value", 0, processingEnv), List.of(), () -> "true");
    RefinementHierarchy qualifiers = new RefinementHierarchy(this, top, solver);
    this.hierarchy = new RefinedTypeHierarchy(checker, this, qualifiers, variances);
    // In place of postInit, which would also start dataflow, defaults, inference and stub parsing.
    qualHierarchy = qualifiers;
    typeHierarchy = hierarchy;
    typeVarSubstitutor = new Substitution();
  }

  Shapes shapes() {
    return shapes;
  }

  RefinedTypeHierarchy hierarchy() {
    return hierarchy;
  }

  @Override
  public AnnotatedTypeMirror fromElement(Element element) {
    if (element instanceof ExecutableElement method) {
      return toAnnotated(contracts.signature(method));
    }
    return toAnnotated(
        element instanceof VariableElement field
            ? contracts.fieldType(field)
            : RefinedType.plain(element.asType()));
  }

  AnnotatedExecutableType toAnnotated(Signature signature) {
    var javac =
        com.sun.tools.javac.code.Types.instance(
            ((JavacProcessingEnvironment) processingEnv).getContext());
    Type java =
        javac.createMethodTypeWithParameters(
            (Type) signature.method().asType(),
            signature.parameters().stream()
                .map(slot -> shapeOf(slot.type()))
                .collect(com.sun.tools.javac.util.List.collector()));
    AnnotatedExecutableType method =
        (AnnotatedExecutableType)
            toAnnotatedType(
                javac.createMethodTypeWithReturn(java, shapeOf(signature.result().type())), false);
    method.setElement(signature.method());
    for (int i = 0; i < signature.parameters().size(); i++) {
      annotate(method.getParameterTypes().get(i), signature.parameters().get(i).type());
    }
    annotate(method.getReturnType(), signature.result().type());
    for (AnnotatedTypeVariable variable : method.getTypeVariables()) {
      setBound(
          variable,
          contracts.bound((TypeParameterElement) variable.getUnderlyingType().asElement()));
    }
    return method;
  }

  AnnotatedTypeMirror toAnnotated(RefinedType type) {
    return annotate(toAnnotatedType(shapeOf(type), false), type);
  }

  /** A type that has no structure to compare, such as a capture, stands as {@code Object}. */
  private Type shapeOf(RefinedType type) {
    boolean isOpaque =
        switch (type.java().getKind()) {
          case NONE, VOID, INTERSECTION, UNION, ERROR -> true;
          case TYPEVAR -> TypeVariables.declaration(type.java()) == null;
          default -> false;
        };
    return (Type) (isOpaque ? object : type.java());
  }

  private AnnotatedTypeMirror annotate(AnnotatedTypeMirror mirror, RefinedType type) {
    List<Refinement> own = type.refinements();
    if (mirror instanceof AnnotatedWildcardType wildcard) {
      wildcard.setExtendsBound(toAnnotated(Shapes.upper(type)));
      wildcard.setSuperBound(
          Shapes.isSuperWildcard(type)
              ? toAnnotated(Shapes.lower(type))
              : getAnnotatedNullType(Set.of()));
      return wildcard;
    } else if (mirror instanceof AnnotatedArrayType array) {
      array.setComponentType(toAnnotated(Shapes.parts(type).get(0)));
    } else if (mirror instanceof AnnotatedDeclaredType declared) {
      // The arguments of a raw type are unrefined.
      Map<Element, RefinedType> arguments = shapes.arguments(type);
      declared.setTypeArguments(
          ((TypeElement) declared.getUnderlyingType().asElement())
              .getTypeParameters().stream()
                  .map(parameter -> toAnnotated(arguments.getOrDefault(parameter, Shapes.TOP)))
                  .toList());
    } else if (mirror instanceof AnnotatedTypeVariable variable) {
      RefinedType bound = shapes.bounded(type.withRefinements(List.of()));
      Element name = variable.getUnderlyingType().asElement();
      boolean isEntered = bound.hasRefinedParts() && openBounds.add(name);
      setBound(variable, isEntered ? bound : Shapes.TOP);
      openBounds.removeIf(each -> isEntered && each.equals(name));
      // What the bound says is known of the variable's values, and never has to be proved of them.
      own = Stream.concat(bound.refinements().stream().map(Inferred::known), own.stream()).toList();
    }
    if (!own.isEmpty()) {
      mirror.replaceAnnotation(top.saying(own));
    }
    return mirror;
  }

  /** While either bound is missing, the framework makes both anew, without refinements. */
  private void setBound(AnnotatedTypeVariable variable, RefinedType upper) {
    variable.setLowerBound(getAnnotatedNullType(Set.of()));
    variable.setUpperBound(toAnnotated(upper));
  }

  RefinedType toRefined(AnnotatedTypeMirror mirror) {
    List<? extends AnnotatedTypeMirror> parts = List.of();
    List<Refinement> own = RefinedMirror.refinements(mirror);
    if (mirror instanceof AnnotatedArrayType array) {
      parts = List.of(array.getComponentType());
    } else if (mirror instanceof AnnotatedDeclaredType declared) {
      parts = declared.getTypeArguments();
    } else if (mirror instanceof AnnotatedWildcardType wildcard) {
      boolean isExtends = wildcard.getUnderlyingType().getExtendsBound() != null;
      boolean isSuper = wildcard.getUnderlyingType().getSuperBound() != null;
      parts =
          isExtends
              ? List.of(wildcard.getExtendsBound())
              : isSuper ? List.of(wildcard.getSuperBound()) : parts;
      own = isExtends ? own : RefinedMirror.refinements(wildcard.getExtendsBound());
    }
    return new RefinedType(
        mirror.getUnderlyingType(), own, parts.stream().map(this::toRefined).toList());
  }

  AnnotatedTypeMirror object(List<Refinement> refinements) {
    return toAnnotated(Shapes.TOP.withRefinements(refinements));
  }

  /** The type of an expression's own value, of which the path knows more than any qualifier. */
  AnnotatedTypeMirror singleton(TypeMirror java, TreeSite expression) {
    AnnotatedTypeMirror type = toAnnotated(Shapes.plain(java));
    type.replaceAnnotation(top.equalTo(expression));
    return type;
  }

  /** A type as an instance of a class above it or, after a cast, below it. */
  AnnotatedDeclaredType viewAs(AnnotatedDeclaredType mirror, AnnotatedDeclaredType like) {
    TypeElement target = (TypeElement) like.getUnderlyingType().asElement();
    RefinedType type = toRefined(mirror);
    RefinedType above = shapes.asSuper(type, target);
    RefinedType view = above != null ? above : shapes.narrow(type, like.getUnderlyingType());
    return (AnnotatedDeclaredType)
        toAnnotated(
            target.equals(Nodes.classOf(view.java()))
                ? view
                : Shapes.plain(like.getUnderlyingType()));
  }

  /**
   * A method's signature with the type arguments of its receiver, a type of the method's own class.
   */
  Signature asMemberOf(RefinedType receiver, Signature signature) {
    AnnotatedExecutableType member =
        AnnotatedTypes.asMemberOf(
            types, this, toAnnotated(receiver), signature.method(), toAnnotated(signature));
    return signature.withTypes(
        slot ->
            toRefined(
                slot.equals(signature.result())
                    ? member.getReturnType()
                    : member.getParameterTypes().get(signature.parameters().indexOf(slot))));
  }

  /**
   * {@code @Positive T} adds to the refinement of T's argument, where the framework's would replace
   * it.
   */
  private final class Substitution extends TypeVariableSubstitutor {
    @Override
    protected AnnotatedTypeMirror substituteTypeVariable(
        AnnotatedTypeMirror argument, AnnotatedTypeVariable use) {
      return toAnnotated(Shapes.adding(toRefined(argument), RefinedMirror.refinements(use)));
    }
  }

  @Override
  protected Set<Class<? extends Annotation>> createSupportedTypeQualifiers() {
    return Set.of(Refined.class);
  }

  /** A type with no annotation is the top type, so nothing is left to a default. */
  @Override
  public void addComputedTypeAnnotations(Element element, AnnotatedTypeMirror type) {}

  @Override
  public boolean applyConservativeDefaults(Element scope) {
    return false;
  }

  /** The framework's own contracts and qualifier parameters belong to other checkers. */
  @Override
  public AnnotationMirrorSet getDeclAnnotations(Element element) {
    return AnnotationMirrorSet.emptySet();
  }

  /** Wildcards are compared as they are, since a capture would hide their bounds' refinements. */
  @Override
  public AnnotatedTypeMirror applyCaptureConversion(AnnotatedTypeMirror type) {
    return type;
  }

  @Override
  public void setRoot(@Nullable CompilationUnitTree file) {
    root = file;
  }
}
