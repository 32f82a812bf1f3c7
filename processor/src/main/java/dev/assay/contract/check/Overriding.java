package dev.assay.contract.check;

import dev.assay.contract.read.TypeFinder;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;

/** Which methods a method overrides. */
final class Overriding {
  private final Elements elements;
  private final TypeFinder finder;
  private final Map<ExecutableElement, List<ExecutableElement>> known = new HashMap<>();

  Overriding(Elements elements, TypeFinder finder) {
    this.elements = elements;
    this.finder = finder;
  }

  /** Each comes before those that it overrides itself. */
  List<ExecutableElement> all(ExecutableElement method) {
    return known.computeIfAbsent(method, this::search);
  }

  /** Those that no other overridden method stands in front of. */
  List<ExecutableElement> direct(ExecutableElement method) {
    List<ExecutableElement> all = all(method);
    if (all.size() <= 1) {
      return all;
    }
    List<ExecutableElement> direct = new ArrayList<>(all);
    all.forEach(other -> direct.removeAll(all(other)));
    return direct;
  }

  private List<ExecutableElement> search(ExecutableElement method) {
    if (method.getKind() != ElementKind.METHOD
        || Nodes.isStatic(method)
        || Nodes.isPrivate(method)) {
      return List.of();
    }
    TypeElement owner = Nodes.owner(method);
    String name = method.getSimpleName().toString();
    List<TypeElement> ancestors = finder.ancestors(owner);
    List<ExecutableElement> found = new ArrayList<>();
    for (TypeElement ancestor : ancestors.subList(1, ancestors.size())) {
      for (Element member : finder.declared(ancestor, name)) {
        if (member instanceof ExecutableElement other
            && other.getParameters().size() == method.getParameters().size()
            && elements.overrides(method, other, owner)) {
          found.add(other);
        }
      }
    }
    return List.copyOf(found);
  }
}
