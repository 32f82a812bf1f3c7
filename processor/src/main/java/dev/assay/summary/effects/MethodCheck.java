package dev.assay.summary.effects;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.summary.model.Action;
import dev.assay.summary.model.Origin;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;

/** Checks methods against their own effect bounds and those of the methods that they override. */
record MethodCheck(AnalysedProgram program, Violations violations) {
  /** The bound that code must keep to when it implements a method. A stub's is not enforced. */
  Optional<Bound> bound(ExecutableElement method, TreePath site) {
    return program
        .contracts()
        .effects(method)
        .filter(declared -> !declared.isLibrary())
        .map(DeclaredEffects::effects)
        .map(effects -> new Bound(DisplayNames.of(method, site), effects));
  }

  void checkMethod(TreePath path, ExecutableElement method) {
    Optional<Bound> own = bound(method, path);
    if (own.isEmpty() && !handlesFunctions(method)) {
      return;
    }
    List<ExecutableElement> overridden = program.members().overridden(method);
    for (ExecutableElement parent : overridden) {
      own.ifPresent(mine -> bound(parent, path).ifPresent(its -> checkWithin(path, mine, its)));
      checkParameters(path, method.getParameters(), parent);
      checkContents(path, method, parent, parent);
    }
    if (own.isPresent() && ((MethodTree) path.getLeaf()).getBody() != null) {
      Bound bound =
          overridden.stream()
              .flatMap(parent -> bound(parent, path).stream())
              .filter(parent -> parent.allowed().equals(own.get().allowed()))
              .findFirst()
              .map(parent -> new Bound("the overridden " + parent.subject(), parent.allowed()))
              .orElse(own.get());
      violations.inBody(path, bound);
    }
  }

  /**
   * Whether an action is an effect of a method. A constructor's own object is new to its caller.
   */
  static boolean isVisible(ExecutableElement method, Action action) {
    return !(Nodes.isConstructor(method)
        && action instanceof Action.OnObject access
        && access.root() == Origin.RECEIVER);
  }

  private void checkWithin(TreePath site, Bound own, Bound inherited) {
    Set<EffectKind> excess = inherited.excess(own.allowed());
    if (!excess.isEmpty()) {
      violations.add(
          site,
          "this override allows " + Bound.list(excess) + ", but " + inherited.describe(),
          List.of());
    }
  }

  /** An implementation must accept each function that its interface accepts. */
  void checkParameters(
      TreePath site, List<? extends VariableElement> parameters, ExecutableElement parent) {
    int count = Math.min(parameters.size(), parent.getParameters().size());
    for (int i = 1; i <= count; i++) {
      VariableElement parameter = parameters.get(parameters.size() - i);
      VariableElement given = parent.getParameters().get(parent.getParameters().size() - i);
      checkContents(site, parameter, given, parent);
      Optional<Bound> bound = program.bound(parameter);
      if (bound.isPresent()) {
        Set<EffectKind> passed = program.effectsOfFunction(given);
        Set<EffectKind> excess = bound.get().excess(passed);
        if (!excess.isEmpty()) {
          violations.add(
              site,
              "%s may be given a function with %s, but %s"
                  .formatted(
                      DisplayNames.of(parent, site), Bound.list(excess), bound.get().describe()),
              List.of());
        }
      }
    }
  }

  /**
   * A lambda's or a reference's result is not checked against a container's bound, so it is
   * refused.
   */
  void checkFunctionResult(TreePath function, ExecutableElement parent) {
    if (program.containers().declared(parent).isPresent()) {
      violations.add(
          function,
          DisplayNames.of(parent, function)
              + " bounds the functions in its result, so it needs a class to implement it",
          List.of());
    }
  }

  private void checkContents(TreePath site, Element own, Element inherited, Element parent) {
    ContainerBounds containers = program.containers();
    if (!containers.declared(own).equals(containers.declared(inherited))) {
      violations.add(
          site,
          "the functions in %s must have the same bound as in %s"
              .formatted(own.getSimpleName(), DisplayNames.of(parent, site)),
          List.of());
    }
  }

  /** Checks the methods that a class inherits from one supertype to implement another's. */
  void checkInherited(TreePath path, TypeElement type) {
    if (type.getInterfaces().isEmpty()) {
      return;
    }
    for (TypeElement parent : program.types().ancestors(type)) {
      if (parent.getKind().isInterface() && !parent.equals(type)) {
        boolean isJdk = Platform.isJdk(parent);
        for (ExecutableElement method : ElementFilter.methodsIn(parent.getEnclosedElements())) {
          if (!Nodes.isStatic(method)
              && !Nodes.isPrivate(method)
              && (!isJdk || handlesFunctions(method))) {
            checkInherited(path, type, method);
          }
        }
      }
    }
  }

  private void checkInherited(TreePath path, TypeElement type, ExecutableElement method) {
    ExecutableElement inherited = program.dispatch().implementation(method, type);
    TypeElement home = Nodes.owner(inherited);
    if (home.equals(type) || program.types().isSubclass(home, Nodes.owner(method))) {
      return;
    }
    checkParameters(path, inherited.getParameters(), method);
    checkContents(path, inherited, method, method);
    Optional<Bound> bound = bound(method, path);
    if (bound.isPresent() && !inherited.getModifiers().contains(Modifier.ABSTRACT)) {
      Operand receiver = Operand.unknown(type.asType());
      CallSite call = CallSite.implicit(path, inherited, receiver).exactly(inherited);
      violations.at(
          path,
          "the inherited " + DisplayNames.of(inherited, path),
          reader -> reader.calls.steps(call, AllocationScope.OUTSIDE),
          bound.get());
    }
  }

  private boolean handlesFunctions(ExecutableElement method) {
    ContainerBounds containers = program.containers();
    return containers.holdsFunctions(method.getReturnType())
        || method.getParameters().stream()
            .map(Element::asType)
            .anyMatch(containers::mentionsFunction);
  }
}
