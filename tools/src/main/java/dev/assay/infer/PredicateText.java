package dev.assay.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.verify.infer.Inequality;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes conditions for one declaration.
 *
 * @param names what the declaration calls some terms, in the order in which sums list them
 * @param canRead which of the other reads of state mean the same there
 */
record PredicateText(Map<Term, String> names, Predicate<Application> canRead) {
  private static final int LARGEST = 24;
  private static final Set<Op> PLAIN =
      EnumSet.of(
          Op.NOT,
          Op.AND,
          Op.OR,
          Op.SAME,
          Op.LESS,
          Op.AT_MOST,
          Op.ADD,
          Op.SUBTRACT,
          Op.MULTIPLY,
          Op.NEGATE,
          Op.REMAINDER,
          Op.TEXT_LENGTH,
          Op.TEXT_STARTS_WITH,
          Op.TEXT_ENDS_WITH,
          Op.TEXT_CONTAINS);

  /** The refinements that give a goal, if it is about one value and what cannot change in that. */
  static Set<Contract> about(Term subject, Term goal, DeclarationId on, Contract.Kind kind) {
    PredicateText text =
        new PredicateText(
            Map.of(subject, "_"), read -> read.symbol().storage() == Symbol.Storage.NONE);
    return Terms.conjuncts(goal).stream()
        .filter(unused -> text.canSay(goal))
        .map(each -> text.contract(on, kind, each, List.of()))
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  boolean canSay(Term term) {
    return Traversal.subterms(term).size() <= LARGEST && hasWords(term);
  }

  private boolean hasWords(Term term) {
    if (names.containsKey(term) || term instanceof Literal) {
      return true;
    }
    boolean isKnown =
        term instanceof Application read
            ? isNamed(read.symbol()) && canRead.test(read)
            : !(term instanceof Variable) && PLAIN.contains(((Operation) term).op());
    return isKnown && term.arguments().stream().allMatch(this::hasWords);
  }

  static boolean isNamed(Symbol symbol) {
    return !symbol.name().isEmpty()
        && symbol.storage() != Symbol.Storage.ELEMENT
        && symbol.storage() != Symbol.Storage.VOLATILE
        && symbol.notation() != Symbol.Notation.TYPE_TEST;
  }

  Contract contract(DeclarationId on, Contract.Kind kind, Term condition, List<Term> unless) {
    String excuses = unless.stream().map(this::say).collect(Collectors.joining(" || "));
    Optional<LinearBound> bound = Placement.asInequality(condition).map(this::bound);
    return new Contract(on, kind, excuses, say(condition), bound);
  }

  String say(Term condition) {
    return Placement.asInequality(condition)
        .map(each -> bound(each).text())
        .orElseGet(() -> print(condition));
  }

  private String print(Term term) {
    return Printer.print(term, this::nameOf);
  }

  /** A field that a parameter hides needs its {@code this}. */
  private @Nullable String nameOf(Term term) {
    return !names.containsKey(term)
            && term instanceof Application read
            && read.symbol().notation() == Symbol.Notation.FIELD
            && "this".equals(names.get(read.argument(0)))
            && names.containsValue(read.symbol().name())
        ? "this." + read.symbol().name()
        : "this".equals(names.get(term)) && term instanceof Variable ? null : names.get(term);
  }

  private LinearBound bound(Inequality sum) {
    return new LinearBound(side(sum, 1), sum.constant(), side(sum, -1));
  }

  private List<String> side(Inequality sum, int sign) {
    List<Term> named = new ArrayList<>(names.keySet());
    Comparator<Term> order =
        Comparator.comparingInt(
            atom -> Traversal.subterms(atom).stream().mapToInt(named::indexOf).max().orElse(-1));
    return sum.atoms().stream()
        .filter(atom -> sum.coefficient(atom).signum() == sign)
        .sorted(order.thenComparing(this::print))
        .map(
            atom -> {
              BigInteger factor = sum.coefficient(atom).abs();
              String text = print(atom);
              return factor.equals(BigInteger.ONE)
                  ? text
                  : factor + " * " + (text.contains(" % ") ? "(" + text + ")" : text);
            })
        .toList();
  }
}
