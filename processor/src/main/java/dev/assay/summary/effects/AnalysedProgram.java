package dev.assay.summary.effects;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.summary.model.Origin;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.annotation.processing.ProcessingEnvironment;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * The code under analysis: its sources, its types, its contracts and the libraries that it uses.
 */
record AnalysedProgram(
    EffectSources sources,
    EffectMembers members,
    Contracts contracts,
    Library library,
    Dispatch dispatch,
    ContainerBounds containers) {

  static AnalysedProgram of(
      ProcessingEnvironment environment, Contracts contracts, List<TreePath> topLevelClasses) {
    EffectSources sources = new EffectSources(topLevelClasses);
    EffectMembers members = new EffectMembers(environment);
    Library library = new Library(contracts, members, environment.getElementUtils());
    return new AnalysedProgram(
        sources,
        members,
        contracts,
        library,
        new Dispatch(sources, members),
        new ContainerBounds(library));
  }

  /**
   * The methods that a call can run, if all are known. A JDK method with no stub of its own is
   * known by the one that the call names.
   */
  Optional<Set<ExecutableElement>> targets(CallSite call) {
    return dispatch
        .targets(call)
        .map(
            targets -> {
              Set<ExecutableElement> known = new LinkedHashSet<>();
              for (ExecutableElement target : targets) {
                boolean isBare =
                    library.isJdk(target)
                        && library.isJdk(call.callee())
                        && contracts.effects(target).isEmpty()
                        && contracts.effects(call.callee()).isPresent();
                known.add(isBare ? call.callee() : target);
              }
              return known;
            });
  }

  /** Whether a method is a record's accessor that is known just to return its component. */
  boolean isImplicitAccessor(ExecutableElement method) {
    return Nodes.owner(method).getKind() == ElementKind.RECORD
        && !Nodes.isStatic(method)
        && !Nodes.isConstructor(method)
        && method.getParameters().isEmpty()
        && members.field(Nodes.owner(method), method.getSimpleName()).isPresent()
        && sources.body(method).isEmpty()
        && contracts.vocabulary().intrinsic(method, List.of(Vocabulary.THIS)).isPresent();
  }

  /** The constructor that a {@code new} expression names; for an anonymous class, its parent's. */
  @Nullable Element namedConstructor(NewClassTree creation) {
    if (creation.getClassBody() != null) {
      for (Tree member : creation.getClassBody().getMembers()) {
        if (member instanceof MethodTree constructor
            && constructor.getReturnType() == null
            && constructor.getBody().getStatements().get(0)
                instanceof ExpressionStatementTree call) {
          return Nodes.element(call.getExpression());
        }
      }
    }
    return Nodes.element(creation);
  }

  /** The bound on the functions that a variable may hold. */
  Optional<Bound> bound(VariableElement variable) {
    if (members.functionMethod(variable.asType()).isEmpty()) {
      return Optional.empty();
    }
    return contracts
        .functionalEffects(variable)
        .map(effects -> new Bound("the type of " + variable.getSimpleName(), effects));
  }

  /** The effects that a function held in a variable may have, going by its type. */
  Set<EffectKind> effectsOfFunction(VariableElement variable) {
    return contracts
        .functionalEffects(variable)
        .or(
            () ->
                members
                    .functionMethod(variable.asType())
                    .flatMap(contracts::effects)
                    .map(DeclaredEffects::effects))
        .orElse(Set.of(EffectKind.EXTERN));
  }

  /** The fields that a class has from outside the JDK, inherited ones included. */
  Stream<VariableElement> userFields(TypeElement type) {
    return members.ancestry(type).stream()
        .filter(ancestor -> !library.isJdk(ancestor))
        .flatMap(ancestor -> ElementFilter.fieldsIn(ancestor.getEnclosedElements()).stream());
  }

  boolean hasVolatileField(TypeElement type) {
    return userFields(type).anyMatch(field -> field.getModifiers().contains(Modifier.VOLATILE));
  }

  /** The receiver or the parameter that a method's postcondition says is its result. */
  Optional<Integer> returnedOperand(ExecutableElement method) {
    if (contracts.returnsReceiver(method)) {
      return Optional.of(Origin.RECEIVER);
    }
    Signature signature = contracts.signature(method);
    List<Term> promised =
        signature.ensures().stream()
            .flatMap(clause -> Terms.conjuncts(clause.condition()).stream())
            .toList();
    Term result = signature.result().variable();
    for (int i = 0; i < signature.parameters().size(); i++) {
      Term parameter = signature.parameters().get(i).variable();
      if (parameter.sort() == result.sort() && promised.contains(Terms.same(result, parameter))) {
        return Optional.of(i);
      }
    }
    return Optional.empty();
  }
}
