package dev.assay.infer;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.Trees;
import dev.assay.checker.FailedProofs;
import dev.assay.checker.ProofListener;
import dev.assay.finding.Site;
import dev.assay.java.JavaProgram;
import dev.assay.report.Diagnosis;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One check of a draft: the findings that it has, and what might remove each. */
final class Round implements ProofListener {
  private final ContractDraft draft;
  private final Predicate<Path> isChecked;
  private final SearchState state;
  private final Map<FindingId, Observation> observed = new LinkedHashMap<>();
  private final Map<FindingId, Proposal> proposals = new HashMap<>();
  private final Map<Site, List<String>> required = new HashMap<>();
  private @Nullable DraftProgram program;

  /** A finding of the draft. */
  record Observation(boolean isLikely, Blame blame, Optional<Proposal> proposal) {
    Observation blaming(Contract cause) {
      return new Observation(isLikely, blame.narrowedTo(cause), proposal);
    }
  }

  Round(ContractDraft draft, Predicate<Path> isChecked, SearchState state) {
    this.draft = draft;
    this.isChecked = isChecked;
    this.state = state;
  }

  @Override
  public boolean wants(CompilationUnitTree file) {
    return isChecked.test(DraftProgram.fileOf(file));
  }

  @Override
  public void begin(JavaProgram java, Trees trees) {
    program = new DraftProgram(draft, java, trees);
    state.begin(program);
  }

  @Override
  public void failed(FailedProofs proofs) {
    for (FailedProofs.Failure each : proofs.failures()) {
      var claim = each.assessment().obligation().claim();
      required
          .computeIfAbsent(claim.site(), unused -> new ArrayList<>())
          .add(claim.wording().get().declared());
    }
    proposals.putAll(new Proposer(program(), proofs, state).propose());
  }

  @Override
  public void foundEach(List<Diagnosis> findings) {
    for (Diagnosis each : findings) {
      FindingId id = program().idOf(each);
      List<String> goals = required.getOrDefault(each.finding().site(), List.of());
      observed.put(
          id,
          new Observation(
              each.finding().isLikely(),
              Blame.of(each.finding(), goals, program()),
              Optional.ofNullable(each.finding().isLikely() ? null : proposals.get(id))));
    }
  }

  Map<FindingId, Observation> observed() {
    return observed;
  }

  private DraftProgram program() {
    return Objects.requireNonNull(program);
  }
}
