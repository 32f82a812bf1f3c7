/** The language server: the protocol, the order of its work, and the wording of its answers. */
@NullMarked
package dev.assay.lsp;

import org.jspecify.annotations.NullMarked;
