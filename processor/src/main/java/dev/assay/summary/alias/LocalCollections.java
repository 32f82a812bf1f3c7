package dev.assay.summary.alias;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Finds the local collections and maps that get values only by calls on the variable itself. */
public final class LocalCollections {
  private final JavaProgram java;
  private final DeclaredUses declared;
  private final Writes writes;

  public LocalCollections(JavaProgram java, Contracts contracts, Writes writes) {
    this.java = java;
    this.declared = new DeclaredUses(java, contracts);
    this.writes = writes;
  }

  /** Whether a constructor may take first values from a parameter of this type. */
  public boolean mayHoldValues(TypeMirror parameter) {
    return isContainer(parameter) || parameter.getKind() == TypeKind.ARRAY;
  }

  private boolean isContainer(TypeMirror type) {
    TypeElement named = Nodes.classOf(type);
    return named != null
        && (java.types().isSubclass(named, "java.util.Collection")
            || java.types().isSubclass(named, "java.util.Map"));
  }

  /**
   * The calls that put values in the new collection with which a local that is never assigned
   * starts; empty if values may also get there in another way.
   */
  public Optional<Set<Tree>> puts(VariableElement local, Tree initialiser) {
    if (local.getKind() != ElementKind.LOCAL_VARIABLE
        || !(initialiser instanceof NewClassTree creation)
        || !Platform.isJdk(Nodes.method(creation))
        || !declared.contracts().returnsFresh(Nodes.method(creation))
        || !isContainer(local.asType())) {
      return Optional.empty();
    }
    Set<Tree> puts = new HashSet<>();
    for (Use use : Uses.of(local, declared)) {
      if (isPut(use, local)) {
        puts.add(use.site().getLeaf());
      } else if (use.level() == 1 && !addsNothing(use, local)) {
        return Optional.empty();
      }
    }
    return Optional.of(puts);
  }

  private boolean isPut(Use use, VariableElement local) {
    return isLibraryCallOn(use)
        && takesValues(use.callee())
        && use.value().getLeaf() instanceof IdentifierTree name
        && local.equals(Nodes.element(name))
        && isElementOrValue(use.callee().getReturnType())
        && isInClassOf(local, use.value());
  }

  /** The methods of a local class may be left unchecked. */
  private static boolean isInClassOf(VariableElement local, TreePath use) {
    return TreePaths.enclosingClass(use).equals(Nodes.owner(local));
  }

  private boolean isLibraryCallOn(Use use) {
    return use.kind() == Use.Kind.PASSED
        && use.operand() == DeclaredEffects.RECEIVER
        && Platform.isJdk(use.callee())
        && !declared.of(use).isKept();
  }

  private boolean takesValues(ExecutableElement method) {
    return declared
            .contracts()
            .effects(method)
            .filter(bound -> !bound.effects().contains(EffectKind.STATE))
            .isEmpty()
        && Nodes.owner(method).getTypeParameters().stream()
            .anyMatch(
                own ->
                    method.getParameters().stream()
                        .anyMatch(each -> TypeVariables.flowsIn(own, each.asType())));
  }

  private boolean addsNothing(Use use, VariableElement local) {
    if (use.kind() == Use.Kind.RETURNED) {
      return Contents.isLastUse(use, local)
          && java.sources().around(local).uses(local).stream()
              .allMatch(mention -> endsWithItsMethod(mention, local));
    } else if (use.kind() != Use.Kind.PASSED || use.operand() != DeclaredEffects.RECEIVER) {
      return writes.of(use).written() > 1 || picksElement(use) || onlyReorders(use);
    } else if (!isLibraryCallOn(use) || takesValues(use.callee())) {
      return false;
    }
    OperandUse call = declared.of(use);
    // The uses of a view are among these. Those of the entries inside one are not.
    boolean isFollowed =
        call.inResult() == OperandUse.InResult.VIEW
            && RefinedType.partsOf(use.callee().getReturnType()).stream()
                .allMatch(part -> part.getKind() == TypeKind.TYPEVAR);
    return call.written() > 1 || isFollowed || isOnlyLoopedOver(use.site());
  }

  private boolean isOnlyLoopedOver(TreePath view) {
    return view.getParentPath().getLeaf() instanceof EnhancedForLoopTree loop
        && Uses.of(Nodes.variable(loop.getVariable()), declared).stream()
            .allMatch(use -> use.level() > 1 || writes.of(use).written() > 1);
  }

  private boolean picksElement(Use use) {
    if (use.kind() != Use.Kind.PASSED || !Platform.isJdk(use.callee())) {
      return false;
    }
    OperandUse call = declared.of(use);
    return !call.isChanged() && !call.isKept() && call.inResult() == OperandUse.InResult.ELEMENT;
  }

  /** A generic method of the JDK's that is given no other value of the type cannot add one. */
  private boolean onlyReorders(Use use) {
    if (use.kind() != Use.Kind.PASSED) {
      return false;
    }
    ExecutableElement method = use.callee();
    VariableElement own = method.getParameters().get(use.parameter());
    return Platform.isJdk(method)
        && Nodes.isStatic(method)
        && method.getReturnType().getKind() == TypeKind.VOID
        && isContainer(own.asType())
        && method.getTypeParameters().stream()
            .allMatch(
                variable ->
                    method.getParameters().stream()
                        .filter(other -> !other.equals(own))
                        .noneMatch(other -> TypeVariables.flowsIn(variable, other.asType())));
  }

  /** Whether nothing that this mention gives can see what a caller later puts in the result. */
  private boolean endsWithItsMethod(TreePath mention, VariableElement local) {
    Element code = Nodes.element(TreePaths.enclosingCode(mention));
    TreePath around = mention.getParentPath();
    if (code == null || !code.equals(local.getEnclosingElement())) {
      return false;
    } else if (around.getLeaf() instanceof MemberSelectTree member
        && Nodes.element(member) instanceof ExecutableElement method) {
      return isElementOrValue(method.getReturnType())
          || around.getParentPath().getParentPath().getLeaf() instanceof EnhancedForLoopTree;
    }
    return around.getLeaf() instanceof ReturnTree
        || around.getLeaf() instanceof EnhancedForLoopTree;
  }

  private boolean isElementOrValue(TypeMirror result) {
    return result.getKind() == TypeKind.TYPEVAR || declared.isInert(result);
  }
}
