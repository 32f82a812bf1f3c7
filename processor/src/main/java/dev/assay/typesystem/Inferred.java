package dev.assay.typesystem;

import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Refinements that Assay works out for itself, such as that of the elements of {@code List.of(1,
 * 2)}. They are true by construction and can be dropped, so nothing is ever checked against them.
 */
public final class Inferred {
  private Inferred() {}

  public static Refinement of(Domain domain, UnaryOperator<Term> condition) {
    Variable subject = new Variable("_", domain);
    return new Refinement(subject, condition.apply(subject), "", "");
  }

  /** That the subject is this value. Generic code can also produce null. */
  public static Refinement exactly(Term reference) {
    return of(
        Domain.REFERENCE,
        subject -> Terms.or(Terms.isNull(subject), Terms.same(subject, reference)));
  }

  public static boolean is(Refinement refinement) {
    return refinement.text().isEmpty();
  }

  /** The type without them, at any level. */
  public static RefinedType erase(RefinedType type) {
    return !type.isRefined()
        ? type
        : new RefinedType(
            type.java(),
            type.refinements().stream().filter(each -> !is(each)).toList(),
            type.parts().stream().map(Inferred::erase).toList());
  }

  /** The type with them made binding, as if they had been written. */
  public static RefinedType pin(RefinedType type) {
    List<Refinement> own = type.refinements().stream().map(Inferred::pin).toList();
    return new RefinedType(type.java(), own, type.parts().stream().map(Inferred::pin).toList());
  }

  private static Refinement pin(Refinement r) {
    return is(r) ? new Refinement(r.subject(), r.condition(), "that of its initialiser", "") : r;
  }

  /** Refinements that hold of whatever satisfies either list. */
  public static List<Refinement> either(List<Refinement> some, List<Refinement> others) {
    if (some.equals(others) || some.isEmpty() || others.isEmpty()) {
      return some.equals(others) ? some : List.of();
    }
    // Keeping the first subject spares rewriting a condition that grows with each row of a table.
    Refinement first = some.get(0);
    boolean keepsSubject =
        some.size() == 1
            && others.stream()
                .noneMatch(each -> Traversal.mentions(each.condition(), first.subject()));
    Variable subject = keepsSubject ? first.subject() : new Variable("_", first.subject().domain());
    Term holds = keepsSubject ? first.condition() : Shapes.holds(some, subject);
    return List.of(new Refinement(subject, Terms.or(holds, Shapes.holds(others, subject)), "", ""));
  }

  /** The same condition, to be assumed and never checked. */
  static Refinement known(Refinement written) {
    return new Refinement(written.subject(), written.condition(), "", "");
  }
}
