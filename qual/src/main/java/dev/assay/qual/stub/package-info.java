/** The annotations that only stub files use, and the one that Assay adds to class files. */
package dev.assay.qual.stub;
