package dev.assay.runtime;

/** Says that a predicate, or a part of one, has no test at run time. */
final class Untestable extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** What stands in the way. */
  enum Reason {
    GHOST("a ghost"),
    TYPE_ARGUMENT("a type argument whose values cannot be listed"),
    STREAM("a stream, which a test would use up"),
    IMPLICIT("an implicit index that no equation gives"),
    OUT_OF_REACH("a name that the method cannot reach"),
    RECURSION("a call whose own check leads back"),
    UNSET_FIELD("a field that generated code leaves unset"),
    NATIVE("a native method"),
    SIZE("a predicate that is too large");

    final String text;

    Reason(String text) {
      this.text = text;
    }
  }

  final Reason reason;

  Untestable(Reason reason) {
    super(reason.text, null, false, false);
    this.reason = reason;
  }
}
