package dev.assay.contract.model;

import dev.assay.contract.check.Vocabulary;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;

/**
 * The contract of a method or constructor. Its terms are over {@link Vocabulary#THIS} (for a
 * constructor, the new object), the parameters' variables, the implicit indices and, in
 * postconditions, the result's variable.
 *
 * @param parameters one for each of {@code method.getParameters()}, standing for its entry value
 * @param result of type void for a constructor
 * @param isLibrary whether it comes from a stub, so that a broken guard is a {@code library}
 *     finding
 * @param isTotal whether it is declared total, here or in a method that it overrides
 * @param decreases the given measure, most significant first; empty if none is given
 */
public record Signature(
    ExecutableElement method,
    List<Slot> parameters,
    Slot result,
    List<Variable> implicits,
    List<Clause> requires,
    List<Clause> ensures,
    boolean isLibrary,
    boolean isTotal,
    List<Term> decreases) {

  /** Whether it asks nothing and promises nothing. */
  public boolean isBlank() {
    return requires.isEmpty()
        && ensures.isEmpty()
        && !isTotal
        && !result.type().isRefined()
        && parameters.stream().noneMatch(slot -> slot.type().isRefined());
  }

  /** The same contract, with other types for the parameters and the result. */
  public Signature withTypes(Function<Slot, RefinedType> typeOf) {
    List<Slot> slots =
        parameters.stream().map(slot -> new Slot(slot.variable(), typeOf.apply(slot))).toList();
    return new Signature(
        method,
        slots,
        new Slot(result.variable(), typeOf.apply(result)),
        implicits,
        requires,
        ensures,
        isLibrary,
        isTotal,
        decreases);
  }

  /** A parameter or the result. */
  public record Slot(Variable variable, RefinedType type) {}
}
