package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.lower.Lowering;
import dev.assay.summary.usage.Mentions;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Keeps in a class file the getters whose values its proofs need, for overrides compiled later. */
final class LaterOverrides {
  private final Contracts contracts;
  private final Getters getters;
  private final StoredFact<List<ExecutableElement>> needed;

  /** By top-level class, the keys of the symbols in its obligations. */
  private final Map<TypeElement, Set<String>> inGoals = new HashMap<>();

  /**
   * @param trial which of some getters a top-level class's proofs need
   */
  LaterOverrides(
      Contracts contracts,
      SourceIndex sources,
      BiFunction<TreePath, List<ExecutableElement>, List<ExecutableElement>> trial) {
    this.contracts = contracts;
    this.getters = contracts.getters();
    this.needed =
        contracts
            .summaries()
            .declareAfterCheck(
                "needed getters",
                Codec.listOf(Codec.element(ExecutableElement.class)),
                member ->
                    Optional.of(member)
                        .filter(inGoals::containsKey)
                        .flatMap(sources::topLevelTree)
                        .map(type -> trial.apply(type, candidates(type, member)))
                        .filter(found -> !found.isEmpty()));
  }

  void note(Lowering.Unit unit, Execution execution) {
    Set<String> keys =
        inGoals.computeIfAbsent(Nodes.topLevel(unit.element()), key -> new HashSet<>());
    Mentions.symbols(execution.obligations().stream().map(Obligation::goal).toList())
        .forEach(symbol -> keys.add(symbol.key()));
  }

  /** The getters that a class calls, and whose fields some obligation of it is about. */
  private List<ExecutableElement> candidates(TreePath type, Element element) {
    Set<String> keys = inGoals.getOrDefault(element, Set.of());
    return Nodes.subtrees(type.getLeaf()).stream()
        .map(Nodes::callee)
        .filter(Objects::nonNull)
        .flatMap(method -> getters.withDelegates(method).stream())
        .distinct()
        .filter(
            method ->
                getters
                    .field(method)
                    .filter(field -> keys.contains(contracts.vocabulary().field(field).key()))
                    .isPresent())
        .toList();
  }

  /** A class file in sight whose proofs the override may break. */
  Optional<TypeElement> reliantOn(Deviation deviation) {
    return givesSteadyValue(deviation) && !hasFacts(deviation.getter())
        ? Optional.empty()
        : contracts.summaries().classFilesInSight().stream()
            .filter(type -> needed.of(type).orElse(List.of()).contains(deviation.getter()))
            .findFirst();
  }

  private boolean givesSteadyValue(Deviation deviation) {
    return getters.constant(deviation).isPresent() || getters.otherField(deviation).isPresent();
  }

  /** Whether more may be known of the value than that it stays the same. */
  private boolean hasFacts(ExecutableElement getter) {
    return getters
        .field(getter)
        .filter(field -> Nodes.isFinal(field) || contracts.fieldType(field).isRefined())
        .isPresent();
  }
}
