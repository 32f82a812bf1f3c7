package dev.assay.solve.smt;

import dev.assay.logic.Term;
import java.util.List;
import java.util.Optional;

/** A way to write terms in SMT-LIB. Each allows at least the models that the terms have. */
public enum Encoding {
  /** Linear integer arithmetic. All else is an unknown function with lemmas. */
  LINEAR,
  /** Adds products, quotients, floats and strings; masks and shifts stay unknown functions. */
  INTEGERS,
  /** Adds masks, shifts and conversions to and from floats, by way of bit-vectors. */
  MIXED,
  /** Every integer is a bit-vector wide enough for it. Cannot hold text or unbounded variables. */
  BITS;

  /** The script that asks whether all of the formulas can hold, if this encoding can say that. */
  public Optional<Script> write(List<Term> formulas) {
    try {
      return Optional.of(
          (this == BITS ? new BitWriter() : new IntegerWriter(this)).write(formulas));
    } catch (BitWriter.Inexpressible e) {
      return Optional.empty();
    }
  }
}
