package dev.assay.behaviour;

import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.Contracts;
import dev.assay.contract.DeclaredEffects;
import dev.assay.contract.Effect;
import dev.assay.contract.Signature;
import dev.assay.contract.Vocabulary;
import dev.assay.effects.Origin;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.source.Nodes;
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
record Program(
    Sources sources,
    Members members,
    Contracts contracts,
    Library library,
    Dispatch dispatch,
    Containers containers) {

  static Program of(
      ProcessingEnvironment environment, Contracts contracts, List<TreePath> topLevelClasses) {
    Sources sources = new Sources(topLevelClasses);
    Members members = new Members(environment);
    Library library = new Library(contracts, members, environment.getElementUtils());
    return new Program(
        sources,
        members,
        contracts,
        library,
        new Dispatch(sources, members),
        new Containers(library));
  }

  /**
   * The methods that a call can run, if all are known. A JDK method with no stub of its own is
   * known by the one that the call names.
   */
  Optional<Set<ExecutableElement>> targets(Invocation call) {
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
  Set<Effect> effectsOfFunction(VariableElement variable) {
    return contracts
        .functionalEffects(variable)
        .or(
            () ->
                members
                    .functionMethod(variable.asType())
                    .flatMap(contracts::effects)
                    .map(DeclaredEffects::effects))
        .orElse(Set.of(Effect.EXTERN));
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
