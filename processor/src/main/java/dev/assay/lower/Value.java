package dev.assay.lower;

import dev.assay.contract.model.RefinedType;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * The result of an expression.
 *
 * @param term keeps its value whatever is executed later
 * @param type holds the refinements inside it; its own are facts already
 * @param free how many levels of those may be weakened, because nobody will write there
 * @param holder the field that it was read from, if it was
 */
record Value(Term term, TypeMirror java, RefinedType type, int free, @Nullable Holder holder) {
  record Holder(Term object, VariableElement field) {}

  static Value of(Term term, TypeMirror java) {
    return new Value(term, java, Shapes.plain(java), 0, null);
  }

  static Value of(Term term, TypeMirror java, RefinedType type, int free) {
    return type.hasRefinedParts()
        ? new Value(term, java, type.withRefinements(List.of()), free, null)
        : new Value(term, java, Shapes.plain(java), free, null);
  }

  Value withFree(int levels) {
    return new Value(term, java, type, Math.max(free, levels), holder);
  }

  boolean isReference() {
    return term.sort() == Sort.REFERENCE;
  }
}
