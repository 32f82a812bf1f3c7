package dev.assay.execute;

import dev.assay.core.Claim;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Map;

/**
 * A goal that the facts of a path must imply.
 *
 * @param cases the claim's cases, in this path's values
 * @param locals the values that the assignable variables have here
 */
public record Obligation(
    Claim claim, Path path, Term goal, List<Claim.Case> cases, Map<Variable, Term> locals) {}
