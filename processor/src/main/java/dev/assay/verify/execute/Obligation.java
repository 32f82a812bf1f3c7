package dev.assay.verify.execute;

import dev.assay.core.Claim;
import dev.assay.logic.Term;
import java.util.List;

/**
 * A goal that the facts of a path must imply.
 *
 * @param cases the claim's cases, in this path's values
 */
public record Obligation(
    Claim claim, PathCondition path, Term goal, List<Claim.Case> cases, Snapshot snapshot) {}
