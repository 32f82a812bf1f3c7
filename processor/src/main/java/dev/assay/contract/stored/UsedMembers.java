package dev.assay.contract.stored;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import dev.assay.java.ClassHierarchy;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeMirror;

/**
 * The classes and members, outside itself and the JDK, on which a checked class's facts may rest.
 */
final class UsedMembers {
  private final JavaProgram java;
  private final Map<TypeElement, Set<Element>> named = new HashMap<>();
  private final Map<TypeElement, Set<Element>> reached = new HashMap<>();

  UsedMembers(JavaProgram java) {
    this.java = java;
  }

  /** Adds a member that a class need not name, such as the target of a virtual call. */
  void add(TypeElement user, Element member) {
    if (isForeign(member, user)) {
      reached.computeIfAbsent(user, unused -> new LinkedHashSet<>()).add(member);
    }
  }

  Set<Element> of(TypeElement user) {
    Set<Element> all = new LinkedHashSet<>(namedBy(user));
    all.addAll(reached.getOrDefault(user, Set.of()));
    return all;
  }

  /** The members that it names, and the classes of its values with their ancestors. */
  Set<Element> namedBy(TypeElement user) {
    return named.computeIfAbsent(user, this::scan);
  }

  private Set<Element> scan(TypeElement user) {
    Set<Element> found = new LinkedHashSet<>();
    Set<TypeElement> classes = new LinkedHashSet<>();
    Tree root = Objects.requireNonNull(java.sources().declaration(user)).getLeaf();
    for (Tree tree : Nodes.subtrees(root)) {
      Element element = Nodes.element(tree);
      if (element instanceof TypeElement type) {
        addClass(type, classes);
      } else if (element != null
          && (element instanceof ExecutableElement || Nodes.field(tree) != null)) {
        found.add(element);
      }
      if (tree instanceof ExpressionTree && Nodes.type(tree) != null) {
        addClasses(Nodes.type(tree), classes);
      }
    }
    found.addAll(classes);
    found.removeIf(each -> !isForeign(each, user));
    return found;
  }

  private void addClasses(TypeMirror type, Set<TypeElement> classes) {
    if (type instanceof ArrayType array) {
      addClasses(array.getComponentType(), classes);
    } else if (type instanceof DeclaredType declared) {
      addClass((TypeElement) declared.asElement(), classes);
      declared.getTypeArguments().forEach(argument -> addClasses(argument, classes));
    }
  }

  private void addClass(TypeElement type, Set<TypeElement> classes) {
    if (classes.add(type) && !Platform.isJdk(type)) {
      java.types().ancestors(type).forEach(ancestor -> addClass(ancestor, classes));
      ClassHierarchy.permitted(type).forEach(subtype -> addClass(subtype, classes));
    }
  }

  private static boolean isForeign(Element member, TypeElement user) {
    TypeElement top = Nodes.topLevel(member);
    return !top.equals(user) && !Nodes.isArrayClass(top) && !Platform.isJdk(top);
  }
}
