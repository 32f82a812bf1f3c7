package dev.assay.lower.object;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.core.Definition;
import dev.assay.core.Formulas;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.java.Dispatch;
import dev.assay.java.JavaProgram;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Routines;
import dev.assay.lower.body.Value;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Which body a pure method runs, where predicates can be sure of that. */
public final class PureDispatch {
  private static final int MOST_IMPLEMENTATIONS = 8;

  private final JavaProgram java;
  private final Contracts contracts;

  private final Routines routines;
  private final Definitions definitions;
  private final Map<ExecutableElement, Boolean> pinned = new HashMap<>();
  private final Map<TypeElement, Boolean> withEffects = new HashMap<>();

  public PureDispatch(
      JavaProgram java, Contracts contracts, Routines routines, Definitions definitions) {
    this.java = java;
    this.contracts = contracts;

    this.routines = routines;
    this.definitions = definitions;
  }

  /** Whether every call to the method runs its own body. */
  public boolean isFixed(ExecutableElement method) {
    return !Dispatch.isOverridable(method) || isPinned(method);
  }

  /**
   * A one-line pure observer, in a class whose contracts are written in such observers, is part of
   * those contracts. Unless its own file overrides it, nothing else may.
   */
  boolean isPinned(ExecutableElement method) {
    if (Platform.isJdk(method) || !Dispatch.isOverridable(method)) {
      return false;
    }
    Boolean known = pinned.putIfAbsent(method, false);
    if (known == null) {
      TreePath path = java.sources().body(method);
      known =
          path == null
              ? contracts.storedDefinition(method).isPresent()
              : isOneLineObserver(method, path)
                  && hasContractsOnObservers(Nodes.owner(method))
                  && !isOverriddenIn(path.getCompilationUnit(), method);
      pinned.put(method, known);
    }
    return known;
  }

  /** The body that a predicate may put in place of a call. */
  public @Nullable Definition unfoldable(ExecutableElement method) {
    if (!isFixed(method) || Platform.isJdk(method)) {
      return null;
    }
    Routine routine = routines.of(method);
    return java.sources().body(method) != null
        ? definitions.of(method)
        : contracts
            .storedDefinition(method)
            .map(formula -> Formulas.asDefinition(routine.parameters(), formula, routine.result()))
            .orElse(null);
  }

  private boolean isOneLineObserver(ExecutableElement method, TreePath path) {
    List<? extends StatementTree> statements =
        ((MethodTree) path.getLeaf()).getBody().getStatements();
    if (statements.size() != 1
        || !(statements.get(0) instanceof ReturnTree)
        || ownEffects(method).filter(each -> each.effects().isEmpty()).isEmpty()) {
      return false;
    }
    return Optional.ofNullable(definitions.of(method))
        .flatMap(Formulas::of)
        .filter(term -> Traversal.mentions(term, Vocabulary.THIS))
        .filter(term -> contracts.canStore(method, term))
        .isPresent();
  }

  private Optional<DeclaredEffects> ownEffects(ExecutableElement method) {
    return contracts.effects(method).filter(each -> !each.isLibrary());
  }

  private boolean hasContractsOnObservers(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(ExecutableElement.class::isInstance)
        .map(member -> contracts.signature((ExecutableElement) member))
        .flatMap(signature -> Mentions.symbols(signature).stream())
        .flatMap(symbol -> contracts.vocabulary().element(symbol).stream())
        .filter(ExecutableElement.class::isInstance)
        .anyMatch(named -> !Platform.isJdk(named) && java.members().isMemberOf(named, type));
  }

  private boolean isOverriddenIn(CompilationUnitTree file, ExecutableElement method) {
    return file.getTypeDecls().stream()
        .filter(ClassTree.class::isInstance)
        .map(Nodes::declaredClass)
        .filter(type -> java.sources().isDeclaredIn(type, file))
        .anyMatch(type -> !java.dispatch().overridersNear(method, type).isEmpty());
  }

  /**
   * A body for an overridable method that runs the override of the receiver's class, if that is in
   * the user's top-level class, and otherwise gives an unknown value.
   */
  public @Nullable Definition byClass(
      ExecutableElement method, Element user, Predicate<ExecutableElement> mayUnfold) {
    Routine routine = routines.of(method);
    Variable result = IrBuilder.temporary(routine.result().domain());
    List<Statement> steps = new ArrayList<>();
    for (ExecutableElement each :
        Platform.isJdk(method)
            ? List.<ExecutableElement>of()
            : java.dispatch().overridersNear(method, user)) {
      Definition body =
          steps.size() < MOST_IMPLEMENTATIONS && mayUnfold.test(each) ? unfoldable(each) : null;
      if (body != null) {
        Variable value = result.copy();
        Statement run = new Statement.Inline(body, List.copyOf(routine.parameters()), value, false);
        Statement gives =
            new Statement.Sequence(List.of(run, new Statement.Assume(Terms.same(result, value))));
        Term isOwnClass =
            Terms.apply(
                contracts.vocabulary().typeTest(Nodes.owner(each).asType()), Vocabulary.THIS);
        steps.add(new Statement.If(isOwnClass, gives, Statement.Sequence.SKIP));
      }
    }
    if (steps.isEmpty()) {
      return null;
    }
    steps.add(0, new Statement.Choose(result, null));
    steps.add(new Statement.Assign(routine.result(), result));
    return new Definition(routine.parameters(), new Statement.Sequence(steps), routine.result());
  }

  /** That a receiver has its static type, where that says which override it runs. */
  public Term classOf(Value receiver) {
    TypeElement type = Nodes.classOf(receiver.java());
    boolean hasAncestors =
        type != null
            && !Platform.isJdk(type)
            && JavaTypes.parents(type).stream()
                .anyMatch(each -> !Platform.isJdk(each) && declaresEffects(each));
    return hasAncestors
        ? Terms.or(
            Terms.isNull(receiver.term()),
            Terms.apply(contracts.vocabulary().typeTest(receiver.java()), receiver.term()))
        : Terms.TRUE;
  }

  private boolean declaresEffects(TypeElement type) {
    return withEffects.computeIfAbsent(
        type,
        unused ->
            ElementFilter.methodsIn(type.getEnclosedElements()).stream()
                .anyMatch(each -> ownEffects(each).isPresent()));
  }
}
