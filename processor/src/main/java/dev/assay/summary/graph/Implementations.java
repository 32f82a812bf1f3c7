package dev.assay.summary.graph;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.Signature;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** The classes and functions in sight that a call can be dispatched to. Each is found on demand. */
final class Implementations {
  private final JavaProgram java;
  private final Contracts contracts;
  private final Map<TypeElement, Set<TypeElement>> subtypes = new HashMap<>();
  private final Map<ExecutableElement, List<TreePath>> functions = new HashMap<>();
  private final Map<Tree, Integer> order = new HashMap<>();
  private final Map<TypeElement, List<Replacement>> overrides = new HashMap<>();
  private boolean isIndexed;

  /** A method of a user's class that a library can call, and the library's name for it. */
  record Replacement(ExecutableElement own, ExecutableElement replaced) {}

  Implementations(JavaProgram java, Contracts contracts) {
    this.java = java;
    this.contracts = contracts;
  }

  /** A class and its subtypes, among those outside the JDK that the sources declare or name. */
  Set<TypeElement> subtypes(TypeElement type) {
    index();
    return subtypes.getOrDefault(type, Set.of());
  }

  /** The lambdas and method references that implement a method that is declared total. */
  List<TreePath> functions(ExecutableElement method) {
    index();
    return functions.getOrDefault(method, List.of());
  }

  /** Whether one such function comes before another, by the name of its class and its place. */
  boolean precedes(Tree first, Tree second) {
    return order.getOrDefault(first, 0) < order.getOrDefault(second, 0);
  }

  /** The methods that a class has from outside the JDK in place of the JDK's. */
  List<Replacement> replacements(TypeElement type) {
    return overrides.computeIfAbsent(
        type,
        unused ->
            java.types().ancestors(type).stream()
                .filter(Platform::isJdk)
                .flatMap(library -> ElementFilter.methodsIn(library.getEnclosedElements()).stream())
                .filter(Dispatch::isOverridable)
                .map(
                    replaced ->
                        new Replacement(java.dispatch().implementation(replaced, type), replaced))
                .filter(each -> !Platform.isJdk(each.own()))
                .toList());
  }

  private void index() {
    if (isIndexed) {
      return;
    }
    isIndexed = true;
    List<TreePath> classes = new ArrayList<>(java.sources().checkedClasses());
    classes.sort(
        Comparator.comparing(each -> JavaTypes.binaryName(Nodes.declaredClass(each.getLeaf()))));
    Set<TypeElement> seen = new HashSet<>();
    classes.forEach(each -> Nodes.forEach(each, path -> note(path, seen)));
  }

  private void note(TreePath path, Set<TypeElement> seen) {
    Tree tree = path.getLeaf();
    if (tree instanceof JCTree.JCFunctionalExpression) {
      for (ExecutableElement method : java.functions().implemented(Nodes.type(tree))) {
        Signature signature = contracts.signature(method);
        if (signature.isTotal() && !signature.isLibrary()) {
          functions.computeIfAbsent(method, unused -> new ArrayList<>()).add(path);
          order.putIfAbsent(tree, order.size());
        }
      }
    } else if (Nodes.element(tree) instanceof TypeElement type
        && !Nodes.isArrayClass(type)
        && seen.add(type)
        && !Platform.isJdk(type)) {
      java.types()
          .ancestors(type)
          .forEach(
              ancestor ->
                  subtypes.computeIfAbsent(ancestor, unused -> new LinkedHashSet<>()).add(type));
    }
  }
}
