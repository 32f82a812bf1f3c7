package dev.assay.infer;

import dev.assay.execute.Path;
import dev.assay.logic.Term;

/** Something that it would be good to know on a path. */
public record Goal(Path path, Term condition) {}
