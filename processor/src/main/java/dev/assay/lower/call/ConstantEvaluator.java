package dev.assay.lower.call;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Note;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.ValueClasses;
import dev.assay.logic.BoundedMatch;
import dev.assay.lower.body.Body;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Runs an expression that consists of constants, locals that only hold them, methods whose stubs
 * say {@code @Foldable}, and static helpers of the class that only return such an expression.
 */
final class ConstantEvaluator {
  private static final int MOST_STEPS = 64;
  private static final int LONGEST_TEXT = 1000;

  private final Body body;
  private int steps;

  ConstantEvaluator(Body body) {
    this.body = body;
  }

  /** The value that the expression has if it completes normally, or null if that is unknown. */
  @Nullable Object value(Tree expression) {
    return value(expression, Map.of());
  }

  private @Nullable Object value(Tree expression, Map<Element, Object> parameters) {
    Tree tree = Nodes.bare(expression);
    Object value = ++steps > MOST_STEPS ? null : compute(tree, parameters);
    return value instanceof String text && text.length() > LONGEST_TEXT ? null : value;
  }

  private @Nullable Object compute(Tree tree, Map<Element, Object> parameters) {
    Object constant = Nodes.constant(tree);
    if (constant != null) {
      // javac holds a char as an int.
      return Nodes.type(tree).getKind() == TypeKind.CHAR && constant instanceof Integer unit
          ? (Object) (char) unit.intValue()
          : constant;
    } else if (tree instanceof IdentifierTree) {
      return variable(Nodes.element(tree), parameters);
    }
    boolean isCall =
        tree instanceof MethodInvocationTree
            || (tree instanceof NewClassTree creation && creation.getClassBody() == null);
    return isCall ? call(tree, Nodes.method(tree), parameters) : null;
  }

  private @Nullable Object variable(@Nullable Element variable, Map<Element, Object> parameters) {
    if (variable == null || variable.getKind() != ElementKind.LOCAL_VARIABLE) {
      return variable == null ? null : parameters.get(variable);
    }
    TreePath declaration = body.sources.declaration(variable);
    ExpressionTree initialiser =
        declaration != null && declaration.getLeaf() instanceof VariableTree local
            ? local.getInitializer()
            : null;
    // An array may have been changed since it was made.
    return initialiser != null
            && ValueClasses.isScalar(variable.asType())
            && keepsValue(initialiser, variable)
            && body.sources.around(variable).assignments(variable).isEmpty()
        ? value(initialiser, parameters)
        : null;
  }

  /** Whether a value goes into a variable with no conversion. */
  private boolean keepsValue(Tree value, Element variable) {
    return body.types.isSameType(
        body.types.erasure(Nodes.type(value)), body.types.erasure(variable.asType()));
  }

  private @Nullable Object call(
      Tree call, ExecutableElement method, Map<Element, Object> parameters) {
    boolean isJdk = Platform.isJdk(method);
    Optional<Note> leave = isJdk ? body.contracts.foldable(method) : Optional.empty();
    if (isJdk ? leave.isEmpty() : !Nodes.isStatic(method) || !body.sharesTopLevel(method)) {
      return null;
    }
    List<Object> arguments = new ArrayList<>();
    for (ExpressionTree argument : Nodes.arguments(call)) {
      Object value = value(argument, parameters);
      if (value == null) {
        return null;
      }
      arguments.add(value);
    }
    if (leave.isEmpty()) {
      return helper(call, method, arguments);
    } else if (!arguments.stream().allMatch(ConstantEvaluator::printsAlikeEverywhere)) {
      return null;
    } else if (Nodes.isStatic(method) || call instanceof NewClassTree) {
      return run(method, null, arguments);
    }
    Object receiver =
        ((MethodInvocationTree) call).getMethodSelect() instanceof MemberSelectTree select
            ? value(select.getExpression(), parameters)
            : null;
    boolean searches = Boolean.TRUE.equals(leave.get().values().get("searches"));
    return receiver == null || (searches && !canSearch(receiver, arguments))
        ? null
        : run(method, receiver, arguments);
  }

  /** Before Java 19, a double that is large or has many digits may print with more of them. */
  private static boolean printsAlikeEverywhere(Object operand) {
    if (!(operand instanceof Double || operand instanceof Float)) {
      return true;
    }
    double value = Math.abs(((Number) operand).doubleValue());
    return value == 0
        || (value > 1e-15
            && value < 1e15
            && new BigDecimal(value).round(new MathContext(15)).doubleValue() == value);
  }

  private static boolean canSearch(Object receiver, List<Object> arguments) {
    return !arguments.isEmpty()
        && BoundedMatch.canSearch(receiver.toString(), arguments.get(0).toString());
  }

  /** The helper must return its result unconverted, for only then is the value the same. */
  private @Nullable Object helper(Tree call, ExecutableElement method, List<Object> arguments) {
    TreePath declaration = body.sources.declaration(method);
    if (method.isVarArgs()
        || declaration == null
        || !(declaration.getLeaf() instanceof MethodTree helper)
        || helper.getBody() == null
        || helper.getBody().getStatements().size() != 1
        || !(helper.getBody().getStatements().get(0) instanceof ReturnTree exit)
        || exit.getExpression() == null
        || !body.types.isSameType(Nodes.type(exit.getExpression()), method.getReturnType())) {
      return null;
    }
    Map<Element, Object> bound = new HashMap<>();
    for (int i = 0; i < arguments.size(); i++) {
      Element parameter = method.getParameters().get(i);
      if (keepsValue(Nodes.arguments(call).get(i), parameter)) {
        bound.put(parameter, arguments.get(i));
      }
    }
    return value(exit.getExpression(), bound);
  }

  /** A call that throws has no value, and its guard is checked as that of any other call. */
  private @Nullable Object run(
      ExecutableElement method, @Nullable Object receiver, List<Object> arguments) {
    try {
      Class<?> owner =
          Class.forName(
              JavaTypes.binaryName(Nodes.owner(method)),
              false,
              ClassLoader.getPlatformClassLoader());
      for (Executable each :
          Nodes.isConstructor(method) ? owner.getConstructors() : owner.getMethods()) {
        if (isSame(each, method)) {
          return each instanceof Method named
              ? named.invoke(receiver, arguments.toArray())
              : ((Constructor<?>) each).newInstance(arguments.toArray());
        }
      }
      return null;
    } catch (ReflectiveOperationException | IllegalArgumentException noValue) {
      return null;
    }
  }

  private boolean isSame(Executable real, ExecutableElement method) {
    return (Nodes.isConstructor(method) || method.getSimpleName().contentEquals(real.getName()))
        && Arrays.stream(real.getParameterTypes())
            .map(Class::getCanonicalName)
            .toList()
            .equals(
                method.getParameters().stream()
                    .map(each -> body.types.erasure(each.asType()).toString())
                    .toList());
  }
}
