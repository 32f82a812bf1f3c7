package dev.assay.summary.effects;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.summary.model.Behaviour;
import dev.assay.summary.model.Fixpoint;
import dev.assay.summary.model.Step;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;

/**
 * Finds the code that some steps may reach by dynamic dispatch, at any depth of calls, callbacks,
 * lambdas and initialisers. A summary stops at an overridable call, and relies on contracts from
 * there; those do not hold yet of a class or object that is being initialised.
 *
 * <p>A call may run any override in its own file, or in that of the half-made class.
 */
final class DispatchReach {
  private final EffectInference inference;
  private final DispatchTargets targets;
  private final Map<Behaviour, DispatchEdges> edges = new HashMap<>();

  DispatchReach(EffectInference inference) {
    this.inference = inference;
    this.targets = new DispatchTargets(inference.program);
  }

  /** A search for the half-made class at a site, which collects {@code wanted} of reached code. */
  <T> Search<T> from(TreePath site, Function<TreePath, Collection<T>> wanted) {
    return new Search<>(site, wanted);
  }

  /** Visits each body once, however many questions it answers. */
  final class Search<T> {
    private final TreePath site;
    private final CompilationUnitTree home;
    private final Function<TreePath, Collection<T>> wanted;
    private final Map<Tree, Collection<T>> wantedOf = new HashMap<>();
    private final Map<ExecutableElement, List<Behaviour>> functions = new HashMap<>();
    private final Fixpoint<Behaviour, Set<T>> found =
        new Fixpoint<>(
            Set.of(), code -> along(edges.computeIfAbsent(code, unused -> read(code.steps()))));

    private Search(TreePath site, Function<TreePath, Collection<T>> wanted) {
      this.site = site;
      this.home = site.getCompilationUnit();
      this.wanted = wanted;
    }

    Set<T> reachedBy(List<Step> steps) {
      return along(read(steps));
    }

    private DispatchEdges read(List<Step> steps) {
      return DispatchEdges.of(steps, inference, targets);
    }

    private Set<T> along(DispatchEdges next) {
      Set<T> all = new LinkedHashSet<>();
      next.called.forEach(code -> all.addAll(found.get(code)));
      next.dispatched.forEach(code -> reach(code, all));
      next.open.forEach(call -> call.in(home).forEach(code -> reach(code, all)));
      for (ExecutableElement method : next.untraced) {
        functionsOf(method).forEach(code -> all.addAll(found.get(code)));
      }
      return all.isEmpty() ? Set.of() : all;
    }

    private void reach(TreePath code, Set<T> all) {
      all.addAll(wantedOf.computeIfAbsent(code.getLeaf(), unused -> wanted.apply(code)));
      all.addAll(
          found.get(
              code.getLeaf() instanceof MethodTree
                  ? inference.behaviour(code)
                  : inference.later(code)));
    }

    /** The lambdas and references in the half-made class's file that implement a method. */
    private List<Behaviour> functionsOf(ExecutableElement method) {
      return functions.computeIfAbsent(
          method,
          unused ->
              inference.program.treesInFileOf(site).stream()
                  .filter(
                      path ->
                          Nodes.isFunctionLiteral(path.getLeaf())
                              && inference
                                  .program
                                  .functions()
                                  .isMethodOf(method, TreePaths.type(path)))
                  .map(inference::later)
                  .toList());
    }
  }
}
