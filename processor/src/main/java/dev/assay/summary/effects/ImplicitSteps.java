package dev.assay.summary.effects;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.DisplayNames;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.java.ValueClasses;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.HeapLocation;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.RecordComponentElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Gives the steps of the calls that Java makes by itself. */
final class ImplicitSteps {
  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Map<TypeElement, Behaviour> recordPrinters = new HashMap<>();
  private final Map<TypeElement, List<Action>> staticWrites = new HashMap<>();

  ImplicitSteps(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
  }

  /** Joining a value to a string. */
  List<Step> print(TreePath site, Operand value, AllocationScope scope) {
    return ValueClasses.isScalar(value.type()) || program.types().classTypes(value.type()).isEmpty()
        ? List.of()
        : call(site, program.implicitCalls().toStringOf(value.type()), value, scope);
  }

  /** A library method's printing of an argument, which for an array takes in the elements. */
  List<Step> printDeeply(TreePath site, Operand value, AllocationScope scope) {
    return value.type() instanceof ArrayType array
        ? printDeeply(site, Operand.unknown(array.getComponentType()), scope)
        : print(site, value, scope);
  }

  /** A {@code toString} with no body to read, which prints the parts of its object. */
  Optional<List<Step>> printParts(CallSite call) {
    ExecutableElement callee = call.callee();
    if (!callee.getSimpleName().contentEquals("toString")
        || !callee.getParameters().isEmpty()
        || Nodes.isStatic(callee)) {
      return Optional.empty();
    }

    TypeElement owner = Nodes.owner(callee);
    List<? extends TypeMirror> contents = program.library().contentTypes(call.receiver().type());
    if (!contents.isEmpty() && Platform.isJdk(owner)) {
      return Optional.of(
          StepFactory.join(
              printAll(call.site(), contents),
              StepFactory.observe(call.site(), Origin.SHARED, Action.Observation.MUTABLE_STATE)));
    } else if (Nodes.isObject(owner) && call.isExact()) {
      return Optional.of(
          program
              .members()
              .withoutParameters(call.receiver().type(), "hashCode")
              .map(
                  hashCode -> call(call.site(), hashCode, call.receiver(), AllocationScope.OUTSIDE))
              .orElse(List.of()));
    }
    boolean isImplicit =
        owner.getKind() == ElementKind.RECORD
            && inference.mode.mayRead(owner, call.site(), program.contracts())
            && program.contracts().summaries().knows(owner)
            && program.sources().body(callee) == null
            && !inference.stored.hasBody(callee)
            && program.contracts().effects(callee).filter(bound -> !bound.isLibrary()).isEmpty();
    return isImplicit ? Optional.of(List.of(printComponents(owner, call))) : Optional.empty();
  }

  private Step printComponents(TypeElement record, CallSite call) {
    TreePath declaration = program.sources().tree(record).orElse(call.site());
    List<TypeMirror> components =
        record.getRecordComponents().stream().map(RecordComponentElement::asType).toList();
    return StepFactory.run(
        StepFactory.label(call, ""),
        recordPrinters.computeIfAbsent(
            record, unused -> new Behaviour(() -> printAll(declaration, components))));
  }

  private List<Step> printAll(TreePath site, List<? extends TypeMirror> types) {
    return types.stream()
        .flatMap(type -> print(site, Operand.unknown(type), AllocationScope.OUTSIDE).stream())
        .toList();
  }

  /** A for-each loop over an {@code Iterable}. */
  List<Step> iterate(TreePath loop, Operand iterable, AllocationScope scope) {
    ExecutableElement method = program.implicitCalls().iterator(iterable.type());
    CallSite start = CallSite.implicit(loop, method, iterable);
    Operand iterator =
        Operand.unwritten(method.getReturnType(), inference.origins.ofResult(start, scope));
    List<Step> steps = new ArrayList<>(inference.calls.steps(start, scope));
    program
        .implicitCalls()
        .advance(iterator.type())
        .forEach(each -> steps.addAll(call(loop, each, iterator, scope)));
    return steps;
  }

  /** Leaving a try-with-resources statement. */
  List<Step> close(TreePath resource, AllocationScope scope) {
    TreePath value =
        resource.getLeaf() instanceof VariableTree variable
            ? TreePaths.child(resource, variable.getInitializer())
            : resource;
    TypeMirror type = TreePaths.type(value);
    return type.getKind() == TypeKind.NULL
        ? List.of()
        : call(resource, program.implicitCalls().close(type), Operand.of(value), scope);
  }

  /** Matching a record pattern. */
  List<Step> deconstruct(TreePath pattern, AllocationScope scope) {
    TypeMirror type = NewerTrees.patternType(pattern.getLeaf());
    Operand record = Operand.unknown(type);
    List<Step> steps = new ArrayList<>();
    for (RecordComponentElement each :
        program.types().erasedClass(type).orElseThrow().getRecordComponents()) {
      steps.addAll(call(pattern, each.getAccessor(), record, scope));
    }
    return steps;
  }

