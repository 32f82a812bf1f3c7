package dev.assay.solve.smt;

/**
 * A fault in Assay's solvers: a script that cannot be written or read, or a proof that is false.
 */
public final class SolverFault extends RuntimeException {
  private static final long serialVersionUID = 1;

  public SolverFault(String message) {
    super(message);
  }

  SolverFault(String message, Throwable cause) {
    super(message + ": " + cause, cause);
    setStackTrace(cause.getStackTrace());
  }
}
