package dev.assay.infer;

import dev.assay.java.DisplayNames;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import java.util.Optional;
import java.util.stream.Collectors;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/**
 * An annotation that was kept.
 *
 * @param publicGuard the method and the annotation, if callers in other packages must now obey it
 */
record WrittenAnnotation(Contract.Kind kind, Optional<String> publicGuard) {
  static WrittenAnnotation of(AnnotationText annotation, Element member) {
    if (!annotation.kind().bindsCallers()
        || !(member instanceof ExecutableElement method)
        || !DeclarationIndex.isPublished(method)) {
      return new WrittenAnnotation(annotation.kind(), Optional.empty());
    }
    String owner = DisplayNames.of(Nodes.owner(method));
    String parameters =
        method.getParameters().stream()
            .map(each -> DisplayNames.raw(each.asType()))
            .collect(Collectors.joining(", ", "(", ")"));
    String gap = annotation.kind() == Contract.Kind.ELEMENT ? " each of " : " ";
    String subject =
        annotation.kind().refinesType() ? gap + annotation.contracts().get(0).on().name() : "";
    String name = Nodes.isConstructor(method) ? owner : owner + "." + Members.name(method);
    return new WrittenAnnotation(
        annotation.kind(), Optional.of(name + parameters + ": " + annotation.source() + subject));
  }
}
