package dev.assay.summary.effects;

import com.sun.source.tree.ArrayAccessTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.Records;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Origin;
import dev.assay.summary.model.Step;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * Gives the steps by which a library method runs the program's own code:
 *
 * <ul>
 *   <li>the receiver's override, or those that the library's body calls on the receiver;
 *   <li>those of the objects that the receiver is seen to wrap;
 *   <li>an argument's overrides of the type that it is passed as;
 *   <li>the methods that the stub's {@code @CallsOnValues} names, on arguments and elements;
 *   <li>with those, any function that the receiver was constructed with.
 * </ul>
 */
final class CallbackSteps {
  /** How many calls are followed back from a library object to those that it wraps. */
  private static final int MOST_WRAPPERS = 8;

  private final EffectInference inference;
  private final AnalysedProgram program;
  private final Overrides overrides;
  private final Map<List<Object>, Callees.Group> groups = new HashMap<>();
  private final StoredFact<List<TypeElement>> classesHeld;
  private final Map<Tree, List<CallSite>> keepers = new HashMap<>();

  CallbackSteps(EffectInference inference) {
    this.inference = inference;
    this.program = inference.program;
    this.overrides = inference.overrides;
    this.classesHeld =
        inference.declare(
            "classes held", Codec.listOf(Codec.element(TypeElement.class)), this::classesHeld);
  }

  List<Step> steps(CallSite call, AllocationScope scope) {
    ExecutableElement callee = call.callee();
    List<Step> steps = new ArrayList<>();
    if (!Nodes.isStatic(callee) && !Nodes.isConstructor(callee)) {
      steps.addAll(
          on(call, call.receiver(), new CallbackQuestion.RunBy(callee, call.isExact()), scope));
    }
    boolean isGenerated =
        Nodes.owner(callee).getKind() == ElementKind.RECORD
            && program.sources().body(callee) == null;
    if (!program.library().owns(callee) && !isGenerated) {
      return steps;
    }
    steps.addAll(inference.cursors.steps(call));
    if (inference.mode == InferenceMode.FOOTPRINTS
        && !Nodes.isStatic(callee)
        && !Nodes.isConstructor(callee)) {
      steps.addAll(onProduct(call, scope));
      TreePath receiver = call.receiver().expression();
      if (receiver != null) {
        addWrapped(call, receiver, scope, new HashSet<>(), steps);
      } else if (call.site().getLeaf() instanceof EnhancedForLoopTree loop) {
        addUses(
            call,
            Operand.of(TreePaths.child(call.site(), loop.getExpression())),
            scope,
            new HashSet<>(),
            steps);
      }
    }
    for (int i = 0; i < call.arguments().size(); i++) {
      TypeMirror declared = call.declaredType(i);
      TypeElement known = Nodes.classOf(declared);
      steps.addAll(initialiseEnum(call.arguments().get(i).type(), call.site()));
      if (known != null
          && !Nodes.isObject(known)
          && !Nodes.isFinal(known)
          && !program.library().isCallback(declared)) {
        boolean mayChange = mayChangeArgument(callee, i);
        steps.addAll(
            on(
                call,
                call.arguments().get(i),
                new CallbackQuestion.UsedAs(known, mayChange),
                scope));
      }
    }
    List<String> names = program.contracts().callbacks(callee);
    if (!names.isEmpty()) {
      steps.addAll(onValues(call, names, scope));
      steps.addAll(kept(call));
    }
    return steps;
  }

  /** What the iterator of a library's collection type runs in a for-each loop. */
  List<Step> iteration(TreePath collection) {
    Operand all = Operand.of(collection);
    CallSite start =
        CallSite.implicit(collection, program.implicitCalls().iterator(all.type()), all);
    List<Step> steps = new ArrayList<>();
    addUses(start, all, AllocationScope.OUTSIDE, new HashSet<>(), steps);
    return steps;
  }

  /** Given an enum's class, the library may ask for its constants. */
  private List<Step> initialiseEnum(TypeMirror argument, TreePath site) {
    if (argument instanceof DeclaredType token
        && token.asElement().equals(program.types().platform("java.lang.Class"))
        && !token.getTypeArguments().isEmpty()) {
      return program
          .types()
          .erasedClass(token.getTypeArguments().get(0))
          .filter(type -> type.getKind() == ElementKind.ENUM)
          .map(type -> inference.implicit.initialise(type, site))
          .orElse(List.of());
    }
    return List.of();
  }

