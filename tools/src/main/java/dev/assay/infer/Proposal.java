package dev.assay.infer;

import java.util.Set;

/**
 * Contracts that together may remove a finding.
 *
 * @param isGuess whether they come from the shape of the code, and not from a proof
 */
record Proposal(Set<Contract> contracts, boolean isGuess) {}
