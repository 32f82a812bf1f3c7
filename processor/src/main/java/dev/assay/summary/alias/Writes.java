package dev.assay.summary.alias;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.FunctionalInterfaces;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.TypeParameterElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Whether the contents of a container can be written through a variable. Levels count from the
 * outside: an array's elements are level 1, and their elements level 2.
 */
public final class Writes {
  /** The level of a variable that is only read. */
  public static final int NEVER = 1 << 16;

  private final JavaProgram java;
  private final SourceIndex sources;
  private final Contracts contracts;
  private final boolean followsFields;
  private final Map<VariableElement, Integer> levels = new HashMap<>();
  private final Set<VariableElement> inProgress = new HashSet<>();

  public Writes(JavaProgram java, Contracts contracts) {
    this(java, contracts, false);
  }

  /** With {@code followsFields}, a value stored in a private field is followed to its uses. */
  Writes(JavaProgram java, Contracts contracts, boolean followsFields) {
    this.java = java;
    this.sources = java.sources();
    this.contracts = contracts;
    this.followsFields = followsFields;
  }

  /** The outermost level that the class's code may write, or let others write, through it. */
  public int level(VariableElement variable) {
    Integer known = levels.get(variable);
    if (known != null) {
      return known;
    } else if (!inProgress.add(variable)) {
      return 1;
    }
    int level = NEVER;
    for (TreePath use : sources.around(variable).uses(variable)) {
      level = Math.min(level, isHandedBack(use, variable) ? NEVER : level(use, 1));
    }
    inProgress.remove(variable);
    if (inProgress.isEmpty()) {
      levels.put(variable, level);
    }
    return level;
  }

  /** The outermost level of an argument that a method may write, or keep for others to write. */
  public int level(ExecutableElement method, int index, Element caller) {
    VariableElement parameter = method.getParameters().get(index);
    if (java.dispatch().ownBody(method, caller) != null) {
      boolean isKept =
          Nodes.isConstructor(method) && Nodes.owner(method).getKind() == ElementKind.RECORD;
      return isKept ? 1 : level(parameter);
    }
    DeclaredEffects declared = contracts.effects(method).orElse(null);
    // Calling a function passes values into it, as a write does.
    TypeElement type = Nodes.classOf(parameter.asType());
    boolean mayBeFunction = type != null && FunctionalInterfaces.mayBeFunction(type);
    if (declared == null || !leavesAlone(declared, method, index) || mayBeFunction) {
      return 1;
    }
    TypeMirror result =
        Nodes.isConstructor(method) ? Nodes.owner(method).asType() : method.getReturnType();
    if (isInert(result) || contracts.returnsReceiver(method)) {
      // A mutator may store what the argument holds.
      return declared.effects().contains(EffectKind.STATE) && !contracts.printsArguments(method)
          ? 2
          : NEVER;
    }
    // A new container copies the contents of another, but keeps a single element as it is.
    boolean isCopied = !RefinedType.partsOf(parameter.asType()).isEmpty();
    return isCopied
            && (contracts.returnsFresh(method)
                || contracts.returnsUnmodifiable(method)
                || Nodes.className(result).startsWith("java.util.stream."))
        ? 2
        : 1;
  }

  /**
   * Whether a method of the caller's class casts, matches or stores a parameter as another type.
   */
  public boolean forgetsTypeOf(ExecutableElement method, int index, Element caller) {
    if (!Nodes.topLevel(method).equals(Nodes.topLevel(caller)) || sources.body(method) == null) {
      return false;
    }
    for (TreePath use : sources.around(method).uses(method.getParameters().get(index))) {
      Tree parent = use.getParentPath().getLeaf();
      if (parent instanceof TypeCastTree
          || (parent instanceof InstanceOfTree test && test.getPattern() != null)
          || ((parent instanceof AssignmentTree || parent instanceof VariableTree)
              && Nodes.type(parent).getKind() != TypeKind.TYPEVAR)) {
        return true;
      }
    }
    return false;
  }

  private boolean leavesAlone(DeclaredEffects declared, ExecutableElement method, int index) {
    Set<EffectKind> effects = declared.effects();
    if (effects.contains(EffectKind.EXTERN) || effects.contains(EffectKind.SPAWN)) {
      return false;
    } else if (!effects.contains(EffectKind.STATE)) {
      return true;
    }
    // A mutator may store an object, but it copies from an array or a collection.
    TypeMirror type = method.getParameters().get(index).asType();
    boolean isCopiedFrom =
        type.getKind() == TypeKind.ARRAY
            || !RefinedType.partsOf(type).isEmpty()
            || contracts.printsArguments(method)
            || Nodes.owner(method).getQualifiedName().contentEquals("java.lang.System");
    return isCopiedFrom && !declared.modifies().isEmpty() && !declared.modifies().contains(index);
  }

  /** Whether no value of the type can lead to a container. */
  public boolean isInert(TypeMirror type) {
    return type.getKind().isPrimitive()
        || type.getKind() == TypeKind.VOID
        || type.getKind() == TypeKind.NULL
        || Nodes.isString(type)
        || contracts.vocabulary().valueDomain(type).isPresent();
  }

