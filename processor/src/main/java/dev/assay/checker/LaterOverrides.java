package dev.assay.checker;

import dev.assay.checker.GetterTrials.Loss;
import dev.assay.checker.GetterTrials.Trial;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.lower.Lowering;
import dev.assay.lower.body.Doubts;
import dev.assay.summary.usage.Mentions;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/** Keeps in a class file the getters that its proofs need, for overrides compiled later. */
final class LaterOverrides {
  private final Contracts contracts;
  private final Getters getters;
  private final SourceIndex sources;
  private final GetterTrials trials;
  private final BiPredicate<Deviation, TypeElement> isIgnored;
  private final StoredFact<List<Need>> needed;
  private final Map<TypeElement, Use> uses = new HashMap<>();

  /**
   * @param forContract whether a proof that needs it would else be an error
   * @param forValue whether one needs more than that its value stays the same
   */
  private record Need(ExecutableElement getter, boolean forContract, boolean forValue) {
    static final Codec<Need> CODEC =
        Codec.of(
            (out, need) -> {
              out.element(need.getter);
              out.flag(need.forContract);
              out.flag(need.forValue);
            },
            in -> new Need(in.element(ExecutableElement.class), in.flag(), in.flag()));
  }

  /** What the check of a top-level class has met. */
  private static final class Use {
    final Set<ExecutableElement> called = new HashSet<>();

    /** The getters on which the facts of the final fields that it reads rest. */
    final Set<ExecutableElement> behindFacts = new HashSet<>();

    /** The keys of the symbols in its obligations. */
    final Set<String> inGoals = new HashSet<>();

    boolean provesContracts;
  }

  /**
   * @param isIgnored whether a top-level class's own check takes an override never to run
   */
  LaterOverrides(
      Contracts contracts,
      SourceIndex sources,
      GetterTrials trials,
      BiPredicate<Deviation, TypeElement> isIgnored) {
    this.contracts = contracts;
    this.getters = contracts.getters();
    this.sources = sources;
    this.trials = trials;
    this.isIgnored = isIgnored;
    this.needed =
        contracts
            .summaries()
            .declareAfterCheck(
                "getters needed",
                Codec.listOf(Need.CODEC),
                type ->
                    Optional.ofNullable(uses.get(type))
                        .map(use -> needs((TypeElement) type, use))
                        .filter(found -> !found.isEmpty()));
  }

  /** For the lowering of a unit's own check. */
  Doubts notingCalls(Lowering.Unit unit) {
    return Doubts.noting(useOf(unit).called);
  }

  /** For its theory. */
  Doubts notingFacts(Lowering.Unit unit) {
    return Doubts.noting(useOf(unit).behindFacts);
  }

  void note(Lowering.Unit unit, Execution execution, boolean provesContracts) {
    Use use = useOf(unit);
    use.provesContracts |= provesContracts;
    Mentions.symbols(execution.obligations().stream().map(Obligation::goal).toList())
        .forEach(symbol -> use.inGoals.add(symbol.key()));
  }

  private Use useOf(Lowering.Unit unit) {
    return uses.computeIfAbsent(Nodes.topLevel(unit.element()), key -> new Use());
  }

  /**
   * Later builds trust a contract, so a class that proves one is tried with every getter. Any other
   * is tried only with those that its obligations are about.
   */
  private List<Need> needs(TypeElement type, Use use) {
    Set<ExecutableElement> likely = new HashSet<>(use.behindFacts);
    Set<ExecutableElement> others = new HashSet<>();
    for (ExecutableElement getter : use.called) {
      if (getters
          .field(getter)
          .filter(field -> use.inGoals.contains(contracts.vocabulary().field(field).key()))
          .isPresent()) {
        likely.add(getter);
      } else if (use.provesContracts && !likely.contains(getter)) {
        others.add(getter);
      }
    }
    Map<ExecutableElement, Loss> lost = blame(type, likely, /* areSteady= */ false);
    lost.putAll(blame(type, others, /* areSteady= */ false));
    Predicate<ExecutableElement> forValue =
        use.provesContracts
            ? blame(type, lost.keySet(), /* areSteady= */ true)::containsKey
            : getter -> use.behindFacts.contains(getter) || hasFacts(getter);
    List<Need> needs = new ArrayList<>();
    lost.forEach(
        (getter, loss) -> needs.add(new Need(getter, loss.isError(), forValue.test(getter))));
    return needs;
  }

  private Map<ExecutableElement, Loss> blame(
      TypeElement type, Set<ExecutableElement> suspects, boolean areSteady) {
    return trials.blame(
        sources.topLevelTree(type).orElseThrow(),
        Getters.inOrder(suspects),
        some ->
            new Trial(new Doubts(some::contains, areSteady), each -> isIgnored.test(each, type)));
  }

  /** A class file in sight whose proofs, or only those of its contracts, the override may break. */
  Optional<TypeElement> reliantOn(Deviation deviation, boolean forContract) {
    boolean isSteady =
        getters.constant(deviation).isPresent() || getters.otherField(deviation).isPresent();
    Predicate<Need> isBroken =
        need ->
            need.getter().equals(deviation.getter())
                && (need.forContract() || !forContract)
                && (need.forValue() || !isSteady);
    return contracts.summaries().classFilesInSight().stream()
        .filter(type -> needed.fromClassFile(type).orElse(List.of()).stream().anyMatch(isBroken))
        .findFirst();
  }

  /** Whether more may be known of the value than that it stays the same. */
  private boolean hasFacts(ExecutableElement getter) {
    return getters
        .field(getter)
        .filter(field -> Nodes.isFinal(field) || contracts.fieldType(field).isRefined())
        .isPresent();
  }
}
