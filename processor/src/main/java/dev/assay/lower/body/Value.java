package dev.assay.lower.body;

import dev.assay.contract.model.RefinedType;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.List;
import javax.lang.model.type.TypeMirror;

/**
 * The result of an expression.
 *
 * @param term keeps its value whatever is executed later
 * @param type holds the refinements inside it; its own are facts already
 * @param readOnlyDepth to this depth nobody writes inside it, so those levels are covariant
 */
public record Value(Term term, TypeMirror java, RefinedType type, int readOnlyDepth) {

  public static Value of(Term term, TypeMirror java) {
    return new Value(term, java, Shapes.plain(java), 0);
  }

  public static Value of(Term term, TypeMirror java, RefinedType type, int readOnlyDepth) {
    RefinedType kept =
        type.hasRefinedParts() ? type.withRefinements(List.of()) : Shapes.plain(java);
    return new Value(term, java, kept, readOnlyDepth);
  }

  public Value readOnlyTo(int levels) {
    return new Value(term, java, type, Math.max(readOnlyDepth, levels));
  }

  /** The read-only depth of what is taken out of it. */
  public int innerDepth() {
    return Math.max(0, readOnlyDepth - 1);
  }

  public boolean isReference() {
    return term.sort() == Sort.REFERENCE;
  }

  /** The same object at another static type, keeping the refinements inside it. */
  public Value narrowed(TypeMirror to, Shapes shapes) {
    RefinedType inside = shapes.narrow(type, to);
    boolean isKept = inside.hasRefinedParts() || shapes.carries(type);
    return new Value(term, to, isKept ? inside : Shapes.plain(to), readOnlyDepth);
  }

  public Instantiation.Result inside() {
    return new Instantiation.Result(type, readOnlyDepth);
  }
}
