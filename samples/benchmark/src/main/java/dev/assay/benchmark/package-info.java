/** Times plain javac, the Index Checker and Assay as whole processes. */
package dev.assay.benchmark;
