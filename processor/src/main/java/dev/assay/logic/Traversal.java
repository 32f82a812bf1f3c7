package dev.assay.logic;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Walks and rewrites of terms that visit each shared subterm once. */
public final class Traversal {
  private Traversal() {}

  /** All subterms, the roots included, parents first and from left to right. */
  public static Set<Term> subterms(Collection<? extends Term> roots) {
    Set<Term> seen = new LinkedHashSet<>();
    Deque<Term> pending = new ArrayDeque<>(roots);
    while (!pending.isEmpty()) {
      Term term = pending.pop();
      if (seen.add(term)) {
        List<Term> arguments = term.arguments();
        for (int i = arguments.size() - 1; i >= 0; i--) {
          pending.push(arguments.get(i));
        }
      }
    }
    return seen;
  }

  public static Set<Term> subterms(Term root) {
    return subterms(List.of(root));
  }

  /** The arguments from which a term's value is computed: of a choice of values, not its test. */
  public static List<Term> operands(Term term) {
    return term instanceof Operation choice && choice.op() == Op.IF && term.sort() != Sort.BOOLEAN
        ? List.of(choice.argument(1), choice.lastArgument())
        : term.arguments();
  }

  /** The starts and all that they lead to in any graph, breadth first. */
  public static <T> Set<T> reachable(Collection<T> starts, Function<T, Collection<T>> successors) {
    Set<T> seen = new LinkedHashSet<>(starts);
    Deque<T> pending = new ArrayDeque<>(seen);
    while (!pending.isEmpty()) {
      for (T next : successors.apply(pending.remove())) {
        if (seen.add(next)) {
          pending.add(next);
        }
      }
    }
    return seen;
  }

  public static boolean any(Term root, Predicate<Term> test) {
    if (root.arguments().isEmpty()) {
      return test.test(root);
    }
    for (Term part : subterms(root)) {
      if (test.test(part)) {
        return true;
      }
    }
    return false;
  }

  /** As {@link #any(Term, Predicate)}, sharing work between calls through {@code done}. */
  public static boolean any(Term term, Predicate<Term> test, Map<Term, Boolean> done) {
    Boolean found = done.get(term);
    if (found == null) {
      List<Term> parts = term.arguments();
      found = test.test(term);
      for (int i = 0; !found && i < parts.size(); i++) {
        found = any(parts.get(i), test, done);
      }
      done.put(term, found);
    }
    return found;
  }

  public static boolean mentions(Term root, Term part) {
    return any(root, part::equals);
  }

  /** The variables that no quantifier in the term binds. */
  public static Set<Variable> variables(Term root) {
    Set<Variable> found = new LinkedHashSet<>();
    for (Term term : subterms(root)) {
      if (term instanceof Variable variable) {
        found.add(variable);
      }
    }
    Quantifier.within(root).forEach(each -> found.remove(each.index()));
    return found;
  }

  /** Replaces the map's keys, all at once, and normalises. */
  public static Term substitute(Term root, Map<? extends Term, ? extends Term> replacements) {
    return replacements.isEmpty() ? root : rewrite(root, replacements::get);
  }

  /** Replaces each outermost subterm for which {@code rule} gives a term, and normalises. */
  public static Term rewrite(Term root, Function<Term, @Nullable Term> rule) {
    return rewrite(root, rule, new HashMap<>());
  }

  /** As {@link #rewrite(Term, Function)}, sharing work between calls through {@code done}. */
  public static Term rewrite(Term term, Function<Term, @Nullable Term> rule, Map<Term, Term> done) {
    Term result = done.get(term);
    if (result != null) {
      return result;
    }
    result = rule.apply(term);
    if (result == null) {
      if (!(term instanceof Compound compound)) {
        return term;
      }
      Term[] arguments = new Term[term.arguments().size()];
      boolean isSame = true;
      for (int i = 0; i < arguments.length; i++) {
        Term part = compound.argument(i);
        arguments[i] = rewrite(part, rule, done);
        isSame &= arguments[i].equals(part);
      }
      result = isSame ? term : compound.with(List.of(arguments));
    }
    done.put(term, result);
    return result;
  }
}
