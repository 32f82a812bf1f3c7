/** Times Assay against plain javac, as whole processes. */
package dev.assay.benchmark;
