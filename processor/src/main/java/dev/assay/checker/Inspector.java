package dev.assay.checker;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.EffectKind;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.solve.Solvers;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.explain.MethodSource;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;

/** Answers an editor's questions about the checked classes, from the stages that check them. */
public final class Inspector {
  private final Stages stages;
  private final JavaProgram java;
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final Solvers solvers;

  /** Takes the solution for one body. */
  interface SolutionReader {
    void read(Execution execution, MethodSource source, Decisions decisions);
  }

  Inspector(
      Stages stages,
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Solvers solvers) {
    this.stages = stages;
    this.java = java;
    this.contracts = contracts;
    this.effects = effects;
    this.solvers = solvers;
  }

  /** The top-level classes. */
  public Collection<TreePath> classes() {
    return java.sources().checkedClasses();
  }

  public Contracts contracts() {
    return contracts;
  }

  /** Those of a method's body, or else those that are declared for it. */
  public Set<EffectKind> effectsOf(ExecutableElement method) {
    return effects.of(method);
  }

  /** Nothing if a method is declared total or found to be. */
  public Optional<String> whyNotTotal(ExecutableElement method) {
    return stages.whyNotTotal(method);
  }

  /**
   * What holds of a variable on every run that gets to a place.
   *
   * @param place the declaration of a local or a parameter, or an expression with the variable's
   *     value
   */
  public List<String> knownAt(TreePath place, String name) {
    List<List<String>> runs = new ArrayList<>();
    run(
        place,
        new Stages.Probe(place.getLeaf(), name),
        (execution, source, decisions) ->
            execution.bindings().stream()
                .filter(binding -> binding.site().equals(new TreeSite(place)))
                .forEach(binding -> runs.add(decisions.knownOf(execution, binding, source))));
    return runs.stream()
        .limit(1)
        .flatMap(List::stream)
        .filter(fact -> runs.stream().allMatch(run -> run.contains(fact)))
        .toList();
  }

  /** The invariants that are inferred for each loop of a top-level class. */
  public Map<Tree, List<String>> loopInvariants(TreePath type) {
    Map<Tree, List<String>> invariants = new LinkedHashMap<>();
    run(
        type,
        new Stages.Probe(type.getLeaf(), ""),
        (execution, source, decisions) -> {
          if (!execution.loops().isEmpty()) {
            // An initialiser is run with each constructor, and only what they share is invariant.
            for (var loop : decisions.invariantsOf(execution)) {
              invariants.merge(
                  ((TreeSite) loop.site()).tree(),
                  loop.conditions().apply(source),
                  (one, other) -> one.stream().filter(other::contains).toList());
            }
          }
        });
    return invariants;
  }

  private void run(TreePath place, Stages.Probe probe, SolutionReader reader) {
    TreePath type =
        java.sources().topLevelTree(Nodes.topLevel(TreePaths.enclosingClass(place))).orElseThrow();
    stages.probe = Optional.of(probe);
    new ClassCheck(stages, solvers, contracts, type, false).inspect(effects, reader);
  }
}
