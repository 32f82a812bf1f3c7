package dev.assay.infer;

import java.nio.file.Path;

/**
 * A class, member or parameter, named in the same way in every draft.
 *
 * @param offset its position in the text without the draft's annotations
 */
record DeclarationId(Path file, int offset, String name) {}
