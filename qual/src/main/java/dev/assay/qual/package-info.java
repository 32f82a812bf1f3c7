/** The annotations and helper methods with which a program states its contracts. */
package dev.assay.qual;
