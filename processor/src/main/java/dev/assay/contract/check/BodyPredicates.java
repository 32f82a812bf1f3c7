package dev.assay.contract.check;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.predicate.Context;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;

/** Reads the predicates that a body gives to {@code Proof} as strings. */
final class BodyPredicates {
  private static final Set<String> METHODS = Set.of("check", "assume", "invariant");

  private final Predicates predicates;
  private final Problems problems;
  private final Function<TreePath, JavaScope> scopes;
  private final Map<Tree, Optional<Term>> read = new HashMap<>();

  BodyPredicates(Predicates predicates, Problems problems, Function<TreePath, JavaScope> scopes) {
    this.predicates = predicates;
    this.problems = problems;
    this.scopes = scopes;
  }

  /** Reads all those of a class, so that a fault is reported even where no run gets. */
  void readAll(TreePath topLevelClass) {
    Nodes.forEach(
        topLevelClass,
        path -> {
          if (path.getLeaf() instanceof MethodInvocationTree call
              && Nodes.element(call) instanceof ExecutableElement method
              && Nodes.owner(method).getQualifiedName().contentEquals(Qual.PACKAGE + "Proof")
              && METHODS.contains(method.getSimpleName().toString())
              && Nodes.isString(method.getParameters().get(0).asType())) {
            Optional<Term> unused = of(TreePaths.child(path, call.getArguments().get(0)));
          }
        });
  }

  /** The meaning of an argument; empty if it is faulty. */
  Optional<Term> of(TreePath argument) {
    return read.computeIfAbsent(argument.getLeaf(), unused -> elaborate(argument));
  }

  private Optional<Term> elaborate(TreePath argument) {
    try {
      if (!(Nodes.constant(argument.getLeaf()) instanceof String text)) {
        throw new PredicateException("the string must be a constant");
      }
      JavaScope scope = scopes.apply(argument);
      scope.allowAssignedLocals();
      return Optional.of(
          TypedPredicate.ofCondition(predicates.parse(text), Context.of(scope)).term());
    } catch (PredicateException e) {
      problems.report(new TreeSite(argument), "in this predicate, " + e.reason(), e);
      return Optional.empty();
    }
  }
}
