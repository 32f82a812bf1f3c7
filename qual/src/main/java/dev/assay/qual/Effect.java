package dev.assay.qual;

/** What a call may do besides computing its result. */
public enum Effect {
  /** Input or output. */
  IO,
  /** A write that outlives the call. */
  STATE,
  /** An exception that leaves the call. */
  EXCEPTION,
  /** Starting a thread or a process. */
  SPAWN,
  /** Running native or unknown code. */
  EXTERN
}
