package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * Gives the steps of running a value: a function, or a stream that holds functions. The value is
 * followed back to the lambdas and references that it may be, or to a type's bound.
 */
final class FunctionSteps {
  private final EffectInference inference;
  private final AnalysedProgram program;

  private final Map<Held, Step> inlined = new HashMap<>();
  private final Map<Held, Behaviour> behaviours = new HashMap<>();

  /** A cache key: the lambda, variable or method that gives a function, and how that is called. */
  private record Held(Object holder, AllocationScope scope, String type) {}

  /** A call of a function value: where it happens, and the value's static type there. */
  private record Use(TreePath site, TypeMirror type, AllocationScope scope) {}

  FunctionSteps(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
  }

  /** A call of a functional interface's method. */
  List<Step> called(CallSite call, AllocationScope scope) {
    TreePath receiver = call.receiver().expression();
    return receiver == null || Nodes.isSelf(receiver.getLeaf())
        ? inference.calls.overridable(call, scope)
        : run(call.receiver(), new Use(call.site(), call.receiver().type(), scope));
  }

  /** A callee's call of one of its parameters. */
  List<Step> passed(CallSite call, int index, AllocationScope scope) {
    TypeMirror type = call.callee().getParameters().get(index).asType();
    return run(call.operand(index), new Use(call.site(), type, scope));
  }

  /**
   * A library method's calls of its arguments, and of what the stream that it is called on holds.
   */
  List<Step> callbacks(CallSite call, AllocationScope scope) {
    return operands(call, program.library().isPipeline(call.receiver().type()), call.site(), scope);
  }

  /** A call, at some later time, of a value that is stored as a type. */
  List<Step> stored(Operand value, TypeMirror type, TreePath site) {
    return run(value, new Use(site, type, AllocationScope.OUTSIDE));
  }

  private List<Step> operands(
      CallSite call, boolean withReceiver, TreePath site, AllocationScope scope) {
    List<Step> steps = new ArrayList<>();
    if (withReceiver && !Nodes.isStatic(call.callee())) {
      // A class that implements a function is run as the interface that the method knows.
      TypeMirror own = call.receiver().type();
      TypeMirror type =
          program.library().isCallback(own) ? own : Nodes.owner(call.callee()).asType();
      steps.addAll(run(call.receiver(), new Use(site, type, scope)));
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      TypeMirror declared = call.declaredType(i);
      if (declared instanceof ArrayType array
          && program.library().isCallback(array.getComponentType())) {
        TypeMirror each = array.getComponentType();
        steps.addAll(run(Operand.unknown(each), new Use(site, each, scope)));
      } else if (program.library().isCallback(declared)) {
        Operand function = call.arguments().get(i);
        steps.addAll(run(function, new Use(site, declared, scope)));
        program
            .library()
            .pipelineFrom(declared)
            .ifPresent(
                stream ->
                    steps.addAll(runResults(function.expression(), new Use(site, stream, scope))));
      }
    }
    return steps;
  }

  /** Runs the streams that a function returns, as {@code flatMap} does. */
  private List<Step> runResults(@Nullable TreePath function, Use use) {
    List<Step> unknown =
        StepFactory.unknown(untyped("the streams that a function returns", use), use.site());
    return function == null
        ? unknown
        : TreePaths.alternatives(function).stream()
            .flatMap(value -> followResults(value, use).orElse(unknown).stream())
            .toList();
  }

  private Optional<List<Step>> followResults(TreePath function, Use use) {
    Tree tree = function.getLeaf();
    if (tree instanceof LambdaExpressionTree lambda) {
      TreePath body = TreePaths.child(function, lambda.getBody());
      return Optional.of(
          run(
              lambda.getBody() instanceof ExpressionTree ? List.of(body) : TreePaths.results(body),
              use));
    } else if (tree instanceof MemberReferenceTree) {
      return result(CallSite.referenced(function), use);
    } else if (Nodes.element(tree) instanceof VariableElement variable
        && (variable.getKind().isField()
            ? isFollowed(variable, function)
            : program.sources().isPlainLocal(variable))) {
      AllocationScope scope = variable.getKind().isField() ? AllocationScope.OUTSIDE : use.scope();
      return Optional.of(
          List.of(
              indirect(
                  variable, program.sources().values(variable), use, scope, this::runResults)));
    }
    return Optional.empty();
  }

  private List<Step> run(Operand value, Use use) {
    return value.expression() == null ? unseen(value, use) : run(List.of(value.expression()), use);
  }

  private List<Step> run(List<TreePath> expressions, Use use) {
    return expressions.stream()
        .flatMap(expression -> TreePaths.alternatives(expression).stream())
        .flatMap(
            value -> follow(value, use).orElseGet(() -> unseen(Operand.of(value), use)).stream())
        .toList();
  }

