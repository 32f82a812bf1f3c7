package dev.assay.usage;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.Contracts;
import dev.assay.contract.Signature;
import dev.assay.source.Nodes;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.IntersectionType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the classes that no written contract touches, which have only safety obligations. */
public final class ContractScan {
  private final Contracts contracts;
  private final Map<TypeElement, Boolean> declares = new HashMap<>();

  public ContractScan(Contracts contracts) {
    this.contracts = contracts;
  }

  /** Whether a class writes a refinement, or has or names anything whose class has a contract. */
  public boolean meetsContracts(TreePath topLevelClass) {
    if (!contracts.writtenTypes(topLevelClass).isEmpty()) {
      return true;
    }
    Set<TypeElement> met = new LinkedHashSet<>();
    Nodes.forEach(
        topLevelClass,
        path -> {
          Tree tree = path.getLeaf();
          Element named = Nodes.element(tree);
          if (named instanceof TypeElement type) {
            met.add(type);
          } else if (named != null
              && (Nodes.field(tree) != null || named instanceof ExecutableElement)) {
            met.add(Nodes.owner(named));
          }
          if (tree instanceof ExpressionTree && Nodes.type(tree) != null) {
            addClasses(Nodes.type(tree), met);
          }
        });
    return met.stream().anyMatch(this::declaresContracts);
  }

  private static void addClasses(TypeMirror type, Set<TypeElement> classes) {
    if (type.getKind() == TypeKind.DECLARED) {
      classes.add(Nodes.classOf(type));
    } else if (type instanceof IntersectionType all) {
      all.getBounds().forEach(bound -> addClasses(bound, classes));
    }
  }

  private boolean declaresContracts(TypeElement type) {
    Boolean known = declares.putIfAbsent(type, false);
    if (known == null) {
      known =
          type.getQualifiedName().toString().startsWith("dev.assay.qual.")
              || (!Nodes.isPlatform(type) && (hasOwn(type) || inherits(type)));
      declares.put(type, known);
    }
    return known;
  }

  private boolean inherits(TypeElement type) {
    return contracts.supertypes(type).stream()
        .anyMatch(
            each ->
                each.isRefined()
                    || Optional.ofNullable(Nodes.classOf(each.java()))
                        .filter(this::declaresContracts)
                        .isPresent());
  }

  private boolean hasOwn(TypeElement type) {
    return !contracts.invariants(type).isEmpty()
        || hasRefinedBounds(type.getTypeParameters())
        || type.getEnclosedElements().stream()
            .anyMatch(
                member ->
                    member instanceof ExecutableElement method
                        ? hasContract(method)
                        : member instanceof VariableElement field
                            && contracts.fieldType(field).isRefined());
  }

  private boolean hasContract(ExecutableElement method) {
    Signature signature = contracts.declared(method);
    if (signature.isLibrary()) {
      // A stub's guards are safety findings, but what it says of contents is binding.
      return signature.result().type().hasRefinedParts()
          || signature.parameters().stream().anyMatch(slot -> slot.type().hasRefinedParts());
    }
    return signature.isTotal()
        || !signature.requires().isEmpty()
        || !signature.ensures().isEmpty()
        || signature.result().type().isRefined()
        || signature.parameters().stream().anyMatch(slot -> slot.type().isRefined())
        || hasRefinedBounds(method.getTypeParameters())
        || contracts.effects(method).filter(effects -> !effects.isLibrary()).isPresent();
  }

  private boolean hasRefinedBounds(List<? extends TypeParameterElement> parameters) {
    return parameters.stream().anyMatch(each -> contracts.bound(each).isRefined());
  }
}
