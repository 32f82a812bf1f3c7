package dev.assay.summary.alias;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Fixpoint;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Whether the contents of a container can be written through a variable or by a call. Levels count
 * from the outside: an array's elements are level 1, and their elements level 2.
 */
public final class Writes {
  /** The level of a variable that is only read. */
  public static final int NEVER = 1 << 16;

  private final JavaProgram java;
  private final DeclaredUses declared;
  private final boolean followsFields;
  private final Fixpoint<VariableElement, OperandUse> variables =
      new Fixpoint<>(OperandUse.READ, this::summarise);

  public Writes(JavaProgram java, Contracts contracts) {
    this(new DeclaredUses(java, contracts), /* followsFields= */ false);
  }

  /** With {@code followsFields}, a value stored in a private field is followed to its uses. */
  Writes(DeclaredUses declared, boolean followsFields) {
    this.java = declared.java();
    this.declared = declared;
    this.followsFields = followsFields;
  }

  /** Whether no value of the type can lead to a container. */
  public boolean isInert(TypeMirror type) {
    return declared.isInert(type);
  }

  /** The outermost level that the class's code may write, or let others write, through it. */
  public int level(VariableElement variable) {
    return variables.get(variable).written();
  }

  /** The outermost level of an argument that a method may write, or keep for others to write. */
  public int level(ExecutableElement method, int index, Element caller) {
    return ofArgument(method, index, caller).written();
  }

  /**
   * Whether a method of the caller's class casts, matches or stores a parameter as another type.
   */
  public boolean forgetsTypeOf(ExecutableElement method, int index, Element caller) {
    if (!Nodes.topLevel(method).equals(Nodes.topLevel(caller))
        || java.sources().body(method) == null) {
      return false;
    }
    for (TreePath use : java.sources().around(method).uses(method.getParameters().get(index))) {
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

  /** What one use may do to the value that it is handed. */
  OperandUse of(Use use) {
    if (use.kind() == Use.Kind.WRITTEN) {
      return new OperandUse(true, false, 1, OperandUse.InResult.NOTHING);
    } else if (use.kind() == Use.Kind.STORED && followsFields && isConfined(use.field())) {
      return variables.get(use.field());
    } else if (use.kind() != Use.Kind.PASSED) {
      return OperandUse.UNKNOWN;
    } else if (use.operand() == DeclaredEffects.RECEIVER) {
      return declared.of(use);
    }
    return declared.asWritten(
        use, ofArgument(use.callee(), use.parameter(), TreePaths.enclosingClass(use.value())));
  }

  /** A body of the caller's class speaks for itself. Elsewhere it only rules out what is thrown. */
  private OperandUse ofArgument(ExecutableElement method, int index, Element caller) {
    if (java.dispatch().ownBody(method, caller) != null) {
      return ofBody(method, index);
    }
    OperandUse promised = declared.ofArgument(method, index);
    return declared.mayThrowArguments(method) ? promised.and(ofBody(method, index)) : promised;
  }

  private OperandUse ofBody(ExecutableElement method, int index) {
    boolean isComponent =
        Nodes.isConstructor(method) && Nodes.owner(method).getKind() == ElementKind.RECORD;
    return isComponent || java.dispatch().sureBody(method) == null
        ? OperandUse.UNKNOWN
        : variables.get(method.getParameters().get(index));
  }

  private OperandUse summarise(VariableElement variable) {
    OperandUse all = OperandUse.READ;
    for (Use use : Uses.of(variable, declared)) {
      if (!isHandedBack(use, variable)) {
        all = all.and(of(use).at(use.level()));
      }
    }
    return all;
  }

  /** Whether the use returns a local from its own method, which cannot use it afterwards. */
  private static boolean isHandedBack(Use use, VariableElement variable) {
    return use.kind() == Use.Kind.RETURNED
        && variable.getKind() == ElementKind.LOCAL_VARIABLE
        && use.value().getLeaf() instanceof IdentifierTree name
        && variable.equals(Nodes.element(name))
        && Nodes.element(TreePaths.enclosingCode(use.value())) instanceof ExecutableElement method
        && method.equals(variable.getEnclosingElement());
  }

  private boolean isConfined(VariableElement field) {
    return Nodes.owner(field).getKind() != ElementKind.RECORD && java.sources().isConfined(field);
  }
}