  /**
   * The first use of a class near the site, which also initialises its superclasses and the
   * interfaces that give it default methods. Callbacks, unknown code and exceptions in an
   * initialiser are left out, since many classes have some and it runs only once, except that they
   * may assign the file's static fields.
   */
  List<Step> initialise(TypeElement type, TreePath site) {
    return initialisedWith(type)
        .filter(each -> !isInitialisedAt(each, site))
        .flatMap(each -> runInitialiser(each, site).stream())
        .toList();
  }

  /** What runs before a class's own static initialisers do. */
  List<Step> initialiseParents(TypeElement type, TreePath site) {
    return initialisedWith(type)
        .skip(1)
        .flatMap(each -> runInitialiser(each, site).stream())
        .toList();
  }

  private Stream<TypeElement> initialisedWith(TypeElement type) {
    return program.types().ancestors(type).stream()
        .filter(
            each ->
                each.equals(type)
                    || (type.getKind().isClass()
                        && (each.getKind().isClass() || hasDefaultMethod(each))));
  }

  private boolean hasDefaultMethod(TypeElement type) {
    return program.sources().isChecked(type)
        && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(
                method ->
                    !Nodes.isStatic(method) && !method.getModifiers().contains(Modifier.ABSTRACT));
  }

  private List<Step> runInitialiser(TypeElement type, TreePath site) {
    boolean isNear =
        inference.mode == InferenceMode.FOOTPRINTS
            ? program.sources().isDeclaredIn(type, site.getCompilationUnit())
            : TreePaths.sharesTopLevel(type, site);
    if (!isNear) {
      return List.of();
    }
    Step call =
        StepFactory.run(
            StepFactory.label(site, "initialises " + DisplayNames.of(type)),
            inference.behaviour(program.sources().tree(type).orElseThrow()));
    Step known = new Step.Group(List.of(call), action -> showsOutside(type, action));
    if (inference.mode != InferenceMode.FOOTPRINTS) {
      return List.of(known);
    }
    List<Action> hidden =
        staticWrites.computeIfAbsent(
            type, unused -> writesToStatics(type, site.getCompilationUnit()));
    return hidden.isEmpty()
        ? List.of(known)
        : List.of(
            known,
            new Step.Translated(List.of(call), action -> isUntraced(action) ? hidden : List.of()));
  }

  private static boolean isUntraced(Action action) {
    return action instanceof Callees callees
        ? !callees.isReadOnly()
        : action.effect().filter(EffectKind.EXTERN::equals).isPresent();
  }

  /** Callbacks and unknown code may come back to any assignment to a static field of the file. */
  private List<Action> writesToStatics(TypeElement initialised, CompilationUnitTree file) {
    SourceIndex sources = program.sources();
    return file.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(Nodes::declaredClass)
        .filter(sources::isChecked)
        .flatMap(top -> sources.around(top).classes().stream())
        .map(path -> Nodes.declaredClass(path.getLeaf()))
        .filter(type -> !type.equals(initialised))
        .flatMap(type -> ElementFilter.fieldsIn(type.getEnclosedElements()).stream())
        .filter(field -> Nodes.isStatic(field) && !Nodes.isFinal(field))
        .filter(field -> !sources.isConfined(field) || sources.around(field).isAssigned(field))
        .map(field -> new HeapLocation.Field(program.contracts().vocabulary().field(field)))
        .<Action>map(place -> new Action.Write(Origin.ELSEWHERE, place))
        .toList();
  }

  /**
   * Nothing is known of a class's static fields before its first use, so writes to them are moot.
   */
  private boolean showsOutside(TypeElement type, Action action) {
    if (action instanceof Action.Write write && write.place() instanceof HeapLocation.Field field) {
      return program
          .contracts()
          .vocabulary()
          .element(field.symbol())
          .filter(each -> Nodes.isStatic(each) && Nodes.owner(each).equals(type))
          .isEmpty();
    }
    return isLasting(action)
        || (action instanceof Action.Access access ? !access.isWrite() : action.isAccess());
  }

  /** Whether an action is a known write, I/O or the start of a thread. */
  static boolean isLasting(Action action) {
    return action
        .effect()
        .filter(kind -> kind != EffectKind.EXTERN && kind != EffectKind.EXCEPTION)
        .isPresent();
  }

  private boolean isInitialisedAt(TypeElement type, TreePath site) {
    return TreePaths.isWithin(
        site,
        tree ->
            tree instanceof ClassTree
                && program.types().isSubclass(Nodes.declaredClass(tree), type));
  }

  private List<Step> call(
      TreePath site, ExecutableElement method, Operand receiver, AllocationScope scope) {
    return inference.calls.steps(CallSite.implicit(site, method, receiver), scope);
  }
}
