package dev.assay.report;

import javax.tools.Diagnostic;

/** Whether a diagnostic fails the compilation. */
public enum Severity {
  ERROR,
  WARNING;

  public Diagnostic.Kind kind() {
    return this == ERROR ? Diagnostic.Kind.ERROR : Diagnostic.Kind.WARNING;
  }
}
