package dev.assay.contract.stored;

/**
 * A value has no stored form, or an entry names what this compilation does not have. The fact is
 * then unknown.
 */
public final class UnusableEntry extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UnusableEntry(String reason) {
    super(reason, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
  }
}
