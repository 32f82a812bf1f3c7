package dev.assay.typesystem;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Type;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Printer;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.DeclaredType;
import org.checkerframework.framework.type.AnnotatedTypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * A {@code @Refined} annotation, with what its predicate means. All the refinements at one position
 * of a type fold into one, whether they were written as aliases, repeats or other tools'
 * annotations.
 */
final class RefinedMirror implements AnnotationMirror {
  private final ExecutableElement valueElement;
  private final List<Refinement> refinements;
  private final Supplier<String> predicate;

  RefinedMirror(
      ExecutableElement valueElement, List<Refinement> refinements, Supplier<String> predicate) {
    this.valueElement = valueElement;
    this.refinements = refinements;
    this.predicate = predicate;
  }

  /** A type with no annotation has none. */
  static List<Refinement> refinements(@Nullable AnnotationMirror mirror) {
    return mirror instanceof RefinedMirror own ? own.refinements : List.of();
  }

  static List<Refinement> refinements(AnnotatedTypeMirror type) {
    return type.getPrimaryAnnotations().stream()
        .flatMap(mirror -> refinements(mirror).stream())
        .toList();
  }

  /** The annotation that says that all of the refinements hold. */
  RefinedMirror saying(List<Refinement> all) {
    return new RefinedMirror(valueElement, all, () -> conjunction(all));
  }

  /** The annotation of a value of which the path says the rest. */
  RefinedMirror equalTo(TreeSite expression) {
    return new RefinedMirror(valueElement, List.of(), () -> "_ == " + expression.text());
  }

  private static String conjunction(List<Refinement> all) {
    return all.stream()
        .map(each -> Inferred.is(each) ? Printer.print(each.condition()) : each.text())
        .map(text -> all.size() > 1 ? "(" + text + ")" : text)
        .reduce((left, right) -> left + " && " + right)
        .orElse("true");
  }

  @Override
  public DeclaredType getAnnotationType() {
    return (DeclaredType) Nodes.owner(valueElement).asType();
  }

  @Override
  public Map<ExecutableElement, AnnotationValue> getElementValues() {
    return Map.of(
        valueElement, new Attribute.Constant((Type) valueElement.getReturnType(), predicate.get()));
  }
}
