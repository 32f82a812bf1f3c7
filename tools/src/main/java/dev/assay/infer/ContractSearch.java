package dev.assay.infer;

import dev.assay.infer.Round.Observation;
import dev.assay.project.InProcessCheck;
import dev.assay.project.ProjectException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * Checks one draft after another until the contracts on trial cause no new finding. A round checks
 * only the files that use what has changed; the last checks all.
 */
final class ContractSearch {
  private static final int MOST_ERRORS_SHOWN = 10;

  private final InProcessCheck check;
  private final Map<Path, String> texts;
  private final SearchState state;
  private final Progress progress;

  /** Hears of each round before it starts. */
  interface Progress {
    void checking(int files, int contracts);
  }

  /**
   * What one search found.
   *
   * @param texts of all files, with the contracts written in
   * @param before the number of findings, as a build would print them
   */
  record Outcome(Map<Path, String> texts, List<WrittenAnnotation> written, int before, int after) {}

  ContractSearch(
      InProcessCheck check, Map<Path, String> texts, Set<Path> editable, Progress progress) {
    this.check = check;
    this.texts = texts;
    this.state = new SearchState(editable);
    this.progress = progress;
  }

  Outcome run() throws ProjectException {
    progress.checking(texts.size(), 0);
    Round first = new Round(new ContractDraft(texts), file -> true, state);
    return check.run(
        texts,
        first,
        result -> {
          if (!result.compileErrors().isEmpty()) {
            throw new ProjectException(describe(result.compileErrors()));
          }
          int before = result.findings().size();
          Optional<DeclarationIndex> index = state.index();
          state.advance(first.observed(), file -> true);
          return index.isEmpty()
              ? new Outcome(texts, List.of(), before, before)
              : refine(index.get(), before);
        });
  }

  private Outcome refine(DeclarationIndex index, int before) throws ProjectException {
    Set<Contract> lastChecked = Set.of();
    Set<Path> stale = new HashSet<>();
    while (!state.contracts().isEmpty() || !lastChecked.isEmpty()) {
      Set<Contract> contracts = state.contracts();
      Set<Contract> earlier = lastChecked;
      Stream.concat(contracts.stream(), earlier.stream())
          .filter(each -> contracts.contains(each) != earlier.contains(each))
          .forEach(each -> stale.addAll(index.filesAffectedBy(each.on())));
      Set<Path> files = Set.copyOf(stale);
      Predicate<Path> isChecked = file -> files.isEmpty() || files.contains(file);
      progress.checking(files.isEmpty() ? texts.size() : files.size(), contracts.size());
      ContractDraft draft = new ContractDraft(texts, index, contracts);
      Round round = new Round(draft, isChecked, state);
      InProcessCheck.Result result = check.run(draft.texts(), round);
      if (!result.compileErrors().isEmpty()) {
        if (contracts.isEmpty()) {
          throw new ProjectException(describe(result.compileErrors()));
        }
        state.withdraw(result.compileErrors().stream().map(each -> blame(each, draft)).toList());
        continue;
      }
      state.advance(withCauses(round.observed(), index), isChecked);
      if (files.isEmpty() && state.contracts().equals(contracts)) {
        return new Outcome(
            draft.texts(), written(contracts, index), before, result.findings().size());
      }
      // A new finding is looked at again, even if what was changed for it lies elsewhere.
      stale.clear();
      if (!state.contracts().equals(contracts)) {
        round.observed().keySet().stream()
            .filter(state::isOpen)
            .forEach(each -> stale.add(each.file()));
      }
      lastChecked = contracts;
    }
    return new Outcome(texts, List.of(), before, before);
  }

  /**
   * Blames one contract for each new finding that nothing near it explains or mends. The others in
   * its file share that blame, and come back if it is wrong.
   */
  private Map<FindingId, Observation> withCauses(
      Map<FindingId, Observation> observed, DeclarationIndex index) throws ProjectException {
    List<Contract> contracts = List.copyOf(state.contracts());
    Map<FindingId, Observation> blamed = new LinkedHashMap<>(observed);
    Map<Path, Contract> causes = new HashMap<>();
    for (Map.Entry<FindingId, Observation> each : blamed.entrySet()) {
      FindingId finding = each.getKey();
      Observation seen = each.getValue();
      if (state.isNew(finding) && seen.proposal().isEmpty() && seen.blame().isVague(contracts)) {
        Contract cause = causes.get(finding.file());
        if (cause == null) {
          cause = new Bisection(check, texts, index, state).causeOf(finding, contracts);
          causes.put(finding.file(), cause);
        }
        each.setValue(seen.blaming(cause));
      }
    }
    return blamed;
  }

  private static Blame blame(Diagnostic<? extends JavaFileObject> error, ContractDraft draft) {
    Path file =
        error.getSource() == null
            ? DraftProgram.NO_FILE
            : DraftProgram.fileOf(error.getSource().toUri());
    return Blame.at(draft, file, (int) error.getPosition());
  }

  private static List<WrittenAnnotation> written(Set<Contract> contracts, DeclarationIndex index) {
    return contracts.stream().collect(Collectors.groupingBy(Contract::on)).entrySet().stream()
        .flatMap(
            group ->
                AnnotationText.of(group.getValue()).stream()
                    .map(each -> WrittenAnnotation.of(each, index.memberOf(group.getKey()))))
        .toList();
  }

  private static String describe(List<Diagnostic<? extends JavaFileObject>> errors) {
    return errors.stream()
        .limit(MOST_ERRORS_SHOWN)
        .map(
            each ->
                (each.getSource() == null
                        ? ""
                        : each.getSource().getName() + ":" + each.getLineNumber() + ": ")
                    + each.getMessage(Locale.ROOT))
        .collect(Collectors.joining("\n", "the sources do not compile; nothing was written\n", ""));
  }
}
