package dev.assay.contract.model;

import dev.assay.logic.Application;
import java.util.List;

/**
 * All that a call does to a generated builder, of which it keeps no reference.
 *
 * @param written the builder's fields that it may write, over the receiver and the parameters
 * @param isFresh whether it gives a new builder
 * @param runsOtherCode whether it may also do what unknown code does
 */
public record BuilderStep(List<Application> written, boolean isFresh, boolean runsOtherCode) {}
