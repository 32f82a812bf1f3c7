package dev.assay.samples.service.support;

/** A failure that may not happen again if the call is repeated. */
public class TransientException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public TransientException(String message) {
    super(message);
  }
}
