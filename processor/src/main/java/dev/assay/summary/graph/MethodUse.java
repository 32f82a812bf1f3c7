package dev.assay.summary.graph;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.effects.MethodRun;
import dev.assay.summary.effects.Operand;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/**
 * A call, written or implicit, or a method reference.
 *
 * @param receiver the class being constructed, for a constructor; meaningless for a static method
 * @param isExact whether it runs the named method whatever overrides that
 */
record MethodUse(
    TreePath site,
    ExecutableElement method,
    boolean isExact,
    Operand receiver,
    List<Operand> arguments) {

  /** The calls that the effect analysis finds in some code, each once. */
  static List<MethodUse> of(List<MethodRun> runs) {
    Map<List<Object>, MethodUse> uses = new LinkedHashMap<>();
    for (MethodRun run : runs) {
      Tree tree = run.site().getLeaf();
      TreePath written = run.receiver().expression();
      if (tree instanceof EnhancedForLoopTree && written == null) {
        // The calls on the iterator are followed from the method that makes it.
        continue;
      }
      boolean isSuper = written != null && Nodes.isNamed(written.getLeaf(), "super");
      Operand receiver =
          isSuper ? Operand.unknown(TreePaths.enclosingClass(run.site()).asType()) : run.receiver();
      uses.putIfAbsent(
          List.of(tree, run.method(), written == null ? tree : written.getLeaf()),
          new MethodUse(run.site(), run.method(), run.isExact(), receiver, run.arguments()));
      if (tree instanceof NewClassTree creation
          && creation.getClassBody() != null
          && Nodes.isConstructor(run.method())) {
        // An anonymous class passes its arguments on to its parent's constructor.
        ExecutableElement parent = Nodes.superConstructor(creation.getClassBody());
        uses.putIfAbsent(
            List.of(tree, parent, tree),
            new MethodUse(run.site(), parent, true, receiver, run.arguments()));
      }
    }
    return List.copyOf(uses.values());
  }

  static MethodUse implicit(TreePath site, ExecutableElement method, Operand receiver) {
    return new MethodUse(
        site,
        method,
        false,
        receiver,
        method.getParameters().stream().map(each -> Operand.unknown(each.asType())).toList());
  }

  static boolean hasReceiver(ExecutableElement method) {
    return !Nodes.isStatic(method) && !Nodes.isConstructor(method);
  }

  /** The operand that an argument is. Those of variable arity may be gathered into an array. */
  Passed operandOf(int argument) {
    return method.isVarArgs() && argument >= method.getParameters().size() - 1
        ? Passed.UNKNOWN
        : Passed.same(argument + (hasReceiver(method) ? 1 : 0));
  }

  /** Whether the receiver is the innermost {@code this}. */
  boolean isOnThis() {
    TreePath written = receiver.expression();
    return written != null
        ? Nodes.isNamed(Nodes.bare(written.getLeaf()), "this")
            && Nodes.bare(written.getLeaf()) instanceof IdentifierTree
        : site.getLeaf() instanceof MethodInvocationTree
            && TreePaths.enclosingClass(site).equals(Nodes.classOf(receiver.type()));
  }
}
