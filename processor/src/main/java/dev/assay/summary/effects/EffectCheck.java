package dev.assay.summary.effects;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Finding;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Visits each place in a class where code meets a bound on its effects. */
final class EffectCheck extends TreePathScanner<@Nullable Void, @Nullable Void> {

  private final AnalysedProgram program;
  private final FlowCheck flows;
  private final Violations violations;
  private final MethodCheck methods;

  private EffectCheck(EffectInference inference) {

    this.program = inference.program();

    this.violations = new Violations(inference);
    this.flows = new FlowCheck(program, violations);
    this.methods = new MethodCheck(program, violations);
  }

  static List<Finding> run(EffectInference inference, TreePath topLevelClass) {
    EffectCheck check = new EffectCheck(inference);
    check.scan(topLevelClass, null);
    return check.violations.findings();
  }

  @Override
  public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
    if (tree instanceof IdentifierTree
        || tree instanceof MemberSelectTree
        || tree instanceof ArrayAccessTree) {
      flows.mention(at(tree));
    }
    return super.scan(tree, null);
  }

  @Override
  public @Nullable Void visitClass(ClassTree tree, @Nullable Void unused) {
    if (Nodes.element(tree) instanceof TypeElement type) {
      methods.checkInherited(getCurrentPath(), type);
    }
    return super.visitClass(tree, null);
  }

  @Override
  public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
    if (Nodes.element(tree) instanceof ExecutableElement method) {
      methods.checkMethod(getCurrentPath(), method);
    }
    return scan(tree.getBody(), null);
  }

  @Override
  public @Nullable Void visitLambdaExpression(LambdaExpressionTree tree, @Nullable Void unused) {
    implement(tree.getParameters().stream().map(p -> (VariableElement) Nodes.element(p)).toList());
    return scan(tree.getBody(), null);
  }

  @Override
  public @Nullable Void visitMemberReference(MemberReferenceTree tree, @Nullable Void unused) {
    if (Nodes.element(tree) instanceof ExecutableElement method) {
      implement(method.getParameters());
    }
    return super.visitMemberReference(tree, null);
  }

  /** Checks the current lambda or method reference against its interface's method. */
  private void implement(List<? extends VariableElement> parameters) {
    TreePath function = getCurrentPath();
    for (TypeMirror type : program.types().classTypes(TreePaths.type(function))) {
      for (ExecutableElement method : program.functions().implemented(type)) {
        methods.checkParameters(function, parameters, method);
        methods.checkFunctionResult(function, method);
        methods.bound(method, function).ifPresent(bound -> flows.function(function, type, bound));
      }
    }
  }

  @Override
  public @Nullable Void visitVariable(VariableTree tree, @Nullable Void unused) {
    if (Nodes.element(tree) instanceof VariableElement variable) {
      if (tree.getInitializer() != null) {
        flows.into(variable, at(tree.getInitializer()));
      } else if (!variable.getKind().isField() && !program.sources().isPlainLocal(variable)) {
        flows.intoBinding(variable, getCurrentPath());
      }
    }
    return scan(tree.getInitializer(), null);
  }

  @Override
  public @Nullable Void visitAssignment(AssignmentTree tree, @Nullable Void unused) {
    flows.assignment(getCurrentPath());
    return super.visitAssignment(tree, null);
  }

  @Override
  public @Nullable Void visitAnnotation(AnnotationTree tree, @Nullable Void unused) {
    return null;
  }

  @Override
  public @Nullable Void visitReturn(ReturnTree tree, @Nullable Void unused) {
    ExecutableElement method = AllocationScope.around(getCurrentPath()).method();
    if (method != null && tree.getExpression() != null) {
      flows.into(method, at(tree.getExpression()));
    }
    return super.visitReturn(tree, null);
  }

  @Override
  public @Nullable Void visitTypeCast(TypeCastTree tree, @Nullable Void unused) {
    if (tree.getType() instanceof AnnotatedTypeTree annotated) {
      for (AnnotationTree annotation : annotated.getAnnotations()) {
        ContainerBounds.written(((JCTree.JCAnnotation) annotation).attribute)
            .map(effects -> new Bound("the type that it is cast to", effects))
            .ifPresent(
                bound -> flows.function(getCurrentPath(), TreePaths.type(getCurrentPath()), bound));
      }
    }
    return scan(tree.getExpression(), null);
  }

  @Override
  public @Nullable Void visitMethodInvocation(MethodInvocationTree tree, @Nullable Void unused) {
    if (!isForwarding(getCurrentPath())) {
      checkArguments(Nodes.element(tree), tree.getArguments());
    }
    flows.mention(getCurrentPath());
    return super.visitMethodInvocation(tree, null);
  }

  @Override
  public @Nullable Void visitNewClass(NewClassTree tree, @Nullable Void unused) {
    checkArguments(program.namedConstructor(tree), tree.getArguments());
    return super.visitNewClass(tree, null);
  }

  private void checkArguments(@Nullable Element callee, List<? extends Tree> arguments) {
    if (callee instanceof ExecutableElement method && !arguments.isEmpty()) {
      flows.arguments(CallSite.written(getCurrentPath(), AllocationScope.OUTSIDE, program), method);
    }
  }

  private TreePath at(Tree child) {
    return TreePaths.child(getCurrentPath(), child);
  }

  /** Whether this is the super call by which an anonymous class passes its arguments on. */
  private static boolean isForwarding(TreePath call) {
    return call.getLeaf() instanceof MethodInvocationTree invocation
        && Nodes.isNamed(invocation.getMethodSelect(), "super")
        && TreePaths.enclosingClass(call).getSimpleName().isEmpty();
  }
}
