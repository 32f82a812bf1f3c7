package dev.assay.summary.effects;

import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.StateGroup;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * A stream's iterator runs the stream as it is stepped. A cursor that cannot be traced to its maker
 * may be any that the same file takes from a stream.
 */
final class StreamCursors {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Map<Tree, List<CallSite>> makers = new HashMap<>();
  private final Map<Tree, Behaviour> runs = new HashMap<>();

  StreamCursors(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
  }

  /** What the streams behind a call's receiver do. */
  List<Step> steps(CallSite call) {
    return behind(call).stream()
        .map(
            maker ->
                StepFactory.run(StepFactory.label(call, ", which may run a stream"), run(maker)))
        .toList();
  }

  private Behaviour run(CallSite maker) {
    Operand stream = maker.receiver();
    return runs.computeIfAbsent(
        maker.site().getLeaf(),
        unused ->
            new Behaviour(() -> inference.functions.stored(stream, stream.type(), maker.site())));
  }

  /** The calls on streams that may have made the receiver of a library's method. */
  List<CallSite> behind(CallSite call) {
    ExecutableElement callee = call.callee();
    if (!Platform.isJdk(callee) || Nodes.isStatic(callee) || !isCursor(call.receiver().type())) {
      return List.of();
    }
    List<CallSite> candidates =
        makers.computeIfAbsent(call.site().getCompilationUnit(), unused -> findMakers(call.site()));
    if (candidates.isEmpty()) {
      return candidates;
    }
    TreePath receiver = call.receiver().expression();
    if (receiver == null && call.site().getLeaf() instanceof EnhancedForLoopTree loop) {
      return mayPassOn(Nodes.type(loop.getExpression())) ? candidates : List.of();
    }
    List<TreePath> values = receiver == null ? List.of() : inference.callbacks.values(receiver);
    return values.isEmpty()
        ? candidates
        : values.stream().flatMap(value -> makersOf(value, candidates)).distinct().toList();
  }

  private Stream<CallSite> makersOf(TreePath value, List<CallSite> candidates) {
    Tree tree = value.getLeaf();
    if (!(tree instanceof MethodInvocationTree || tree instanceof NewClassTree)) {
      return tree.getKind() == Tree.Kind.NULL_LITERAL ? Stream.empty() : candidates.stream();
    }
    CallSite maker = CallSite.written(value, AllocationScope.OUTSIDE, program);
    if (isMaker(maker.callee())) {
      return candidates.stream().filter(each -> each.site().getLeaf().equals(tree));
    }
    boolean isItsOwn =
        Platform.isJdk(maker.callee())
            && maker.callee().getReturnType().getKind() != TypeKind.TYPEVAR
            && !mayPassOn(maker.receiver().type())
            && maker.arguments().stream().map(Operand::type).noneMatch(this::mayPassOn);
    return isItsOwn ? Stream.empty() : candidates.stream();
  }

  /** Whether a value may be a stream's cursor, or a function that hands one out. */
  private boolean mayPassOn(TypeMirror type) {
    return isCursor(type)
        || program.library().isCallback(type)
        || program.functions().method(type).isPresent();
  }

  private boolean isCursor(TypeMirror type) {
    return program
        .types()
        .erasedClass(type)
        .filter(
            each ->
                Platform.isJdk(each)
                    && program.contracts().sharing().group(each) == StateGroup.CURSOR)
        .isPresent();
  }

  private boolean isMaker(ExecutableElement method) {
    return isCursor(method.getReturnType())
        && program.library().isPipeline(Nodes.owner(method).asType());
  }

  private List<CallSite> findMakers(TreePath site) {
    List<CallSite> found = new ArrayList<>();
    for (TreePath path : program.treesInFileOf(site)) {
      ExecutableElement callee = Nodes.callee(path.getLeaf());
      if (callee != null && isMaker(callee)) {
        found.add(
            path.getLeaf() instanceof MemberReferenceTree
                ? CallSite.referenced(path)
                : CallSite.written(path, AllocationScope.OUTSIDE, program));
      }
    }
    return found;
  }
}
