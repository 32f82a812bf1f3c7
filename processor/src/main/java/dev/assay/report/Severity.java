package dev.assay.report;

/** Whether a diagnostic fails the compilation. */
public enum Severity {
  ERROR,
  WARNING
}
