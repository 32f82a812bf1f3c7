package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A read of an array's, a list's or a string's element. */
record ElementRead(Term term, Term holder, Term index) {
  static @Nullable ElementRead of(Term term) {
    List<Term> parts = term.arguments();
    boolean isRead =
        Terms.is(term, Op.TEXT_CHAR_AT)
            || (term instanceof Application read
                && parts.size() == 2
                && parts.get(1).sort() == Sort.INTEGER
                && (read.symbol().storage() == Symbol.Storage.ELEMENT
                    || (read.symbol().storage() == Symbol.Storage.DERIVED
                        && read.symbol().notation() == Symbol.Notation.METHOD)));
    return isRead ? new ElementRead(term, parts.get(0), parts.get(1)) : null;
  }

  static List<ElementRead> within(Collection<Term> terms) {
    return Traversal.subterms(terms).stream()
        .map(ElementRead::of)
        .filter(Objects::nonNull)
        .toList();
  }

  /** The read that a choice falls back on, if the choice comes from writes that may have hit it. */
  static @Nullable ElementRead behind(Term term) {
    Term rest = term;
    while (Terms.is(rest, Op.IF)) {
      rest = rest.arguments().get(2);
    }
    ElementRead read = of(rest);
    if (read == null || rest == term) {
      return read;
    }
    Term condition = term.arguments().get(0);
    boolean isAboutPlace =
        Terms.conjuncts(Terms.disjuncts(condition).get(0)).stream()
            .anyMatch(
                test ->
                    Terms.is(test, Op.SAME)
                        && (test.arguments().contains(read.index)
                            || test.arguments().contains(read.holder)));
    return isAboutPlace || Traversal.mentions(term.arguments().get(1), read.index) ? read : null;
  }

  /** The same for two reads that may well be of one array, in any state of the heap. */
  Object source() {
    return sourceOf(holder);
  }

  private static Object sourceOf(Term holder) {
    if (holder instanceof Application read) {
      return read.symbol().equals(Symbol.TEXT) ? sourceOf(read.argument(0)) : read.symbol().key();
    }
    return Terms.is(holder, Op.IF) ? sourceOf(holder.arguments().get(2)) : holder;
  }

  /** The length of the array or text; null for a list, whose size is some other symbol. */
  @Nullable Term length() {
    if (term instanceof Application read) {
      return read.symbol().storage() == Symbol.Storage.ELEMENT ? Terms.arrayLength(holder) : null;
    }
    return Terms.make(Op.TEXT_LENGTH, holder);
  }
}
