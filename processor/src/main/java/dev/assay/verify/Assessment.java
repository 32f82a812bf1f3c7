package dev.assay.verify;

import dev.assay.execute.Execution;
import dev.assay.execute.Obligation;
import dev.assay.solve.Verdict;

/**
 * How an obligation came out.
 *
 * @param holdsWithoutWrapping whether it failed only because some operation may wrap
 */
public record Assessment(
    Execution execution, Obligation obligation, Verdict verdict, boolean holdsWithoutWrapping) {}
