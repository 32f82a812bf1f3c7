package dev.assay.oracle;

/** What a program may use. Each program gets a few, so that no feature drowns the others. */
enum Feature {
  SMALL_TYPES,
  FLOATS,
  BITS,
  PRODUCTS,
  SIDE_EFFECTS,
  SWITCHES,
  EXCEPTIONS,
  ARRAYS,
  FIELDS,
  /** This one and all below make a counterexample depend on what Assay infers or assumes. */
  LOOPS,
  CALLS,
  /** Helpers with no contract, in another top-level class or in a private one. */
  HELPERS,
  LAMBDAS,
  LIBRARY,
  PRIVATE_STATE,
  INVARIANT,
  TOTAL
}
