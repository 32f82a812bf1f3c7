package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Action.Observation;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;

/** Gives the steps of a call from what the callee's contract or stub declares. */
record DeclaredSteps(
    EffectInference inference, AnalysedProgram program, Contracts contracts, LibraryModel library) {
  List<Step> steps(CallSite call, DeclaredEffects bound, AllocationScope scope) {
    List<Step> steps = new ArrayList<>(hiddenWrites(call, scope));
    boolean isLibraryCode =
        bound.isLibrary() && library.owns(call.callee()) && !library.isOnUserType(call);
    boolean isForFacts = inference.mode == InferenceMode.FOOTPRINTS;
    for (EffectKind effect : bound.effects()) {
      if (effect == EffectKind.EXCEPTION) {
        thrown(call.callee(), bound).forEach(type -> steps.add(mayThrow(call, type)));
      } else if (effect == EffectKind.STATE
          && !bound.modifies().isEmpty()
          && (isLibraryCode || !isForFacts)) {
        bound.modifies().forEach(root -> steps.addAll(modify(call, root, scope)));
      } else {
        steps.add(new Step.Act(StepFactory.label(call, ""), new Action.Perform(effect)));
      }
    }
    if (bound.isLibrary()) {
      if (!contracts.printsOnFailure(call.callee())) {
        steps.addAll(inference.functions.callbacks(call, scope));
      }
      steps.addAll(inference.callbacks.steps(call, scope));
    }
    steps.addAll(new PrintSteps(inference).always(call, scope));
    if (isForFacts) {
      steps.addAll(observations(call, bound, isLibraryCode));
    }
    return steps;
  }

  /** A stub lists all that its method throws; a user's throws clause omits unchecked exceptions. */
  private List<TypeMirror> thrown(ExecutableElement method, DeclaredEffects bound) {
    List<TypeMirror> thrown = new ArrayList<>(contracts.thrown(method));
    if (thrown.isEmpty() || !bound.isLibrary()) {
      thrown.add(program.types().platform("java.lang.RuntimeException").asType());
    }
    return thrown;
  }

  /** What a stub says that its own method throws. */
  List<Step> listedThrows(CallSite call) {
    return contracts
        .effects(call.callee())
        .filter(bound -> bound.isLibrary() && bound.effects().contains(EffectKind.EXCEPTION))
        .stream()
        .flatMap(bound -> thrown(call.callee(), bound).stream())
        .map(type -> mayThrow(call, type))
        .toList();
  }

  Step mayThrow(CallSite call, TypeMirror exception) {
    return new Step.Act(
        StepFactory.label(call, ", which may throw " + program.className(exception)),
        program.throwing(exception));
  }

  /**
   * What a call changes that no tree shows: ghost state, and fields of the object it constructs.
   */
  List<Step> hiddenWrites(CallSite call, AllocationScope scope) {
    ExecutableElement callee = call.callee();
    List<HeapLocation> places = List.of();
    if (Nodes.isConstructor(callee)) {
      boolean isBodyIgnored = contracts.effects(callee).isPresent();
      places =
          program.members().userFields(Nodes.owner(callee)).stream()
              .filter(field -> !Nodes.isStatic(field))
              .filter(field -> isBodyIgnored || Records.isComponent(field))
              .<HeapLocation>map(
                  field -> new HeapLocation.Field(contracts.vocabulary().field(field)))
              .toList();
    } else if (!Nodes.isStatic(callee) && changesGhost(callee)) {
      places = List.of(HeapLocation.HIDDEN);
    }
    return places.isEmpty() ? List.of() : writes(call, Origin.RECEIVER, places, scope);
  }

  private boolean changesGhost(ExecutableElement method) {
    return contracts.effects(method).filter(bound -> bound.effects().isEmpty()).isEmpty()
        && contracts.signature(method).ensures().stream()
            .anyMatch(clause -> Traversal.any(clause.condition(), DeclaredSteps::isGhost));
  }

  private static boolean isGhost(Term term) {
    return term instanceof Application read && read.symbol().storage() == Symbol.Storage.GHOST;
  }

  /** A stream runs again, when it is used, what the call that made it does to its source. */
  List<Step> deferred(CallSite call, AllocationScope scope) {
    List<Step> steps = new ArrayList<>(inference.callbacks.steps(call, scope));
    contracts
        .effects(call.callee())
        .orElseThrow()
        .modifies()
        .forEach(root -> steps.addAll(modify(call, root, scope)));
    return steps;
  }

  /** To modify a generator is to fill the array that it returns. */
  private List<Step> fillGenerated(CallSite call, Operand generator, AllocationScope scope) {
    TreePath function = generator.expression();
    Origin array = Origin.SHARED;
    if (function != null
        && function.getLeaf() instanceof MemberReferenceTree reference
        && reference.getMode() == MemberReferenceTree.ReferenceMode.NEW) {
      array = Origin.FRESH;
    } else if (function != null && function.getLeaf() instanceof LambdaExpressionTree lambda) {
      TreePath body = TreePaths.child(function, lambda.getBody());
      AllocationScope within = scope.contains(function) ? scope : AllocationScope.of(function);
      array =
          (lambda.getBody() instanceof ExpressionTree ? List.of(body) : TreePaths.results(body))
              .stream()
                  .map(result -> inference.origins.of(result, within))
                  .reduce(Origin.FRESH, Origin::or);
    }
    return StepFactory.write(
        StepFactory.label(call, ", which fills the array that it is given"),
        array,
        new HeapLocation.Elements(Domain.REFERENCE));
  }

  /** A collector fills what its factory returns, which is unseen only in a new JDK container. */
  private List<Step> fillSupplied(CallSite call, Operand factory) {
    TreePath function = factory.expression();
    Tree made = function == null ? null : Nodes.bare(function.getLeaf());
    boolean isCreation = made instanceof MemberReferenceTree;
    if (made instanceof LambdaExpressionTree lambda) {
      made = Nodes.bare(lambda.getBody());
      isCreation = made instanceof NewClassTree;
    }
    return made != null
            && isCreation
            && Nodes.isConstructor(Nodes.method(made))
            && Platform.isJdk(Nodes.method(made))
        ? List.of()
        : StepFactory.unknown(
            StepFactory.label(call, ", which fills the container that it is given"), call.site());
  }

  private List<Step> modify(CallSite call, int root, AllocationScope scope) {
    if (root == Origin.RECEIVER && Nodes.isStatic(call.callee())) {
      // No contract reads the state that a JDK class keeps to itself, such as Math's generator.
      return inference.mode == InferenceMode.FOOTPRINTS && Platform.isJdk(call.callee())
          ? List.of()
          : List.of(
              new Step.Act(StepFactory.label(call, ""), new Action.Perform(EffectKind.STATE)));
    } else if (root != Origin.RECEIVER
        && program.functions().isFunction(call.callee().getParameters().get(root).asType())) {
      return library.isPipeline(call.callee().getReturnType())
          ? fillSupplied(call, call.operand(root))
          : fillGenerated(call, call.operand(root), scope);
    }
    TypeMirror type = program.types().erasure(call.operand(root).type());
    List<HeapLocation> places = new ArrayList<>();
    if (type instanceof ArrayType array) {
      places.add(
          new HeapLocation.Elements(contracts.vocabulary().domain(array.getComponentType())));
    } else {
      places.add(HeapLocation.HIDDEN);

      if (program.types().erasedClass(type).filter(Nodes::isObject).isPresent()) {
        Domain.primitives().forEach(domain -> places.add(new HeapLocation.Elements(domain)));
        places.add(new HeapLocation.Elements(Domain.REFERENCE));
      }
    }
    return writes(call, root, places, scope);
  }

  private List<Step> writes(
      CallSite call, int root, List<HeapLocation> places, AllocationScope scope) {
    Origin object = inference.origins.of(call.operand(root), scope);
    TreePath written = call.operand(root).expression();
    String changed = written == null ? "an object" : new TreeSite(written).text();
    Step.Label label = StepFactory.label(call, ", which changes " + changed);
    return places.stream()
        .flatMap(place -> StepFactory.write(label, object, place).stream())
        .toList();
  }

  private List<Step> observations(CallSite call, DeclaredEffects bound, boolean isLibraryCode) {
    ExecutableElement callee = call.callee();
    boolean runsAnyOverride = Nodes.isObject(Nodes.owner(callee)) && !call.isExact();
    if (runsAnyOverride || !(isLibraryCode || LibraryModel.isAssays(callee))) {
      return StepFactory.join(StepFactory.observeAnything(call.site()), volatileReads(call));
    }
    return bound.effects().stream().allMatch(EffectKind.EXCEPTION::equals) && takesOnlyValues(call)
        ? List.of()
        : StepFactory.observe(call.site(), Origin.SHARED, Observation.MUTABLE_STATE);
  }

  private boolean takesOnlyValues(CallSite call) {
    return (Nodes.isStatic(call.callee())
            || Nodes.isConstructor(call.callee())
            || library.isImmutable(call.receiver().type()))
        && call.arguments().stream().allMatch(argument -> library.isImmutable(argument.type()));
  }

  /** A method whose body is not read is taken to read its class's volatile fields. */
  List<Step> volatileReads(CallSite call) {
    return program.members().hasVolatileField(Nodes.owner(call.callee()))
        ? StepFactory.observe(call.site(), Origin.SHARED, Observation.VOLATILE_FIELD)
        : List.of();
  }
}
