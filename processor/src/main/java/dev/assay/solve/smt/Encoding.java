package dev.assay.solve.smt;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.builtin.theory.ProductLemmas;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A way to write terms in SMT-LIB. Each allows at least the models that the terms have. */
public enum Encoding {
  /** Linear integer arithmetic. All else is an unknown function with lemmas. */
  LINEAR,
  /** Adds products, quotients and floats. */
  INTEGERS,
  /** Every integer is a bit-vector wide enough for it. Cannot hold unbounded variables. */
  BITS,
  /** Like {@link #INTEGERS}, with the theory of strings. */
  STRINGS,
  /** Adds masks, shifts and conversions to and from floats, by way of bit-vectors. */
  MIXED;

  /** Z3 turns each into a huge circuit, and its count of steps does not limit that work. */
  private static final int MOST_FLOAT_PRODUCTS = 8;

  /** The script that asks whether all of the formulas can hold, if this encoding can say that. */
  public Optional<Script> write(List<Term> formulas) {
    try {
      return Optional.of(
          (this == BITS ? new BitWriter() : new IntegerWriter(this)).write(formulas));
    } catch (BitWriter.Inexpressible e) {
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new SolverFault("the " + this + " encoding failed", e);
    }
  }

  /** Integers suit products and quotients. Floats and masks alone are best left to bit-vectors. */
  public static List<Encoding> inOrder(List<Encoding> available, List<Term> formulas) {
    boolean bitwise = false;
    boolean nonLinear = false;
    int floatProducts = 0;
    for (Term term : Traversal.subterms(formulas)) {
      if (term.sort().isFloating() && (Terms.is(term, Op.MULTIPLY) || Terms.is(term, Op.DIVIDE))) {
        floatProducts++;
      }
      bitwise |= term.sort().isFloating();
      if (term instanceof Operation operation) {
        bitwise |= needsBits(operation);
        nonLinear |= ProductLemmas.isNonLinear(operation);
      }
    }
    if (floatProducts > MOST_FLOAT_PRODUCTS) {
      return List.of(LINEAR);
    }
    List<Encoding> ordered = new ArrayList<>(available);
    if (bitwise && !nonLinear && ordered.remove(BITS)) {
      ordered.add(0, BITS);
    } else if (!bitwise && !nonLinear && ordered.remove(STRINGS)) {
      ordered.add(1, STRINGS);
    }
    return ordered;
  }

  private static boolean needsBits(Operation term) {
    return switch (term.op()) {
      case BIT_AND, BIT_OR, BIT_XOR -> true;
      case SHIFT_LEFT, SHIFT_RIGHT -> !(term.argument(1) instanceof Literal);
      default -> false;
    };
  }
}
