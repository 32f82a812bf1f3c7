/** Finds a project's sources and options, and runs Assay on them inside this process. */
@NullMarked
package dev.assay.project;

import org.jspecify.annotations.NullMarked;
