package dev.assay.typesystem;

/** How a class may change with one of its type arguments. */
enum Variance {
  /** Values of the argument only come out. */
  OUT,
  /** They only go in. */
  IN,
  /** They do both, but go in only by a write, so the class is covariant where nobody writes. */
  BOTH,
  /** They do both, and even a method that writes nothing relies on what goes in. */
  FIXED
}
