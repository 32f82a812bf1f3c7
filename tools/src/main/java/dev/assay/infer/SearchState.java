package dev.assay.infer;

import dev.assay.infer.Round.Observation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The contracts on trial, and why each is there.
 *
 * <p>A finding gets a proposal. If that causes a new finding, as at a caller, the new one gets a
 * proposal in turn. If it has none, its cause is refused for good, and what that was for is tried
 * in another way. A contract stays only while it serves, through such a chain, a finding of the
 * unchanged sources that is gone.
 */
final class SearchState {
  private static final int MOST_ATTEMPTS = 5;

  private final Set<Path> editable;
  private final Map<FindingId, Observation> original = new LinkedHashMap<>();
  private final Map<FindingId, Proposal> remedies = new LinkedHashMap<>();
  private final Map<FindingId, List<Contract>> causes = new HashMap<>();
  private final Map<FindingId, Integer> attempts = new HashMap<>();
  private final Map<FindingId, Set<Set<Contract>>> failedGuesses = new HashMap<>();
  private final Set<Contract> refused = new HashSet<>();

  /** The contracts on trial, each with the round that added it. */
  private final Map<Contract, Integer> active = new LinkedHashMap<>();

  private int round;
  private @Nullable DeclarationIndex index;

  SearchState(Set<Path> editable) {
    this.editable = editable;
  }

  /** The first program is that of the unchanged sources. */
  void begin(DraftProgram program) {
    index = index != null ? index : new DeclarationIndex(program, editable);
  }

  /** None if the sources have no class. */
  Optional<DeclarationIndex> index() {
    return Optional.ofNullable(index);
  }

  Set<Contract> contracts() {
    return new LinkedHashSet<>(active.keySet());
  }

  boolean wantsProposal(FindingId finding) {
    return attempts.getOrDefault(finding, 0) < MOST_ATTEMPTS;
  }

  /** Whether a finding that was just seen is new, or has just got a proposal. */
  boolean isOpen(FindingId finding) {
    return !original.containsKey(finding) || remedies.containsKey(finding);
  }

  boolean isNew(FindingId finding) {
    return !original.containsKey(finding);
  }

  boolean allows(Contract contract) {
    return !refused.contains(contract) && index != null && index.admits(contract);
  }

  boolean allowsGuess(FindingId finding, Set<Contract> guess) {
    return !active.keySet().containsAll(guess)
        && guess.stream().allMatch(this::allows)
        && !failedGuesses.getOrDefault(finding, Set.of()).contains(guess);
  }

  /** Takes in the findings that the contracts on trial have left in some files. */
  void advance(Map<FindingId, Observation> observed, Predicate<Path> wasChecked) {
    if (round++ == 0) {
      original.putAll(observed);
    }
    original.forEach(
        (finding, before) -> {
          if (before.isLikely()
              && wasChecked.test(finding.file())
              && !observed.containsKey(finding)) {
            refuseLatest(before.blame().hiders(active.keySet()));
          }
        });
    observed.forEach(this::respond);
    settle();
  }

  /** The same for a draft that javac refused. */
  void withdraw(Collection<Blame> errors) {
    errors.forEach(each -> refuseLatest(each.suspects(active.keySet())));
    settle();
  }

  private void respond(FindingId finding, Observation seen) {
    Proposal earlier = remedies.remove(finding);
    Set<Contract> kept = new LinkedHashSet<>();
    if (earlier != null && earlier.isGuess()) {
      failedGuesses.computeIfAbsent(finding, unused -> new HashSet<>()).add(earlier.contracts());
    } else if (earlier != null) {
      kept.addAll(earlier.contracts());
    }
    if (!original.containsKey(finding)) {
      List<Contract> others = new ArrayList<>(active.keySet());
      others.removeAll(earlier == null ? Set.of() : earlier.contracts());
      causes.put(finding, seen.blame().suspects(others.isEmpty() ? active.keySet() : others));
    }
    Optional<Proposal> next =
        seen.proposal()
            .filter(each -> !active.keySet().containsAll(each.contracts()))
            .filter(each -> !strengthens(each, causes.getOrDefault(finding, List.of())));
    if (next.isPresent() && wantsProposal(finding)) {
      attempts.merge(finding, 1, Integer::sum);
      if (earlier != null
          && earlier.basis() == Proposal.Basis.GROUNDWORK
          && !next.get().isGuess()) {
        kept.addAll(earlier.contracts());
      }
      kept.addAll(next.get().contracts());
      remedies.put(finding, new Proposal(kept, next.get().basis()));
    } else if (original.containsKey(finding)) {
      attempts.put(finding, MOST_ATTEMPTS);
    } else {
      refuseLatest(causes.getOrDefault(finding, List.of()));
    }
  }

  /** A promise that is not kept is not mended by promising more of the same thing. */
  private static boolean strengthens(Proposal proposal, List<Contract> causes) {
    return proposal.contracts().stream()
        .anyMatch(
            each ->
                !each.kind().bindsCallers()
                    && causes.stream()
                        .anyMatch(it -> it.on().equals(each.on()) && it.kind() == each.kind()));
  }

  /** A need of a method's own parameters can be met in no other way, so its cause falls with it. */
  private void refuseDependants() {
    for (int before = -1; before < refused.size(); ) {
      before = refused.size();
      remedies.forEach(
          (finding, remedy) -> {
            if (remedy.contracts().stream()
                    .anyMatch(each -> refused.contains(each) && each.kind().bindsCallers())
                && !remedy.isGuess()) {
              refuseLatest(causes.getOrDefault(finding, List.of()));
            }
          });
    }
  }

  private void refuseLatest(List<Contract> suspects) {
    int latest = suspects.stream().mapToInt(this::roundOf).max().orElse(0);
    for (Contract each : suspects) {
      if (roundOf(each) == latest) {
        refused.add(each);
        // The weaker forms of a bound would fail next, at the cost of a round each.
        active.keySet().stream().filter(each::subsumes).forEach(refused::add);
      }
    }
  }

  private int roundOf(Contract contract) {
    return active.getOrDefault(contract, 0);
  }

  /** Keeps the contracts that an original finding needs, directly or through what they cause. */
  private void settle() {
    refuseDependants();
    remedies.values().removeIf(each -> !Collections.disjoint(each.contracts(), refused));
    Set<Contract> needed = new LinkedHashSet<>();
    Set<FindingId> served = new HashSet<>();
    for (int before = -1; before < served.size(); ) {
      before = served.size();
      remedies.forEach(
          (finding, remedy) -> {
            if (original.containsKey(finding)
                || !Collections.disjoint(needed, causes.getOrDefault(finding, List.of()))) {
              served.add(finding);
              needed.addAll(remedy.contracts());
            }
          });
    }
    remedies.keySet().retainAll(served);
    active.keySet().retainAll(needed);
    needed.forEach(each -> active.putIfAbsent(each, round));
  }
}