  private Optional<List<Step>> follow(TreePath value, Use use) {
    Tree tree = value.getLeaf();
    Optional<Set<EffectKind>> held = program.containers().of(value);
    if (held.isPresent() && !program.containers().holdsFunctions(TreePaths.type(value))) {
      return Optional.of(
          bounded(new TreeSite(value).text(), TreePaths.type(value), held.get(), use));
    }
    return switch (tree.getKind()) {
      case NULL_LITERAL -> Optional.of(List.of());
      case LAMBDA_EXPRESSION -> Optional.of(List.of(lambda(value, use)));
      case MEMBER_REFERENCE ->
          Optional.of(inference.calls.steps(CallSite.referenced(value), use.scope()));
      case IDENTIFIER, MEMBER_SELECT ->
          Nodes.element(tree) instanceof VariableElement variable
              ? variable(variable, value, use)
              : Optional.empty();
      case METHOD_INVOCATION -> result(CallSite.written(value, use.scope(), program), use);
      default -> Optional.empty();
    };
  }

  /** A lambda that the scope itself makes shares the scope's fresh objects. */
  private Step lambda(TreePath lambda, Use use) {
    if (!use.scope().contains(lambda)) {
      return StepFactory.run(
          StepFactory.label(use.site(), "runs a lambda"), inference.behaviour(lambda));
    }
    Held key = new Held(lambda.getLeaf(), use.scope(), "");
    Step group = inlined.get(key);
    if (group == null) {
      group = new Step.Group(BodyReader.read(inference, lambda, use.scope()), action -> true);
      inlined.put(key, group);
    }
    return group;
  }

  private Optional<List<Step>> variable(VariableElement variable, TreePath name, Use use) {
    Optional<Set<EffectKind>> bound =
        program.bound(variable).map(Bound::allowed).or(() -> iteratedBound(variable));
    if (bound.isPresent()) {
      return Optional.of(bounded(variable.getSimpleName(), variable.asType(), bound.get(), use));
    } else if (variable.getKind().isField()) {
      return isFollowed(variable, name)
          ? Optional.of(
              List.of(
                  indirect(
                      variable, program.sources().values(variable), use, AllocationScope.OUTSIDE)))
          : Optional.empty();
    }
    List<TreePath> values = program.sources().values(variable);
    int index = use.scope().indexOf(variable);
    if (index >= 0 && values.isEmpty() && declaredBy(TreePaths.type(name)).isEmpty()) {
      Step.Label label = untyped(variable.getSimpleName().toString(), use);
      return Optional.of(List.of(new Step.Act(label, new Action.RunParameter(index))));
    }
    if (!program.sources().isPlainLocal(variable)) {
      return Optional.empty();
    }
    boolean hasOneValue =
        values.size() == 1 && !program.sources().around(variable).isAssigned(variable);
    return Optional.of(
        hasOneValue ? run(values, use) : List.of(indirect(variable, values, use, use.scope())));
  }

  /** The bound on the container that a for-each variable ranges over. */
  private Optional<Set<EffectKind>> iteratedBound(VariableElement variable) {
    return program
        .sources()
        .tree(variable)
        .filter(unused -> program.sources().values(variable).isEmpty())
        .map(TreePaths::iterated)
        .flatMap(program.containers()::of);
  }

  private boolean isFollowed(VariableElement field, TreePath site) {
    return Nodes.isFinal(field)
        && !Records.isComponent(field)
        && TreePaths.sharesTopLevel(field, site)
        && !program.sources().values(field).isEmpty();
  }

  private Optional<List<Step>> result(CallSite call, Use use) {
    ExecutableElement callee = call.callee();
    LibraryModel library = program.library();
    Optional<Integer> returned = program.contracts().returnedOperand(callee);
    if (returned.isPresent()) {
      return Optional.of(run(call.operand(returned.get()), use));
    } else if (program.isImplicitAccessor(callee)) {
      VariableElement field = Records.accessedBy(callee).orElseThrow();
      return program
          .bound(field)
          .map(bound -> bounded(field.getSimpleName(), field.asType(), bound.allowed(), use));
    } else if (library.isCallback(callee.getReturnType())
        && program.contracts().effects(callee).isPresent()
        && library.owns(callee)) {
      boolean isCombinator =
          library.isCallback(call.receiver().type())
              || library.isCallback(Nodes.owner(callee).asType());
      return Optional.of(
          StepFactory.join(
              operands(call, isCombinator, use.site(), use.scope()),
              inference.declared.deferred(call, use.scope())));
    }
    boolean mayRead =
        TreePaths.sharesTopLevel(callee, call.site())
            || (inference.mode.mayRead(callee, call.site(), program.contracts())
                && declaredBy(use.type()).isEmpty());
    return program
        .targets(call)
        .filter(targets -> mayRead && targets.equals(Set.of(callee)))
        .flatMap(targets -> runResult(callee, use))
        .map(List::of);
  }