  /** A library object passes calls on to what it was made from, unless it is a copy. */
  private void addWrapped(
      CallSite use, TreePath wrapper, AllocationScope scope, Set<Tree> seen, List<Step> steps) {
    for (TreePath value : values(wrapper)) {
      Tree tree = value.getLeaf();
      if (!(tree instanceof NewClassTree || tree instanceof MethodInvocationTree)
          || seen.size() >= MOST_WRAPPERS
          || !seen.add(tree)) {
        continue;
      }
      CallSite maker = CallSite.written(value, AllocationScope.OUTSIDE, program);
      ExecutableElement method = maker.callee();
      if (Platform.isJdk(method)
          && method.getReturnType().getKind() != TypeKind.TYPEVAR
          && !isCopy(maker)) {
        if (!Nodes.isStatic(method) && !Nodes.isConstructor(method) && !endsStream(maker)) {
          addUses(use, maker.receiver(), scope, seen, steps);
        }
        maker.arguments().forEach(argument -> addUses(use, argument, scope, seen, steps));
      }
    }
  }

  /** The result of a terminal operation does not run its stream again. */
  private boolean endsStream(CallSite maker) {
    return program.library().isPipeline(maker.receiver().type())
        && program.contracts().containers().pipelines().runsNow(maker.callee());
  }

  private boolean isCopy(CallSite maker) {
    return program.contracts().returnsFresh(maker.callee())
        && !program.library().contentTypes(TreePaths.type(maker.site())).isEmpty();
  }

  private void addUses(
      CallSite use, Operand wrapped, AllocationScope scope, Set<Tree> seen, List<Step> steps) {
    TypeElement known = program.types().erasedClass(wrapped.type()).orElse(null);
    if (known == null || Nodes.isObject(known) || program.library().isImmutable(wrapped.type())) {
      return;
    } else if (program.library().isPipeline(wrapped.type())) {
      // A stream's own operations follow it already.
      if (!program.library().isPipeline(use.receiver().type())) {
        steps.addAll(inference.functions.stored(wrapped, wrapped.type(), use.site()));
      }
      return;
    }
    // Stepping through a collection does not change it.
    boolean mayChange =
        overrides.mayChange(use.callee())
            && !(program.types().isSubclass(known, "java.lang.Iterable")
                && Overrides.isStep(use.callee()));
    steps.addAll(on(use, wrapped, new CallbackQuestion.UsedAs(known, mayChange), scope));
    if (wrapped.expression() != null) {
      addWrapped(use, wrapped.expression(), scope, seen, steps);
    }
  }

  /** A default method of a function, as {@code Iterable.forEach} is, may use what that returns. */
  private List<Step> onProduct(CallSite call, AllocationScope scope) {
    TypeElement product =
        call.callee().isDefault()
            ? program
                .functions()
                .method(call.receiver().type())
                .map(method -> Nodes.classOf(method.getReturnType()))
                .orElse(null)
            : null;
    return product == null || Nodes.isObject(product) || Nodes.isFinal(product)
        ? List.of()
        : on(
            call,
            Operand.unknown(program.types().erasure(product.asType())),
            new CallbackQuestion.UsedAs(product, true),
            scope);
  }

  /** The steps of a call that come from the objects which its receiver is seen to wrap. */
  List<Step> wrapped(CallSite call) {
    List<Step> steps = new ArrayList<>();
    TreePath receiver = call.receiver().expression();
    if (receiver != null) {
      addWrapped(call, receiver, AllocationScope.OUTSIDE, new HashSet<>(), steps);
    }
    return steps;
  }

  private boolean mayChangeArgument(ExecutableElement callee, int index) {
    List<Integer> modified = program.contracts().effects(callee).orElseThrow().modifies();
    return overrides.mayChange(callee) && (modified.isEmpty() || modified.contains(index));
  }

