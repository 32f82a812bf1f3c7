package dev.assay.lower;

import dev.assay.contract.check.Getters.Deviation;
import dev.assay.logic.Term;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.VariableElement;

/**
 * What a run may take for granted beyond the contracts.
 *
 * @param finalFields what initialisation has established of a final field, over {@code this}
 * @param ignores whether calls to a getter are taken never to run this override
 */
public record Assumptions(
    Function<VariableElement, Term> finalFields, Predicate<Deviation> ignores) {}
