package dev.assay.typesystem;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Traversal;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the generic code in sight that can make a value of a type variable out of any object. */
public final class Parametricity {
  private final JavaProgram java;
  private final Map<Element, Scan> scans = new HashMap<>();
  private final Map<Element, Boolean> known = new HashMap<>();

  /**
   * Whether a static method or a class has an unchecked cast, and whose generic results it uses.
   */
  private record Scan(boolean casts, List<Element> uses) {}

  Parametricity(JavaProgram java) {
    this.java = java;
  }

  /**
   * Whether an unchecked cast is in a method, its class, a subclass, or generic code that they
   * call.
   */
  public boolean hasCastInSight(ExecutableElement method) {
    return java.sources().isChecked(method)
        && known.computeIfAbsent(
            scope(method),
            start ->
                Traversal.reachable(List.of(start), each -> scan(each).uses()).stream()
                    .anyMatch(each -> scan(each).casts()));
  }

  /** An instance method may return what any other member has stored. */
  private static Element scope(ExecutableElement method) {
    return Nodes.isStatic(method) ? method : Nodes.owner(method);
  }

  private Scan scan(Element scope) {
    return scans.computeIfAbsent(scope, this::read);
  }

  private Scan read(Element scope) {
    TreePath declaration = java.sources().declaration(scope);
    Set<Element> uses = new LinkedHashSet<>();
    if (scope instanceof TypeElement type && !Nodes.isFinal(type)) {
      uses.addAll(java.dispatch().subtypesInSight(type));
    }
    for (Tree tree :
        declaration == null ? List.<Tree>of() : Nodes.subtrees(declaration.getLeaf())) {
      if ((tree instanceof TypeCastTree && (isGeneric(Nodes.type(tree)) || isRaw(Nodes.type(tree))))
          || (tree instanceof VariableTree variable && isRaw(Nodes.variable(variable).asType()))) {
        return new Scan(true, List.of());
      }
      ExecutableElement callee =
          tree instanceof MemberReferenceTree ? Nodes.method(tree) : Nodes.callee(tree);
      if (callee != null
          && !Platform.isJdk(callee)
          && isGeneric(
              Nodes.isConstructor(callee)
                  ? Nodes.owner(callee).asType()
                  : callee.getReturnType())) {
        if (conjures(callee)) {
          return new Scan(true, List.of());
        }
        uses.add(scope(callee));
      }
    }
    return new Scan(false, List.copyOf(uses));
  }

  /** Whether a method out of sight returns a value of a type variable of which it is given none. */
  private boolean conjures(ExecutableElement method) {
    Element result = TypeVariables.declaration(method.getReturnType());
    return !java.sources().isChecked(method)
        && result != null
        && method.getTypeParameters().contains(result)
        && method.getParameters().stream()
            .noneMatch(each -> TypeVariables.flowsIn(result, each.asType()));
  }

  private static boolean isRaw(TypeMirror type) {
    TypeElement element = Nodes.classOf(type);
    return element != null
        && !element.getTypeParameters().isEmpty()
        && RefinedType.partsOf(type).isEmpty();
  }

  /** Whether a type mentions a type variable. */
  public static boolean isGeneric(TypeMirror type) {
    return type.getKind() == TypeKind.TYPEVAR
        || RefinedType.partsOf(type).stream().anyMatch(Parametricity::isGeneric);
  }
}
