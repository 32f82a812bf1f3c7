package dev.assay.lower;

/** Why a body is lowered. */
enum LoweringMode {
  VERIFY,
  /** To find out whether it is total. */
  CLASSIFY,
  /** To be run in place of calls: its contract is left to the callers. */
  DEFINE
}
