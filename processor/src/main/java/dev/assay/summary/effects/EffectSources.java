package dev.assay.summary.effects;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol;
import dev.assay.java.Nodes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** The top-level classes of this compilation, each indexed when it is first needed. */
final class EffectSources {
  private final Map<Element, TreePath> classes = new HashMap<>();
  private final Map<Element, AssignmentIndex> indexes = new HashMap<>();

  EffectSources(List<TreePath> topLevelClasses) {
    for (TreePath path : topLevelClasses) {
      if (Nodes.element(path.getLeaf()) instanceof TypeElement type) {
        classes.put(type, path);
      }
    }
  }

  boolean has(Element element) {
    return classes.containsKey(Nodes.topLevel(element));
  }

  /** The index of the top-level class around an element. */
  Optional<AssignmentIndex> around(Element element) {
    TypeElement topLevel = Nodes.topLevel(element);
    return Optional.ofNullable(classes.get(topLevel))
        .map(path -> indexes.computeIfAbsent(topLevel, unused -> new AssignmentIndex(path)));
  }

  Optional<TreePath> declaration(Element element) {
    return around(element).map(index -> index.declaration(element));
  }

  /** The declaration of a method that has a body in source. */
  Optional<TreePath> body(ExecutableElement method) {
    return declaration(method).filter(path -> ((MethodTree) path.getLeaf()).getBody() != null);
  }

  List<TreePath> values(Element variable) {
    return around(variable).map(index -> index.values(variable)).orElse(List.of());
  }

  static boolean shareTopLevel(Element element, TreePath site) {
    return Nodes.topLevel(element).equals(Nodes.topLevel(TreePaths.enclosingClass(site)));
  }

  static boolean shareFile(Element element, TreePath site) {
    Symbol.ClassSymbol topLevel = (Symbol.ClassSymbol) Nodes.topLevel(element);
    return site.getCompilationUnit().getSourceFile().equals(topLevel.sourcefile);
  }

  /** The values that any class of this compilation gives a field. */
  List<TreePath> valuesAnywhere(Element field) {
    return classes.keySet().stream()
        .flatMap(type -> around(type).stream())
        .flatMap(index -> index.values(field).stream())
        .toList();
  }

  List<TreePath> uses(Element container) {
    return around(container).map(index -> index.uses(container)).orElse(List.of());
  }
}
