package dev.assay.lower.body;

/** Why a body is lowered. */
public enum LoweringMode {
  VERIFY,
  /** To find out whether it is total. */
  CLASSIFY,
  /** To be run in place of calls: its contract is left to the callers. */
  DEFINE
}
