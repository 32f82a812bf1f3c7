package dev.assay.core;

import dev.assay.logic.Variable;
import java.util.List;

/**
 * A method's body, to be run in place of a call.
 *
 * @param parameters the receiver, if any, comes first
 * @param result holds the returned value when the body ends
 */
public record Definition(List<Variable> parameters, Statement body, Variable result) {}
