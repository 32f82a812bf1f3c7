package dev.assay.summary.effects;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.java.ValueClasses;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Finds every value that is stored in a local JDK collection or map to which no other variable
 * gives access, as in {@code groups.computeIfAbsent(key, k -> new ArrayList<>())}.
 */
final class NestedCollections {
  private final AnalysedProgram program;
  private final TypeMirror valueType;
  private final List<TreePath> values = new ArrayList<>();

  private NestedCollections(AnalysedProgram program, TypeMirror valueType) {
    this.program = program;
    this.valueType = valueType;
  }

  /** Whether a call hands out one of the values of the collection that it is made on. */
  static boolean takesValue(CallSite call, AnalysedProgram program) {
    List<? extends TypeMirror> contents = program.library().contentTypes(call.receiver().type());
    return !contents.isEmpty()
        && call.callee().getTypeParameters().isEmpty()
        && call.callee().getReturnType().getKind() == TypeKind.TYPEVAR
        && program.types().haveSameErasure(TreePaths.type(call.site()), last(contents));
  }

  /** The expressions that give the values, or null if unseen code may store others. */
  static @Nullable List<TreePath> values(Element variable, AnalysedProgram program) {
    SourceIndex sources = program.sources();
    List<? extends TypeMirror> contents = program.library().contentTypes(variable.asType());
    if (contents.isEmpty() || !sources.isPlainLocal(variable)) {
      return null;
    }
    NestedCollections found = new NestedCollections(program, last(contents));
    return sources.values(variable).stream().allMatch(found::isEmptyCollection)
            && sources.around(variable).uses(variable).stream().allMatch(found::addUse)
        ? found.values
        : null;
  }

  private boolean isEmptyCollection(TreePath value) {
    return value.getLeaf() instanceof NewClassTree creation
        && Nodes.element(creation) instanceof ExecutableElement constructor
        && Platform.isJdk(constructor)
        && constructor.getParameters().stream()
            .allMatch(size -> ValueClasses.isScalar(size.asType()));
  }

  private boolean addUse(TreePath use) {
    TreePath parent = use.getParentPath();
    if (parent.getLeaf() instanceof MemberSelectTree
        && parent.getParentPath().getLeaf() instanceof MethodInvocationTree) {
      return addCall(CallSite.written(parent.getParentPath(), AllocationScope.OUTSIDE, program));
    }
    return parent.getLeaf() instanceof EnhancedForLoopTree || NestedArrays.isLastUse(use);
  }

  private boolean addCall(CallSite call) {
    TypeMirror result = call.callee().getReturnType();
    boolean givesView = result.getKind() == TypeKind.DECLARED && ContainerBounds.supplies(result);
    if (givesView && !(call.site().getParentPath().getLeaf() instanceof EnhancedForLoopTree)) {
      return false;
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      TreePath argument = call.arguments().get(i).expression();
      if (argument != null
          && ContainerBounds.supplies(call.declaredType(i))
          && !addArgument(call, i, argument)) {
        return false;
      }
    }
    return true;
  }

  private boolean addArgument(CallSite call, int index, TreePath argument) {
    if (call.declaredType(index).getKind() == TypeKind.TYPEVAR) {
      TypeMirror passedAs =
          program
              .members()
              .typeOn(call.receiver().type(), call.callee())
              .getParameterTypes()
              .get(index);
      return !program.types().haveSameErasure(passedAs, valueType) || values.add(argument);
    }
    return argument.getLeaf() instanceof LambdaExpressionTree lambda
        && lambda.getBodyKind() == LambdaExpressionTree.BodyKind.EXPRESSION
        && values.add(TreePaths.child(argument, lambda.getBody()));
  }

  private static TypeMirror last(List<? extends TypeMirror> types) {
    return types.get(types.size() - 1);
  }
}
