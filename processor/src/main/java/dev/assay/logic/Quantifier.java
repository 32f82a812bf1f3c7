package dev.assay.logic;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The parts of an {@link Op#FORALL}: the body holds for each {@code from <= index < to}. There is
 * no operator for {@code exists}, which is {@code !forall(from, to, index -> !body)}.
 *
 * @param index an unbounded integer that means something only in the body
 */
public record Quantifier(Variable index, Term from, Term to, Term body) {
  /** A new variable to bind. */
  public static Variable newIndex(String name) {
    return new Variable(name, Domain.INTEGER);
  }

  public static Term forall(Variable index, Term from, Term to, Term body) {
    return Terms.make(Op.FORALL, index, from, to, body);
  }

  public static Term exists(Variable index, Term from, Term to, Term body) {
    return Terms.not(forall(index, from, to, Terms.not(body)));
  }

  /** The parts of a term, or null if it is no {@code forall}. */
  public static @Nullable Quantifier of(Term term) {
    return Terms.is(term, Op.FORALL) ? of(term.arguments()) : null;
  }

  static Quantifier of(List<Term> parts) {
    if (parts.size() != 4 || !(parts.get(0) instanceof Variable index)) {
      throw new IllegalArgumentException("a quantifier needs a variable, two ends and a body");
    }
    return new Quantifier(index, parts.get(1), parts.get(2), parts.get(3));
  }

  /** Whether the term or any part of it is quantified. It takes constant time. */
  public static boolean occursIn(Term term) {
    return term instanceof Compound compound && compound.isQuantified();
  }

  /** The quantifiers in a term, outermost first. */
  public static List<Quantifier> within(Term term) {
    List<Quantifier> found = new ArrayList<>();
    if (occursIn(term)) {
      for (Term part : Traversal.subterms(term)) {
        if (Terms.is(part, Op.FORALL)) {
          found.add(of(part.arguments()));
        }
      }
    }
    return found;
  }

  /** That a value lies in the range. */
  public Term covers(Term value) {
    return Terms.and(Terms.atMost(from, value), Terms.less(value, to));
  }

  /**
   * The body at a value. A quantifier inside it that would hide or capture a variable is renamed.
   */
  public Term at(Term value) {
    return replace(body, index, value);
  }

  /** What it says of one value. */
  public Term instance(Term value) {
    return Terms.implies(covers(value), at(value));
  }

  private static Term replace(Term term, Variable index, Term value) {
    return Traversal.rewrite(
        term,
        part -> {
          Quantifier inner = of(part);
          if (inner != null
              && (inner.index.equals(index) || Traversal.mentions(value, inner.index))) {
            Variable renamed = inner.index.copy();
            return replace(forall(renamed, inner.from, inner.to, inner.at(renamed)), index, value);
          }
          return part.equals(index) ? value : null;
        });
  }

  /** The same without a quantifier, if the range is empty or the body ignores the index. */
  @Nullable Term simplified() {
    Term isEmpty = Terms.atMost(to, from);
    return isEmpty.equals(Terms.TRUE) || !Traversal.mentions(body, index)
        ? Terms.or(isEmpty, body)
        : null;
  }
}
