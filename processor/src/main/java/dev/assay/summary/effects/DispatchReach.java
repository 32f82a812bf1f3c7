package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/**
 * Finds the code that some steps may reach by dynamic dispatch, at any depth of calls, callbacks,
 * lambdas and initialisers. A summary stops at an overridable call, and relies on contracts from
 * there; those do not hold yet of a class or object that is being initialised.
 *
 * <p>A call may run any override in its own file, or in that of the half-made class.
 */
final class DispatchReach {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final CompilationUnitTree home;
  private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Deque<Step> pending = new ArrayDeque<>();
  private final Map<Tree, TreePath> reached = new LinkedHashMap<>();

  private DispatchReach(EffectInference inference, CompilationUnitTree home) {
    this.inference = inference;
    this.program = inference.program;
    this.home = home;
  }

  /** The overrides, and the functions that library objects keep, which the steps may run. */
  static Collection<TreePath> of(
      EffectInference inference, List<Step> steps, CompilationUnitTree home) {
    DispatchReach reach = new DispatchReach(inference, home);
    reach.pending.addAll(steps);
    while (!reach.pending.isEmpty()) {
      reach.follow(reach.pending.remove());
    }
    return reach.reached.values();
  }

  private void follow(Step step) {
    if (step instanceof MethodRun run) {
      CallSite call =
          new CallSite(run.site(), run.method(), run.receiver(), run.arguments(), run.isExact());
      dispatch(call);
      if (program.functions().isMethodOf(call.callee(), call.receiver().type())) {
        runIfUntraced(call.receiver(), call.receiver().type(), call.site());
      } else if (!program.sources().hasSource(Nodes.owner(call.callee()))) {
        handToLibrary(call);
        if (!program.library().owns(call.callee())
            || program.contracts().effects(call.callee()).isEmpty()) {
          handToUnknown(call);
        }
      }
    } else if (step instanceof Step.Act act && act.action() instanceof Callees callees) {
      CompilationUnitTree file = ((TreeSite) act.label().site()).path().getCompilationUnit();
      callees.group().code.stream()
          .filter(code -> code.getCompilationUnit() == home || code.getCompilationUnit() == file)
          .forEach(this::reach);
    } else if (step instanceof Step.Call call) {
      enter(call.callee());
      for (Action action : inference.summaries.of(call.callee())) {
        if (action instanceof Action.RunParameter run) {
          pending.addAll(call.functions().apply(run.index()));
        }
      }
    } else if (step instanceof Step.Group group && seen.add(group)) {
      pending.addAll(group.steps());
    } else if (step instanceof Step.Translated inner) {
      pending.addAll(inner.steps());
    } else if (step instanceof Step.Defer later) {
      enter(later.code());
    }
  }

  private void dispatch(CallSite call) {
    if (call.isExact() || !Dispatch.isOverridable(call.callee())) {
      return;
    }
    for (ExecutableElement target : program.targets(call).orElseGet(() -> overridesInSight(call))) {
      TreePath body = program.sources().body(target);
      if (body != null) {
        reach(body);
      }
    }
  }

  /** The library may run, now or later, the functions that it is given. */
  private void handToLibrary(CallSite call) {
    for (int i = 0; i < call.arguments().size(); i++) {
      Operand argument = call.arguments().get(i);
      TypeMirror declared = call.declaredType(i);
      TreePath written = argument.expression();
      if (program.library().isCallback(declared)
          && written != null
          && !isLiteral(written.getLeaf())
          && seen.add(written.getLeaf())) {
        pending.addAll(inference.functions.stored(argument, declared, call.site()));
        runIfUntraced(argument, declared, call.site());
      }
    }
  }

  /** Where no stub says what a method calls, it may call any that it knows an operand by. */
  private void handToUnknown(CallSite call) {
    ExecutableElement callee = call.callee();
    if (!Nodes.isStatic(callee) && !Nodes.isConstructor(callee)) {
      callAny(call.receiver(), Nodes.owner(callee), call.site());
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      Operand argument = call.arguments().get(i);
      if (!argument.type().getKind().isPrimitive()) {
        program
            .types()
            .erasedClass(call.declaredType(i))
            .ifPresent(known -> callAny(argument, known, call.site()));
      }
    }
  }

  private void callAny(Operand operand, TypeElement known, TreePath site) {
    for (TypeElement type : program.types().ancestors(known)) {
      for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
        dispatch(CallSite.implicit(site, method, operand));
      }
    }
  }

  /**
   * A function that cannot be traced may be any class, lambda or reference of its type that is in
   * sight.
   */
  private void runIfUntraced(Operand function, TypeMirror declared, TreePath site) {
    ExecutableElement method = program.functions().method(declared).orElse(null);
    if (method == null
        || inference
            .summaries
            .occurrences(inference.functions.stored(function, declared, site))
            .stream()
            .noneMatch(each -> each.action().equals(new Action.Perform(EffectKind.EXTERN)))) {
      return;
    }
    dispatch(CallSite.implicit(site, method, function));
    // Without arguments it sees only what it captured, which counts where it is made.
    if (!method.getParameters().isEmpty() && seen.add(method)) {
      for (Tree type : home.getTypeDecls()) {
        if (type instanceof ClassTree && program.sources().isChecked(Nodes.declaredClass(type))) {
          Nodes.forEach(
              TreePaths.child(new TreePath(home), type),
              path -> {
                if (isLiteral(path.getLeaf())
                    && program.functions().isMethodOf(method, TreePaths.type(path))) {
                  enter(inference.later(path));
                }
              });
        }
      }
    }
  }

  private static boolean isLiteral(Tree function) {
    return function instanceof LambdaExpressionTree || function instanceof MemberReferenceTree;
  }

  private Set<ExecutableElement> overridesInSight(CallSite call) {
    TypeElement owner = Nodes.owner(call.callee());
    TypeElement receiver = program.types().erasedClass(call.receiver().type()).orElse(owner);
    return inference.overrides.subclasses(receiver).stream()
        .filter(
            type ->
                program.sources().isDeclaredIn(type, home)
                    || program.sources().isDeclaredIn(type, call.site().getCompilationUnit()))
        .filter(type -> program.types().isSubclass(type, owner))
        .map(type -> program.dispatch().implementation(call.callee(), type))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private void reach(TreePath code) {
    reached.putIfAbsent(code.getLeaf(), code);
    enter(code.getLeaf() instanceof MethodTree ? inference.behaviour(code) : inference.later(code));
  }

  private void enter(Behaviour code) {
    if (seen.add(code)) {
      pending.addAll(code.steps());
    }
  }
}
