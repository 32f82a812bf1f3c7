package dev.assay.contract;

/** The kinds of effect, named as in the annotations. */
public enum Effect {
  IO,
  STATE,
  EXCEPTION,
  SPAWN,
  EXTERN
}