  /** A functional argument brings in its results, as the keys that a comparator compares. */
  private List<Step> onValues(CallSite call, List<String> names, AllocationScope scope) {
    List<Operand> values = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (Operand argument : call.arguments()) {
      if (!program.library().isCallback(argument.type())) {
        values.add(argument);
      }
      addParts(argument.type(), values, seen);
    }
    boolean isOfRecord = Nodes.owner(call.callee()).getKind() == ElementKind.RECORD;
    if (isOfRecord || (call.arguments().isEmpty() && !Nodes.isConstructor(call.callee()))) {
      boolean isFactory =
          Nodes.isStatic(call.callee()) && call.site().getLeaf() instanceof MethodInvocationTree;
      addParts(isFactory ? TreePaths.type(call.site()) : call.receiver().type(), values, seen);
    } else if (!Nodes.isStatic(call.callee()) && !Nodes.isConstructor(call.callee())) {
      // An argument is compared with the first kind of element: a map's keys, not its values.
      program.library().contentTypes(call.receiver().type()).stream()
          .limit(1)
          .forEach(type -> addValue(type, values, seen));
    }
    List<Step> steps = new ArrayList<>();
    for (Operand value : values) {
      steps.addAll(on(call, value, new CallbackQuestion.Named(names), scope));
    }
    return steps;
  }

  /** What a value of the type holds, at any depth. */
  List<Operand> parts(TypeMirror type) {
    List<Operand> parts = new ArrayList<>();
    addParts(type, parts, new HashSet<>());
    return parts;
  }

  /** Comparing an array, a library object or a record compares what it holds. */
  private void addParts(TypeMirror type, List<Operand> values, Set<String> seen) {
    if (type instanceof ArrayType array) {
      addValue(array.getComponentType(), values, seen);
    } else if (type instanceof DeclaredType declared
        && declared.asElement() instanceof TypeElement element) {
      boolean holds =
          !program.library().contentTypes(type).isEmpty() || program.library().isCallback(type);
      if (holds) {
        declared
            .getTypeArguments()
            .forEach(each -> addValue(program.types().argumentBound(each), values, seen));
      }
      element.getRecordComponents().forEach(each -> addValue(each.asType(), values, seen));
    }
  }

  private void addValue(TypeMirror type, List<Operand> values, Set<String> seen) {
    if (seen.add(type.toString())) {
      values.add(Operand.unknown(type));
      addParts(type, values, seen);
    }
  }

  /** Runs the methods that {@code choice} picks, in each class that an operand can have. */
  private List<Step> on(
      CallSite call, Operand operand, CallbackQuestion.Choice choice, AllocationScope scope) {
    TreePath written = operand.expression();
    TypeMirror type =
        written != null && Nodes.isNamed(written.getLeaf(), "super")
            ? TreePaths.enclosingClass(written).asType()
            : operand.type();
    TypeElement erased = program.types().erasedClass(type).orElse(null);
    if (erased == null || isClosedToOverrides(erased)) {
      return List.of();
    }
    List<TypeElement> made = written == null ? List.of() : classesMade(written);
    if (!made.isEmpty() && made.stream().allMatch(Platform::isJdk)) {
      return List.of();
    }
    TypeElement wrapper =
        written != null && isWrapped(written) ? TreePaths.enclosingClass(call.site()) : null;
    CallbackQuestion question =
        new CallbackQuestion(overrides.subject(type, erased, made, wrapper), choice, false, false);
    List<Callees> answer = inference.groups.answer(question);
    if (inference.mode != InferenceMode.FOOTPRINTS) {
      return answer.stream()
          .flatMap(
              each -> effects(call, each.group(), inference.origins.of(operand, scope)).stream())
          .toList();
    }
    Step.Label label = StepFactory.label(call, "");
    return Stream.concat(Stream.of(question), answer.stream())
        .<Step>map(action -> new Step.Act(label, action))
        .toList();
  }

  private static boolean isClosedToOverrides(TypeElement type) {
    return Platform.isJdk(type) && (Nodes.isFinal(type) || type.getKind() == ElementKind.ENUM);
  }

  /** Whether a value is taken from a field of the calling object. */
  private static boolean isWrapped(TreePath value) {
    Tree tree = Nodes.bare(value.getLeaf());
    while (tree instanceof ArrayAccessTree access) {
      tree = Nodes.bare(access.getExpression());
    }
    VariableElement field = Nodes.isSelf(tree) ? null : Nodes.field(tree);
    return field != null && !Nodes.isStatic(field) && Nodes.isOnThis(tree);
  }

  /**
   * The classes of an operand, if it or the variable that it names only gets {@code new} objects.
   */
  private List<TypeElement> classesMade(TreePath operand) {
    return Optional.ofNullable(Nodes.field(operand.getLeaf()))
        .flatMap(classesHeld::fromClassFile)
        .orElseGet(() -> classesMade(values(operand)));
  }

