package dev.assay.verify.execute;

import dev.assay.logic.Term;
import java.util.function.UnaryOperator;

/**
 * One way of reaching a place.
 *
 * @param instance restates a term of that place in the values that it has along this way
 */
public record HornClause(PathCondition path, UnaryOperator<Term> instance) {}
