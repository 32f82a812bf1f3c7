package dev.assay.infer;

import java.util.Set;

/** Contracts that together may remove a finding. */
record Proposal(Set<Contract> contracts, Basis basis) {
  enum Basis {
    PROOF,
    /** The shape of the code. */
    GUESS,
    /** A guess that is also kept if it lets a proof find the rest. */
    GROUNDWORK
  }

  static Proposal guess(Set<Contract> contracts) {
    return new Proposal(contracts, Basis.GUESS);
  }

  boolean isGuess() {
    return basis != Basis.PROOF;
  }
}
