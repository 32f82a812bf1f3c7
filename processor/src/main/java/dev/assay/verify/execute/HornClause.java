package dev.assay.verify.execute;

import dev.assay.logic.Term;
import java.util.function.UnaryOperator;

/**
 * The Horn clause {@code path ==> kappa[instance]}, for the {@link HornVariable} that holds it.
 *
 * @param instance replaces the terms that kappa is over by their values at the end of the path
 */
public record HornClause(PathCondition path, UnaryOperator<Term> instance) {}
