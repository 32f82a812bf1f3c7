package dev.assay.verify.infer;

import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import java.util.List;
import java.util.function.Predicate;

/**
 * A field or parameter whose bounds are sought.
 *
 * @param measures the numbers that describe it: itself, its length or its size
 * @param isObserver whether a function of one object, met in the code, is a further measure
 */
public record Measured(Term value, List<Term> measures, Predicate<Symbol> isObserver) {}
