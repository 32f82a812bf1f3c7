package dev.assay.solve.quantifier;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.quantifier.MentionedIndices.Access;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The reads in a quantifier's body, which choose the values at which it is instantiated. */
final class Triggers {
  /** A constant range up to this size is instantiated whole. */
  private static final int SHORT_RANGE = 8;

  private final Variable index;
  private final Set<Variable> inner = new HashSet<>();

  /** Reads such as {@code a[i + 1]}, which can be made to meet any index. */
  private final List<Access> shifted = new ArrayList<>();

  /** Reads such as {@code a[2 * i]}, which meet only an index of the same form. */
  private final List<Access> others = new ArrayList<>();

  /** The values that the body singles out, as a read does the index of a write behind it. */
  private final Set<IndexSum> special = new LinkedHashSet<>();

  /**
   * The reads that do not depend on the index, which the question mentions as it does any other.
   */
  final List<Term> fixedReads = new ArrayList<>();

  Triggers(Quantifier quantifier) {
    this.index = quantifier.index();
    Quantifier.within(quantifier.body()).forEach(each -> inner.add(each.index()));
    inner.remove(index);
    for (Term part : Traversal.subterms(quantifier.body())) {
      for (Access access : Access.of(part)) {
        if (Traversal.mentions(access.index(), index) && isClosed(access.index())) {
          (sum(access.index()).isShiftOf(index) ? shifted : others).add(access);
        }
      }
      if (!Access.of(part).isEmpty() && !Traversal.mentions(part, index) && isClosed(part)) {
        fixedReads.add(part);
      }
      if (Terms.is(part, Op.SAME) && part.arguments().get(0).sort() == Sort.INTEGER) {
        IndexSum gap = IndexSum.of(Terms.make(Op.SUBTRACT, part.arguments()));
        if (gap.isShiftOf(index) && isClosed(part)) {
          special.add(gap.solve(index, IndexSum.of(Terms.ZERO)));
        }
      }
    }
    if (quantifier.from() instanceof Literal from && quantifier.to() instanceof Literal to) {
      BigInteger size = to.integer().subtract(from.integer());
      for (int i = 0;
          size.compareTo(BigInteger.valueOf(SHORT_RANGE)) <= 0 && i < size.intValue();
          i++) {
        special.add(IndexSum.of(Terms.add(from, Terms.of(i))));
      }
    }
  }

  /** An instance must not mention a variable that is bound further in. */
  private boolean isClosed(Term term) {
    return inner.isEmpty() || !Traversal.any(term, inner::contains);
  }

  private static IndexSum sum(Term index) {
    return IndexSum.of(unwrapped(index));
  }

  private static Term unwrapped(Term term) {
    return Terms.is(term, Op.TO_INT) ? term.arguments().get(0) : term;
  }

  /** Whether some read in the body can meet any index. */
  boolean meetAnyIndex() {
    return !shifted.isEmpty();
  }

  /** The values at which a read in the body is one that the question mentions. */
  Set<IndexSum> values(MentionedIndices mentioned) {
    Set<IndexSum> values = new LinkedHashSet<>(special);
    for (Access pattern : shifted) {
      IndexSum shift = sum(pattern.index());
      mentioned.like(pattern).forEach(at -> values.add(shift.solve(index, IndexSum.of(at))));
    }
    for (Access pattern : others) {
      for (Term at : mentioned.like(pattern)) {
        Term value = match(pattern.index(), at);
        if (value != null) {
          values.add(IndexSum.of(value));
        }
      }
    }
    return values;
  }

  /** What stands in a term where the index stands in a pattern. */
  private @Nullable Term match(Term pattern, Term term) {
    if (pattern.equals(index)) {
      return term;
    } else if (unwrapped(pattern) instanceof Operation wanted
        && unwrapped(term) instanceof Operation given
        && wanted.op() == given.op()
        && wanted.arguments().size() == given.arguments().size()) {
      for (int i = 0; i < wanted.arguments().size(); i++) {
        if (Traversal.mentions(wanted.argument(i), index)) {
          return match(wanted.argument(i), given.argument(i));
        }
      }
    }
    return null;
  }
}
