package dev.assay.report.wording;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.MemberSpelling;
import dev.assay.finding.Help;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.verify.explain.Remedy;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the declaration that a remedy is for, and writes it there if it would be in force. */
record HelpWriter(TreeSource source) {
  Optional<Help> write(Remedy remedy) {
    TreePath body = source.declaration();
    String annotation = remedy.annotation();
    if (remedy instanceof Remedy.OnParameter refined) {
      return ((MethodTree) body.getLeaf())
          .getParameters().stream()
              .filter(each -> each.getName().contentEquals(refined.parameter().name()))
              .findFirst()
              .flatMap(
                  each -> refine(Nodes.variable(each), Nodes.variable(each).asType(), annotation));
    } else if (remedy instanceof Remedy.OnField refined) {
      return new MemberSpelling(source.java(), source.contracts(), body)
          .member(refined.field())
          .filter(field -> field instanceof VariableElement && isInForce(field))
          .flatMap(field -> refine(field, field.asType(), annotation));
    } else if (remedy instanceof Remedy.OnResult refined) {
      return Optional.ofNullable(Nodes.callee(((TreeSite) refined.call()).tree()))
          .filter(this::hasOpenResult)
          .flatMap(method -> refine(method, method.getReturnType(), annotation));
    }
    return source
        .edits()
        .annotate(remedy instanceof Remedy.OnClass ? body.getParentPath() : body, annotation);
  }

  /**
   * A class's initialisers do not assume its fields' refinements, and a constant's value is its own
   * class's affair.
   */
  private boolean isInForce(Element field) {
    boolean isInitialiser =
        !(source.element() instanceof ExecutableElement method) || Nodes.isConstructor(method);
    return !Nodes.isStatic(field)
        && (Nodes.isPrivate(field) || Nodes.isFinal(field))
        && !isInitialiser;
  }

  /** Within one class a result is inferred, so what is not proved there is likely not true. */
  private boolean hasOpenResult(ExecutableElement method) {
    return !Nodes.isConstructor(method)
        && source.java().dispatch().ownBody(method, source.element()) == null;
  }

  private Optional<Help> refine(Element declared, TypeMirror type, String annotation) {
    String name = annotation.replaceFirst("(?s)\\(.*", "");
    TreePath path = source.java().sources().declaration(declared);
    // Only @Refined can be repeated, and a type variable has no members to refine.
    if (path == null
        || type.getKind() == TypeKind.TYPEVAR
        || (!name.equals("@Refined") && isWritten(name, type))) {
      return Optional.empty();
    }
    return source.edits().refine(path, annotation);
  }

  private static boolean isWritten(String annotation, TypeMirror type) {
    return type.getAnnotationMirrors().stream()
        .anyMatch(
            each -> annotation.equals("@" + each.getAnnotationType().asElement().getSimpleName()));
  }
}
