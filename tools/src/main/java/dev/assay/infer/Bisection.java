package dev.assay.infer;

import dev.assay.project.InProcessCheck;
import dev.assay.project.ProjectException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Finds the contract that has caused a finding far from it, by checking that file with fewer. */
record Bisection(
    InProcessCheck check, Map<Path, String> texts, DeclarationIndex index, SearchState state) {

  /** The last of the fewest contracts, counted from the first, with which the finding appears. */
  Contract causeOf(FindingId finding, List<Contract> contracts) throws ProjectException {
    int without = 0;
    int with = contracts.size();
    while (with - without > 1) {
      int middle = (without + with) / 2;
      ContractDraft draft = new ContractDraft(texts, index, contracts.subList(0, middle));
      Round round = new Round(draft, finding.file()::equals, state);
      check.run(draft.texts(), round);
      if (round.observed().containsKey(finding)) {
        with = middle;
      } else {
        without = middle;
      }
    }
    return contracts.get(with - 1);
  }
}
