package dev.assay.infer;

import java.nio.file.Path;

/**
 * A finding, named in the same way in every draft. A warning that turns into an error is another.
 *
 * @param offset its position in the text without the draft's annotations
 */
record FindingId(Path file, int offset, String kind, boolean isError) {}
