package dev.assay.project;

/** A project or a command line that cannot be used. The message is for the user. */
public final class ProjectException extends Exception {
  private static final long serialVersionUID = 1;

  public ProjectException(String message) {
    super(message);
  }

  public ProjectException(String message, Throwable cause) {
    super(message + ": " + cause.getMessage(), cause);
  }
}
