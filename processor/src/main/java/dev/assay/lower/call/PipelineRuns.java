package dev.assay.lower.call;

import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.PipelineContracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.Forwarding;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.lower.body.Body;
import dev.assay.summary.model.Footprint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/**
 * Finds when a function that is given to the library runs. It runs at once if all that holds it
 * goes straight from call to call, and the last of them is {@code @RunsNow}.
 */
record PipelineRuns(Body body, CallServices services) {

  /** All that may be written from a call until its pipeline has run; empty if that runs later. */
  Optional<Footprint> from(TreePath call) {
    return services.pipelines().runs.computeIfAbsent(call.getLeaf(), unused -> follow(call));
  }

  /** Whether a call's pipeline runs at once and writes nothing. */
  boolean isReadOnly(TreePath call) {
    return from(call).filter(footprint -> !footprint.writesShared()).isPresent();
  }

  /** Whether a call takes the operand as code to run, and its stub says what becomes of that. */
  boolean isFollowed(CallOperand operand) {
    ExecutableElement method = operand.method();
    return isCode(operand)
        && (stubs().runsNow(method)
            || !stubs().forwarding(method).equals(Forwarding.NONE)
            || !body.contracts.containers().flow(method).equals(ElementFlow.UNKNOWN));
  }

  private Optional<Footprint> follow(TreePath start) {
    List<TreePath> evaluated = new ArrayList<>();
    TreePath call = start;
    while (true) {
      ExecutableElement method = Nodes.method(call.getLeaf());
      evaluated.addAll(TreePaths.children(call, Nodes.arguments(call.getLeaf())));
      if (stubs().runsNow(method)) {
        TreePath last = call;
        // An override could store the function, which is a write.
        return Optional.of(body.doubts.widen(services.effects().footprint(call, evaluated)))
            .filter(footprint -> !footprint.writesShared() || !isOverriddenInSight(last));
      }
      Optional<CallOperand> next = keepsOnlyInResult(method) ? consumer(call) : Optional.empty();
      if (next.isEmpty()) {
        return Optional.empty();
      }
      call = next.get().call();
    }
  }

  private boolean keepsOnlyInResult(ExecutableElement method) {
    return isStage(method)
        && (stubs().isDeferred(method.getReturnType())
            || !stubs().forwarding(method).equals(Forwarding.NONE));
  }

  /** A library's method with no write other than those that its pipeline's last call shows. */
  private boolean isStage(ExecutableElement method) {
    return !body.sources.hasSource(method)
        && body.contracts
            .effects(method)
            .filter(DeclaredEffects::isLibrary)
            .filter(bound -> !bound.effects().contains(EffectKind.EXTERN))
            .filter(
                bound -> !bound.effects().contains(EffectKind.STATE) || !bound.modifies().isEmpty())
            .isPresent();
  }

  /** Whether the chain around a stage is seen to start a stream, and never to make it parallel. */
  boolean isSequential(TreePath stage) {
    TreePath call = stage;
    Optional<CallOperand> next = CallOperand.of(call);
    while (next.filter(CallOperand::isReceiver).filter(this::isCode).isPresent()) {
      call = next.orElseThrow().call();
      next = CallOperand.of(call);
    }
    while (call.getLeaf() instanceof MethodInvocationTree tree) {
      ExecutableElement method = Nodes.method(tree);
      TreePath receiver = TreePaths.qualifier(call);
      if (!isStage(method)
          || body.contracts.containers().flow(method).has(ElementFlow.Role.IN_PARALLEL)) {
        return false;
      } else if (Nodes.isStatic(method) || !stubs().isDeferred(Nodes.owner(method).asType())) {
        return method.getParameters().stream().noneMatch(each -> stubs().isDeferred(each.asType()));
      } else if (receiver == null) {
        return false;
      }
      call = TreePaths.withoutParentheses(receiver);
    }
    return false;
  }

  /** A stream that a lambda returns to {@code flatMap} is a part of the outer pipeline. */
  private Optional<CallOperand> consumer(TreePath value) {
    TreePath around = TreePaths.context(value);
    if (around.getLeaf() instanceof LambdaExpressionTree) {
      return CallOperand.of(around)
          .filter(
              function ->
                  body.contracts
                      .containers()
                      .flow(function.method())
                      .operand(ElementFlow.Role.FLATTENING)
                      .equals(Optional.of(function.index())));
    }
    return CallOperand.of(value).filter(this::isCode);
  }

  private boolean isCode(CallOperand operand) {
    ExecutableElement method = operand.method();
    TypeMirror type =
        operand.isReceiver()
            ? Nodes.owner(method).asType()
            : method.getParameters().get(operand.index()).asType();
    return stubs().isDeferred(type)
        || (Nodes.classOf(type) != null && body.java.functions().isFunction(type));
  }

  private boolean isOverriddenInSight(TreePath call) {
    ExecutableElement method = Nodes.method(call.getLeaf());
    TypeElement receiver =
        Optional.ofNullable(TreePaths.qualifier(call))
            .flatMap(path -> body.java.types().erasedClass(TreePaths.type(path)))
            .orElse(Nodes.owner(method));
    return !Nodes.isStatic(method)
        && body.java.dispatch().subtypesInSight(receiver).stream()
            .anyMatch(
                type -> body.sources.hasSource(body.java.dispatch().implementation(method, type)));
  }

  private PipelineContracts stubs() {
    return body.contracts.containers().pipelines();
  }
}
