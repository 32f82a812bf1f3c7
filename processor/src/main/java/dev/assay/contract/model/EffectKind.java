package dev.assay.contract.model;

/** The kinds of effect, named as in the annotations. */
public enum EffectKind {
  IO,
  STATE,
  EXCEPTION,
  SPAWN,
  EXTERN
}
