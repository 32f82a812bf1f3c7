package dev.assay.summary.effects;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Step;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Where some steps lead directly, dynamic dispatch included. */
final class DispatchEdges {
  /** The bodies that they run by name. */
  final Set<Behaviour> called = new LinkedHashSet<>();

  /** The code that they may run by dispatch, whichever class is half made. */
  final Set<TreePath> dispatched = new LinkedHashSet<>();

  /** The calls that may also run code in the half-made class's file. */
  final Set<DispatchTargets.ByFile> open = new LinkedHashSet<>();

  /** The functional methods that they call on a function that cannot be traced. */
  final Set<ExecutableElement> untraced = new LinkedHashSet<>();

  private DispatchEdges() {}

  static DispatchEdges of(List<Step> steps, EffectInference inference, DispatchTargets targets) {
    return new Reader(inference, targets).read(steps);
  }

  private static final class Reader {
    private final EffectInference inference;
    private final AnalysedProgram program;
    private final DispatchTargets targets;
    private final DispatchEdges edges = new DispatchEdges();
    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Step> pending = new ArrayDeque<>();

    Reader(EffectInference inference, DispatchTargets targets) {
      this.inference = inference;
      this.program = inference.program;
      this.targets = targets;
    }

    DispatchEdges read(List<Step> steps) {
      pending.addAll(steps);
      while (!pending.isEmpty()) {
        follow(pending.remove());
      }
      return edges;
    }

    private void follow(Step step) {
      if (step instanceof MethodRun run) {
        follow(
            new CallSite(run.site(), run.method(), run.receiver(), run.arguments(), run.isExact()));
      } else if (step instanceof Step.Act act && act.action() instanceof Callees callees) {
        if (act.label().site() instanceof TreeSite site) {
          open(targets.of(callees.group()), site.path());
        } else {
          edges.open.add(targets.of(callees.group()));
        }
      } else if (step instanceof Step.Call call) {
        edges.called.add(call.callee());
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
        edges.called.add(later.code());
      }
    }

    private void follow(CallSite call) {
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
    }

    private void dispatch(CallSite call) {
      if (call.isExact() || !Dispatch.isOverridable(call.callee())) {
        return;
      }
      program
          .targets(call)
          .ifPresentOrElse(
              known -> edges.dispatched.addAll(targets.bodies(known.stream())),
              () -> open(targets.of(call), call.site()));
    }

    private void open(DispatchTargets.ByFile code, TreePath site) {
      CompilationUnitTree file = site.getCompilationUnit();
      edges.dispatched.addAll(code.in(file));
      if (!code.isEmpty()) {
        edges.open.add(code);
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
            && !Nodes.isFunctionLiteral(written.getLeaf())
            && seen.add(written.getLeaf())) {
          pending.addAll(inference.functions.stored(argument, declared, call.site()));
          runIfUntraced(argument, declared, call.site());
        }
      }
    }

    /** Where no stub says what a method calls, it may use its operands and what they hold. */
    private void handToUnknown(CallSite call) {
      Set<TypeElement> results = new HashSet<>();
      if (!Nodes.isStatic(call.callee()) && !Nodes.isConstructor(call.callee())) {
        use(call.receiver(), call.site(), results);
      }
      call.arguments().forEach(argument -> use(argument, call.site(), results));
    }

    private void use(Operand operand, TreePath site, Set<TypeElement> results) {
      if (!operand.type().getKind().isPrimitive()) {
        callAny(operand, site, results);
        inference.callbacks.parts(operand.type()).forEach(part -> callAny(part, site, results));
      }
    }

    /** A class file may call any method that a class file declares, and use what that returns. */
    private void callAny(Operand operand, TreePath site, Set<TypeElement> results) {
      TypeElement known = program.types().erasedClass(operand.type()).orElse(null);
      if (known == null || inference.overrides.subclasses(known).isEmpty()) {
        return;
      }
      for (TypeElement type : program.types().ancestors(known)) {
        if (program.sources().hasSource(type)) {
          continue;
        }
        for (ExecutableElement method : ElementFilter.methodsIn(type.getEnclosedElements())) {
          dispatch(CallSite.implicit(site, method, operand));
          TypeElement result = Nodes.classOf(method.getReturnType());
          if (result != null && !Platform.isJdk(method) && results.add(result)) {
            use(Operand.unknown(method.getReturnType()), site, results);
          }
        }
      }
    }

    /** A function that cannot be traced may be any class, lambda or reference of its type. */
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
      if (!method.getParameters().isEmpty()) {
        edges.untraced.add(method);
      }
    }
  }
}
