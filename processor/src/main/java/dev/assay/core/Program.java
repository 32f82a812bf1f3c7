package dev.assay.core;

/**
 * One body to verify.
 *
 * @param hasKnownCallers whether every call to it is in the programs that are verified with it, so
 *     that what holds at all of them holds on entry
 * @param canBeGuarded whether the user is free to ask more of its callers
 */
public record Program(
    Routine routine,
    Statement body,
    boolean hasKnownCallers,
    boolean canBeGuarded,
    Precision precision) {}
