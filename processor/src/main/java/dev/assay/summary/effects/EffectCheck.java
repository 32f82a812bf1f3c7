package dev.assay.summary.effects;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Finding;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Visits each place in a class where code meets a bound on its effects. */
record EffectCheck(AnalysedProgram program, FlowCheck flows, MethodCheck methods) {
  static List<Finding> run(EffectInference inference, TreePath topLevelClass) {
    AnalysedProgram program = inference.program;
    Violations violations = new Violations(inference);
    new EffectCheck(
            program, new FlowCheck(program, violations), new MethodCheck(program, violations))
        .scan(topLevelClass);
    return violations.findings();
  }

  private void scan(TreePath path) {
    Tree tree = path.getLeaf();
    check(path);
    if (tree instanceof MethodTree method) {
      scan(path, method.getBody());
    } else if (tree instanceof LambdaExpressionTree lambda) {
      scan(path, lambda.getBody());
    } else if (tree instanceof VariableTree variable) {
      scan(path, variable.getInitializer());
    } else if (tree instanceof TypeCastTree cast) {
      scan(path, cast.getExpression());
    } else if (!(tree instanceof AnnotationTree)) {
      Nodes.forEachChild(path, this::scan);
    }
  }

  private void scan(TreePath parent, @Nullable Tree child) {
    if (child != null) {
      scan(TreePaths.child(parent, child));
    }
  }

  private void check(TreePath path) {
    Tree tree = path.getLeaf();
    switch (tree.getKind()) {
      case CLASS, INTERFACE, ENUM, RECORD, ANNOTATION_TYPE ->
          methods.checkInherited(path, Nodes.declaredClass(tree));
      case METHOD -> methods.checkMethod(path, Nodes.method(tree));
      case LAMBDA_EXPRESSION ->
          implement(
              path,
              ((LambdaExpressionTree) tree).getParameters().stream().map(Nodes::variable).toList());
      case MEMBER_REFERENCE -> implement(path, Nodes.method(tree).getParameters());
      case IDENTIFIER, MEMBER_SELECT, ARRAY_ACCESS -> flows.mention(path);
      case VARIABLE -> checkVariable(path, (VariableTree) tree);
      case ASSIGNMENT -> flows.assignment(path);
      case RETURN -> checkReturn(path, (ReturnTree) tree);
      case TYPE_CAST -> checkCast(path, (TypeCastTree) tree);
      case NEW_CLASS -> checkArguments(path, program.namedConstructor((NewClassTree) tree));
      case METHOD_INVOCATION -> {
        if (!isForwarding(path)) {
          checkArguments(path, Nodes.element(tree));
        }
        flows.mention(path);
      }
      default -> {}
    }
  }

  /** Checks a lambda or method reference against its interface's method. */
  private void implement(TreePath function, List<? extends VariableElement> parameters) {
    for (TypeMirror type : program.types().classTypes(TreePaths.type(function))) {
      for (ExecutableElement method : program.functions().implemented(type)) {
        methods.checkParameters(function, parameters, method);
        methods.checkFunctionResult(function, method);
        methods.bound(method, function).ifPresent(bound -> flows.function(function, type, bound));
      }
    }
  }

  private void checkVariable(TreePath path, VariableTree tree) {
    VariableElement variable = Nodes.variable(tree);
    if (tree.getInitializer() != null) {
      flows.into(variable, TreePaths.child(path, tree.getInitializer()));
    } else if (!variable.getKind().isField() && !program.sources().isPlainLocal(variable)) {
      flows.intoBinding(variable, path);
    }
  }

  private void checkReturn(TreePath path, ReturnTree tree) {
    ExecutableElement method = AllocationScope.around(path).method();
    if (method != null && tree.getExpression() != null) {
      flows.into(method, TreePaths.child(path, tree.getExpression()));
    }
  }

  private void checkCast(TreePath path, TypeCastTree tree) {
    if (tree.getType() instanceof JCTree.JCAnnotatedType annotated) {
      for (JCTree.JCAnnotation annotation : annotated.getAnnotations()) {
        program
            .contracts()
            .allowedBy(List.of(annotation.attribute))
            .map(effects -> new Bound("the type that it is cast to", effects))
            .ifPresent(bound -> flows.function(path, TreePaths.type(path), bound));
      }
    }
  }

  private void checkArguments(TreePath call, @Nullable Element callee) {
    if (callee instanceof ExecutableElement method && !Nodes.arguments(call.getLeaf()).isEmpty()) {
      flows.arguments(CallSite.written(call, AllocationScope.OUTSIDE, program), method);
    }
  }

  /** Whether this is the super call by which an anonymous class passes its arguments on. */
  private static boolean isForwarding(TreePath call) {
    return Nodes.isNamed(((MethodInvocationTree) call.getLeaf()).getMethodSelect(), "super")
        && TreePaths.enclosingClass(call).getSimpleName().isEmpty();
  }
}