  private Optional<Step> runResult(ExecutableElement callee, Use use) {
    TreePath body = program.sources().body(callee);
    if (body != null) {
      return Optional.of(indirect(callee, TreePaths.results(body), use, AllocationScope.OUTSIDE));
    }
    Step.Label label =
        StepFactory.label(use.site(), "runs the result of " + callee.getSimpleName());
    return inference
        .stored
        .result(callee)
        .filter(unused -> program.types().haveSameErasure(use.type(), callee.getReturnType()))
        .map(result -> StepFactory.run(label, result));
  }

  /** One run of the function or stream that a method returns. */
  Behaviour returnedBy(TreePath method) {
    Use use =
        new Use(method, Nodes.method(method.getLeaf()).getReturnType(), AllocationScope.OUTSIDE);
    return new Behaviour(() -> run(TreePaths.results(method), use));
  }

  /** Runs the values that a variable or a method gives, which may lead back to itself. */
  private Step indirect(Element holder, List<TreePath> values, Use use, AllocationScope scope) {
    return indirect(holder, values, use, scope, (value, inner) -> run(List.of(value), inner));
  }

  private Step indirect(
      Element holder,
      List<TreePath> values,
      Use use,
      AllocationScope scope,
      BiFunction<TreePath, Use, List<Step>> runner) {
    Function<TreePath, List<Step>> reader =
        value -> runner.apply(value, new Use(value, use.type(), scope));
    Behaviour behaviour =
        behaviours.computeIfAbsent(
            new Held(holder, scope, program.types().erasure(use.type()).toString()),
            unused ->
                new Behaviour(() -> values.stream().map(reader).flatMap(List::stream).toList()));
    String name =
        (holder instanceof ExecutableElement ? "the result of " : "") + holder.getSimpleName();
    return new Step.Call(
        StepFactory.label(use.site(), "runs " + name),
        behaviour,
        Origin::of,
        index -> List.of(new Step.Act(untyped(name, use), new Action.RunParameter(index))));
  }

  private List<Step> bounded(
      CharSequence name, TypeMirror function, Set<EffectKind> bound, Use use) {
    Step.Label label = StepFactory.label(use.site(), "runs " + name + ", whose type allows it");
    Optional<DeclaredEffects> ofMethod =
        declaredBy(function).filter(declared -> !declared.isLibrary());
    List<Step> steps = new ArrayList<>(StepFactory.observeAnything(use.site()));
    for (EffectKind effect : bound) {
      if (ofMethod.isPresent() && !ofMethod.get().effects().contains(effect)) {
        continue;
      }
      if (effect == EffectKind.EXCEPTION) {
        List<TypeMirror> thrown = new ArrayList<>();
        thrown.add(program.types().platform("java.lang.RuntimeException").asType());
        program.functions().method(function).ifPresent(m -> thrown.addAll(m.getThrownTypes()));
        thrown.forEach(type -> steps.add(new Step.Act(label, program.throwing(type))));
      } else {
        steps.add(new Step.Act(label, new Action.Perform(effect)));
      }
    }
    return steps;
  }

  /** A value of which only the type is known. */
  private List<Step> unseen(Operand value, Use use) {
    Optional<CallSite> call =
        program
            .functions()
            .method(value.type())
            .or(() -> program.functions().method(use.type()))
            .map(method -> CallSite.implicit(use.site(), method, value));
    if (call.isPresent() && program.targets(call.get()).isPresent()) {
      return inference.calls.steps(call.get(), use.scope());
    } else if (call.isPresent()
        && (program.contracts().effects(call.get().callee()).isPresent()
            || !program.library().isCallback(use.type()))) {
      return inference.calls.overridable(call.get(), use.scope());
    }
    TreePath expression = value.expression();
    Step.Label label =
        untyped(expression == null ? "a function" : new TreeSite(expression).text(), use);
    return StepFactory.unknown(label, use.site());
  }

  private Optional<DeclaredEffects> declaredBy(TypeMirror functionType) {
    return program.functions().method(functionType).flatMap(program.contracts()::effects);
  }

  private Step.Label untyped(String value, Use use) {
    TreeSite site = new TreeSite(use.site());
    return program.library().isPipeline(use.type())
        ? new Step.Label(
            site,
            "runs the functions in " + value + ", which are unknown",
            "pass a collection, and make the stream from it here")
        : new Step.Label(
            site,
            "runs " + value + ", whose type declares no effects",
            "hold the function in a parameter, field or variable marked @Pure or @Effects");
  }
}
