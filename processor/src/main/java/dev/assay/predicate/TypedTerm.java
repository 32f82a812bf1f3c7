package dev.assay.predicate;

import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;

/**
 * A term with its type. A computed big number or {@code String} has no identity, and its term is
 * its content.
 */
public record TypedTerm(Term term, ValueType type) {
  public static TypedTerm of(Term term, Domain domain) {
    return new TypedTerm(term, new BasicType(domain));
  }

  /** The content of a box, a big number or a {@code String}; any other value as it is. */
  public TypedTerm unboxed() {
    return type.content()
        .map(inner -> of(isReference() ? Terms.apply(Symbol.value(inner), term) : term, inner))
        .orElse(this);
  }

  public boolean isReference() {
    return term.sort() == Sort.REFERENCE;
  }
}