  private Optional<List<TypeElement>> classesHeld(Element member) {
    if (inference.mode != InferenceMode.FOOTPRINTS
        || !(member instanceof VariableElement field)
        || !Nodes.isFinal(field)
        || Nodes.isPrivate(field)
        || Records.isComponent(field)) {
      return Optional.empty();
    }
    List<TreePath> values =
        program.sources().values(field).stream()
            .flatMap(value -> TreePaths.alternatives(value).stream())
            .toList();
    return Optional.of(classesMade(values)).filter(classes -> !classes.isEmpty());
  }

  private static List<TypeElement> classesMade(List<TreePath> values) {
    List<Tree> creations = values.stream().map(TreePath::getLeaf).toList();
    return creations.stream().allMatch(NewClassTree.class::isInstance)
        ? creations.stream().map(creation -> Nodes.owner(Nodes.method(creation))).toList()
        : List.of();
  }

  /**
   * An expression's alternatives or, if it names a variable whose values are all in sight, those.
   */
  List<TreePath> values(TreePath operand) {
    SourceIndex sources = program.sources();
    List<TreePath> values = List.of(operand);
    if (Nodes.element(operand.getLeaf()) instanceof VariableElement variable
        && sources.isChecked(variable)
        && (variable.getKind().isField()
            ? (Nodes.isFinal(variable) || Nodes.isPrivate(variable))
                && !Records.isComponent(variable)
            : sources.isPlainLocal(variable))) {
      values = sources.values(variable);
    }
    return values.stream().flatMap(value -> TreePaths.alternatives(value).stream()).toList();
  }

  private static List<Step> callBack(CallSite call, Callees.Group group) {
    return group.code.isEmpty()
        ? List.of()
        : List.of(new Step.Act(StepFactory.label(call, ""), new Callees(group, false)));
  }

  /** Against a bound, only what is sure to be in every build counts: see {@link InferenceMode}. */
  private List<Step> effects(CallSite call, Callees.Group group, Origin receiver) {
    List<Step> steps = new ArrayList<>();
    for (TreePath body :
        group.sight == Callees.Sight.EVERYWHERE ? group.code : List.<TreePath>of()) {
      ExecutableElement method = Nodes.method(body.getLeaf());
      if (TreePaths.sharesTopLevel(method, call.site())) {
        Step.Label label =
            StepFactory.label(call, ", which calls " + DisplayNames.of(method, call.site()));
        steps.add(
            new Step.Call(
                label,
                inference.behaviour(body),
                root -> root == Origin.RECEIVER ? receiver : Origin.FRESH,
                index -> List.of()));
      }
    }
    return steps.isEmpty() ? steps : List.of(new Step.Group(steps, ImplicitSteps::isLasting));
  }

  /** The functions that this file gives to constructors of objects that may be the receiver. */
  private List<Step> kept(CallSite call) {
    TypeElement known = program.types().erasedClass(call.receiver().type()).orElse(null);
    if (inference.mode != InferenceMode.FOOTPRINTS
        || known == null
        || Nodes.isStatic(call.callee())
        || Nodes.isConstructor(call.callee())) {
      return List.of();
    }
    List<TreePath> functions =
        keepersOf(call.receiver().type(), known, call.site()).stream().map(CallSite::site).toList();
    return callBack(
        call,
        groups.computeIfAbsent(
            List.copyOf(functions),
            unused -> new Callees.Group(functions, Callees.Sight.SAME_FILE)));
  }

  /** The creations in a site's file that give a function to an object that may have the type. */
  List<CallSite> keepersOf(TypeMirror type, TypeElement erased, TreePath site) {
    return keepers.computeIfAbsent(site.getCompilationUnit(), unused -> keepers(site)).stream()
        .filter(
            creation ->
                program.types().isSubclass(Nodes.owner(creation.callee()), erased)
                    && program.types().isCastable(TreePaths.type(creation.site()), type))
        .toList();
  }

  private List<CallSite> keepers(TreePath site) {
    return program.treesInFileOf(site).stream()
        .filter(
            path ->
                path.getLeaf() instanceof NewClassTree creation
                    && Platform.isJdk(Nodes.method(creation))
                    && Nodes.method(creation).getParameters().stream()
                        .anyMatch(parameter -> program.library().isCallback(parameter.asType())))
        .map(path -> CallSite.written(path, AllocationScope.OUTSIDE, program))
        .toList();
  }
}