  /** Whether the use returns a local from its own method, which cannot use it afterwards. */
  private static boolean isHandedBack(TreePath use, VariableElement variable) {
    if (variable.getKind() != ElementKind.LOCAL_VARIABLE
        || !(use.getParentPath().getLeaf() instanceof ReturnTree)) {
      return false;
    }
    for (Tree around : use) {
      if (around instanceof LambdaExpressionTree) {
        return false;
      } else if (around instanceof MethodTree) {
        return Objects.equals(variable.getEnclosingElement(), Nodes.element(around));
      }
    }
    return false;
  }

  /** The outermost level written through an expression whose own contents are at {@code level}. */
  private int level(TreePath path, int level) {
    Tree tree = path.getLeaf();
    TreePath around = path.getParentPath();
    Tree parent = around.getLeaf();
    if (isInert(Nodes.type(tree)) || Nodes.assigned(parent) == tree) {
      return NEVER;
    } else if (parent instanceof ParenthesizedTree || parent instanceof ConditionalExpressionTree) {
      return level(around, level);
    } else if (parent instanceof ArrayAccessTree) {
      return TreePaths.isAssigned(around) ? level : level(around, level + 1);
    } else if (parent instanceof EnhancedForLoopTree loop) {
      VariableElement element = Nodes.variable(loop.getVariable());
      return isInert(element.asType()) ? NEVER : Math.min(NEVER, level + deeper(element));
    } else if (parent instanceof VariableTree local
        && Nodes.variable(local).getKind() == ElementKind.LOCAL_VARIABLE) {
      return Math.min(NEVER, level - 1 + deeper(Nodes.variable(local)));
    } else if (parent instanceof MemberSelectTree) {
      return throughMember(around, level);
    }
    VariableElement field = followsFields ? confinedTarget(around) : null;
    if (field != null) {
      return Math.min(NEVER, level - 1 + level(field));
    }
    ExecutableElement callee = Nodes.callee(parent);
    int index = Nodes.arguments(parent).indexOf(tree);
    if (callee != null && index >= 0) {
      boolean isPacked = callee.isVarArgs() && index >= callee.getParameters().size() - 1;
      int last = Math.min(index, callee.getParameters().size() - 1);
      int inCallee = level(callee, last, TreePaths.enclosingClass(path));
      return Math.min(NEVER, level - 1 + Math.max(1, inCallee - (isPacked ? 1 : 0)));
    }
    boolean isTest =
        parent instanceof BinaryTree
            || (parent instanceof InstanceOfTree test && test.getPattern() == null);
    return isTest ? NEVER : level;
  }

  /** The field that a statement or an initialiser sets, if only its own class's code reads it. */
  private @Nullable VariableElement confinedTarget(TreePath store) {
    Tree target =
        store.getLeaf() instanceof AssignmentTree assignment
                && store.getParentPath().getLeaf() instanceof ExpressionStatementTree
            ? assignment.getVariable()
            : store.getLeaf() instanceof VariableTree ? store.getLeaf() : null;
    return target != null
            && Nodes.element(target) instanceof VariableElement field
            && field.getKind() == ElementKind.FIELD
            && Nodes.owner(field).getKind() != ElementKind.RECORD
            && sources.isConfined(field)
        ? field
        : null;
  }

  /** The level of a local alias. If the alias is returned, the caller may write at any level. */
  private int deeper(VariableElement copy) {
    return sources.around(copy).uses(copy).stream().anyMatch(use -> isHandedBack(use, copy))
        ? 1
        : level(copy);
  }

  private int throughMember(TreePath select, int level) {
    Element member = Nodes.element(select.getLeaf());
    if (!(member instanceof ExecutableElement method)) {
      return TreePaths.isAssigned(select) ? level : level(select, level);
    }
    TreePath call = select.getParentPath();
    TypeMirror receiver = Nodes.type(((MemberSelectTree) select.getLeaf()).getExpression());
    if (receiver.getKind() == TypeKind.ARRAY) {
      return isInert(((ArrayType) receiver).getComponentType()) ? NEVER : level + 1;
    }
    List<? extends TypeParameterElement> own = Nodes.owner(method).getTypeParameters();
    TypeMirror result = method.getReturnType();
    boolean isPure =
        contracts.effects(method).filter(d -> !d.effects().contains(EffectKind.STATE)).isPresent();
    boolean takesContent =
        method.getParameters().stream()
            .anyMatch(p -> own.stream().anyMatch(t -> TypeVariables.flowsIn(t, p.asType())));
    if (takesContent && !(isPure && Platform.isJdk(method))) {
      return level;
    } else if (result.getKind() == TypeKind.TYPEVAR) {
      return level(call, level + 1);
    } else if (own.stream().noneMatch(t -> TypeVariables.count(t, result) > 0)) {
      return isInert(result) ? NEVER : level + 1;
    }
    return contracts.containers().isReadOnly(result) ? level + 1 : level;
  }
}
