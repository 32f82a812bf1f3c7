package dev.assay.summary.effects;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.NestingKind;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/** Finds all the methods that a call can run, where no unseen class can add another. */
final class Dispatch {
  private final EffectSources sources;
  private final EffectMembers members;

  Dispatch(EffectSources sources, EffectMembers members) {
    this.sources = sources;
    this.members = members;
  }

  /** The implementations, or nothing if the call can be overridden. */
  Optional<Set<ExecutableElement>> targets(CallSite call) {
    ExecutableElement callee = call.callee();
    if (call.isExact() || cannotBeOverridden(callee)) {
      return Optional.of(Set.of(callee));
    }
    Set<ExecutableElement> found = new LinkedHashSet<>();
    TreePath receiver = call.receiver().expression();
    List<TypeElement> made = receiver == null ? List.of() : classesMade(receiver);
    if (!made.isEmpty()) {
      made.forEach(type -> found.add(members.implementation(callee, type)));
      return Optional.of(found);
    }
    TypeElement type =
        members
            .classOf(call.receiver().type())
            .filter(declared -> members.isSubclass(declared, Nodes.owner(callee)))
            .orElse(Nodes.owner(callee));
    return addImplementations(call, type, found) ? Optional.of(found) : Optional.empty();
  }

  private static boolean cannotBeOverridden(ExecutableElement method) {
    Set<Modifier> modifiers = method.getModifiers();
    return Nodes.isConstructor(method)
        || modifiers.contains(Modifier.STATIC)
        || modifiers.contains(Modifier.PRIVATE)
        || modifiers.contains(Modifier.FINAL);
  }

  /** The classes of a value that is a {@code new} expression, or a local that holds only such. */
  private List<TypeElement> classesMade(TreePath value) {
    List<TreePath> creations = new ArrayList<>();
    for (TreePath path : TreePaths.alternatives(value)) {
      if (path.getLeaf() instanceof IdentifierTree
          && Nodes.element(path.getLeaf()) instanceof VariableElement local
          && sources.declaration(local).filter(AssignmentIndex::isPlainLocal).isPresent()) {
        sources.values(local).forEach(each -> creations.addAll(TreePaths.alternatives(each)));
      } else {
        creations.add(path);
      }
    }
    List<TypeElement> classes = new ArrayList<>();
    for (TreePath creation : creations) {
      if (creation.getLeaf() instanceof NewClassTree
          && Nodes.element(creation.getLeaf()) instanceof ExecutableElement constructor) {
        classes.add(Nodes.owner(constructor));
      } else {
        return List.of();
      }
    }
    return classes;
  }

  private boolean addImplementations(
      CallSite call, TypeElement type, Set<ExecutableElement> found) {
    ExecutableElement implementation = members.implementation(call.callee(), type);
    if (cannotBeOverridden(implementation) || type.getModifiers().contains(Modifier.FINAL)) {
      found.add(implementation);
      return true;
    }
    if (type.getKind().isClass() && !type.getModifiers().contains(Modifier.ABSTRACT)) {
      found.add(implementation);
    }
    return allSubtypes(type)
        .filter(subs -> subs.stream().allMatch(sub -> addImplementations(call, sub, found)))
        .isPresent();
  }

  private Optional<List<TypeElement>> allSubtypes(TypeElement type) {
    if (type.getKind() == ElementKind.ENUM || (type.getKind().isClass() && isHidden(type))) {
      return sources.around(type).map(index -> index.directSubclasses(type));
    } else if (type.getModifiers().contains(Modifier.SEALED)) {
      return Optional.of(
          type.getPermittedSubclasses().stream()
              .flatMap(subtype -> members.classOf(subtype).stream())
              .toList());
    }
    return Optional.empty();
  }

  /** Whether no other top-level class can name this one. */
  private static boolean isHidden(TypeElement type) {
    return type.getModifiers().contains(Modifier.PRIVATE)
        || type.getNestingKind() == NestingKind.LOCAL
        || type.getNestingKind() == NestingKind.ANONYMOUS;
  }
}
