package dev.assay.core;

import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is known of every application of a symbol whose arguments pass the guard.
 *
 * @param facts over the parameters and the result
 * @param definition a body that always ends, whose result is the application's value
 */
public record Axiom(
    List<Variable> parameters,
    Variable result,
    Term guard,
    Term facts,
    @Nullable Definition definition) {}
