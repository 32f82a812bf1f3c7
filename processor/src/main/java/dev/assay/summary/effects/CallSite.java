package dev.assay.summary.effects;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Origin;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/**
 * A call, written or implicit.
 *
 * @param receiver meaningless for a static method
 * @param isExact whether it runs the named method whatever overrides that, as a super call does
 */
record CallSite(
    TreePath site,
    ExecutableElement callee,
    Operand receiver,
    List<Operand> arguments,
    boolean isExact) {
  /** A call that Java makes by itself, on arguments of which nothing is known. */
  static CallSite implicit(TreePath site, ExecutableElement callee, Operand receiver) {
    List<Operand> arguments =
        callee.getParameters().stream()
            .map(parameter -> Operand.unknown(parameter.asType()))
            .toList();
    return new CallSite(site, callee, receiver, arguments, false);
  }

  /** The call that a method invocation or a {@code new} expression makes. */
  static CallSite written(TreePath site, AllocationScope scope, AnalysedProgram program) {
    ExecutableElement callee = Nodes.method(site.getLeaf());
    TypeMirror owner = Nodes.owner(callee).asType();
    if (site.getLeaf() instanceof NewClassTree creation) {
      Operand made = Operand.unwritten(owner, Origin.FRESH);
      return new CallSite(site, callee, made, operands(site, creation.getArguments()), true);
    }
    List<Operand> arguments =
        operands(site, ((MethodInvocationTree) site.getLeaf()).getArguments());
    TreePath qualifier = TreePaths.qualifier(site);
    if (qualifier == null || Nodes.isConstructor(callee)) {
      return new CallSite(site, callee, program.self(callee, site, scope), arguments, false);
    }
    boolean isSuper = Nodes.isNamed(qualifier.getLeaf(), "super");
    return new CallSite(site, callee, Operand.of(qualifier), arguments, isSuper);
  }

  /** The call that running a method reference makes. */
  static CallSite referenced(TreePath site) {
    MemberReferenceTree reference = (MemberReferenceTree) site.getLeaf();
    TreePath qualifier = TreePaths.child(site, reference.getQualifierExpression());
    TypeMirror type = TreePaths.type(qualifier);
    JCTree.JCMemberReference.ReferenceKind kind = ((JCTree.JCMemberReference) reference).kind;
    Operand receiver =
        switch (kind) {
          case BOUND, SUPER -> Operand.of(qualifier);
          case STATIC, UNBOUND -> Operand.unknown(type);
          default -> Operand.unwritten(type, Origin.FRESH);
        };
    CallSite call = implicit(site, Nodes.method(site.getLeaf()), receiver);
    return kind == JCTree.JCMemberReference.ReferenceKind.SUPER ? call.exactly(call.callee) : call;
  }

  static List<Operand> operands(TreePath site, List<? extends Tree> arguments) {
    return TreePaths.children(site, arguments).stream().map(Operand::of).toList();
  }

  CallSite exactly(ExecutableElement implementation) {
    return new CallSite(site, implementation, receiver, arguments, true);
  }

  /** The receiver, or the value of a parameter. */
  Operand operand(int root) {
    if (root == Origin.RECEIVER) {
      return receiver;
    }
    TypeMirror declared = callee.getParameters().get(root).asType();
    if (isSpread() && root == callee.getParameters().size() - 1) {
      return Operand.unwritten(declared, Origin.FRESH);
    }
    return root < arguments.size() ? arguments.get(root) : Operand.unknown(declared);
  }

  /** The declared type that an argument is passed as. */
  TypeMirror declaredType(int argument) {
    int last = callee.getParameters().size() - 1;
    TypeMirror declared = callee.getParameters().get(Math.min(argument, last)).asType();
    return isSpread() && argument >= last ? ((ArrayType) declared).getComponentType() : declared;
  }

  /** Whether the last arguments are gathered into a new array. */
  boolean isSpread() {
    return callee.isVarArgs()
        && ((site.getLeaf() instanceof JCTree.JCMethodInvocation call
                && call.varargsElement != null)
            || (site.getLeaf() instanceof JCTree.JCNewClass creation
                && creation.varargsElement != null));
  }

  /** Whether this is a reference such as {@code int[]::new}. */
  boolean isArrayCreation() {
    return Nodes.isArrayClass(Nodes.owner(callee)) && Nodes.isConstructor(callee);
  }
}
