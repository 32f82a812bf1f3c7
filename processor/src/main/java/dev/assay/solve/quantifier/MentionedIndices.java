package dev.assay.solve.quantifier;

import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The indices at which the formulas of one question read arrays, lists, strings and functions. */
final class MentionedIndices {
  private final Set<Term> seen = new HashSet<>();
  private final Map<Object, List<Access>> accesses = new HashMap<>();

  /** A forest of the holders that the formulas may equate. */
  private final Map<Object, Object> parents = new HashMap<>();

  /**
   * An integer argument of a read.
   *
   * @param function what is read, and which of its arguments this is
   * @param holder the first argument: the array, list or text
   */
  record Access(Object function, Term holder, Term index) {
    static List<Access> of(Term term) {
      if (!(term instanceof Application) && !Terms.is(term, Op.TEXT_CHAR_AT)) {
        return List.of();
      }
      Object head = term instanceof Application read ? read.symbol() : Op.TEXT_CHAR_AT;
      List<Term> arguments = term.arguments();
      List<Access> found = new ArrayList<>();
      for (int i = 0; i < arguments.size(); i++) {
        if (arguments.get(i).sort() == Sort.INTEGER) {
          found.add(new Access(List.of(head, i), arguments.get(0), arguments.get(i)));
        }
      }
      return found;
    }
  }

  /** Notes the reads in a formula that has no quantifier. */
  void add(Term formula) {
    Deque<Term> pending = new ArrayDeque<>(List.of(formula));
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      List<Term> parts = term.arguments();
      if (parts.isEmpty() || !seen.add(term)) {
        continue;
      }
      parts.forEach(pending::push);
      for (Access access : Access.of(term)) {
        accesses.computeIfAbsent(access.function(), unused -> new ArrayList<>()).add(access);
      }
      if (Terms.is(term, Op.SAME)) {
        join(parts.get(0), parts.get(1));
      } else if (Terms.is(term, Op.IF) || Terms.is(term, Op.TEXT_CONCAT)) {
        parts.forEach(part -> join(term, part));
      }
    }
  }

  /** How many different terms have been looked at. */
  int size() {
    return seen.size();
  }

  /** The indices of the reads that may be of the same holder, in the order of their formulas. */
  List<Term> like(Access pattern) {
    Object holder = root(pattern.holder());
    return accesses.getOrDefault(pattern.function(), List.of()).stream()
        .filter(each -> !isHolder(each.holder()) || root(each.holder()).equals(holder))
        .map(Access::index)
        .toList();
  }

  private static boolean isHolder(Term term) {
    return term.sort() == Sort.TEXT || (term.sort() == Sort.REFERENCE && !term.equals(Terms.NULL));
  }

  private void join(Term one, Term other) {
    if (isHolder(one) && isHolder(other) && !root(one).equals(root(other))) {
      parents.put(root(one), root(other));
    }
  }

  /** Two reads of one field, or two rows, may be equal although no formula compares them. */
  private Object root(Term holder) {
    Object root = holder;
    if (holder instanceof Application read) {
      if (read.symbol().equals(Symbol.TEXT)) {
        return root(read.argument(0));
      }
      root = read.symbol().key();
    }
    for (Object up = parents.get(root); up != null; up = parents.get(root)) {
      root = up;
    }
    return root;
  }
}
