package dev.assay.runtime;

import dev.assay.contract.model.Signature;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Takes the {@code @Implicit} indices out of a method's predicates, by the equations among them.
 */
final class ImplicitIndices {
  /** For each index, in the order solved, its value and when it has one. */
  private final Map<Variable, Solution> solutions = new LinkedHashMap<>();

  private record Solution(Term isKnown, Term value) {}

  ImplicitIndices(Signature signature) {
    List<Term> conditions = new ArrayList<>();
    for (Signature.Slot slot : signature.parameters()) {
      slot.type().refinements().forEach(each -> conditions.add(each.of(slot.variable())));
    }
    signature.requires().forEach(guard -> conditions.add(guard.condition()));
    Set<Variable> open = new LinkedHashSet<>(signature.implicits());
    for (int round = 0; round < signature.implicits().size(); round++) {
      for (Variable index : List.copyOf(open)) {
        List<Term> rest = conditions.stream().map(this::eliminate).toList();
        rest.forEach(each -> solve(index, each, Terms.TRUE, open));
        if (solutions.containsKey(index)) {
          open.remove(index);
        }
      }
    }
  }

  /** The condition without the solved indices. It holds where nulls leave one of them free. */
  Term eliminate(Term condition) {
    Term closed = condition;
    for (Map.Entry<Variable, Solution> each : solutions.entrySet()) {
      if (Traversal.mentions(closed, each.getKey())) {
        Term filled = Traversal.substitute(closed, Map.of(each.getKey(), each.getValue().value()));
        closed = Terms.implies(each.getValue().isKnown(), filled);
      }
    }
    return closed;
  }

  /** Looks for equations that must hold whenever the premise does. */
  private void solve(Variable index, Term condition, Term premise, Set<Variable> open) {
    Map<Boolean, List<Term>> parts =
        condition.arguments().stream()
            .collect(Collectors.partitioningBy(part -> mentionsAny(part, open)));
    List<Term> unsolved = parts.getOrDefault(true, List.of());
    List<Term> known = parts.getOrDefault(false, List.of());
    if (Terms.is(condition, Op.AND)) {
      unsolved.forEach(part -> solve(index, part, premise, open));
    } else if (Terms.is(condition, Op.OR) && unsolved.size() == 1) {
      solve(index, unsolved.get(0), Terms.and(premise, Terms.not(Terms.or(known))), open);
    } else if (Terms.is(condition, Op.SAME) && unsolved.size() == 1) {
      isolate(index, unsolved.get(0), known.get(0), open)
          .ifPresent(
              value ->
                  solutions.merge(index, new Solution(premise, value), ImplicitIndices::first));
    }
  }

  private static Solution first(Solution earlier, Solution later) {
    return new Solution(
        Terms.or(earlier.isKnown(), later.isKnown()),
        Terms.choose(earlier.isKnown(), earlier.value(), later.value()));
  }

  /** The only value of the index that can make {@code side} equal {@code total}. */
  private static Optional<Term> isolate(Variable index, Term side, Term total, Set<Variable> open) {
    if (side.equals(index)) {
      return Optional.of(total);
    }
    if (!(side instanceof Operation operation) || side.sort() != Sort.INTEGER) {
      return Optional.empty();
    }
    boolean isLeft = mentionsAny(operation.argument(0), open);
    Term inner = isLeft ? operation.argument(0) : operation.lastArgument();
    Term other = isLeft ? operation.lastArgument() : operation.argument(0);
    if (mentionsAny(other, open)) {
      return Optional.empty();
    }
    Term rest =
        switch (operation.op()) {
          case ADD -> Terms.subtract(total, other);
          case SUBTRACT -> isLeft ? Terms.add(total, other) : Terms.subtract(other, total);
          case MULTIPLY ->
              other.bounds().contains(BigInteger.ZERO) ? null : Terms.make(Op.DIVIDE, total, other);
          default -> null;
        };
    return rest == null ? Optional.empty() : isolate(index, inner, rest, open);
  }

  private static boolean mentionsAny(Term term, Set<Variable> indices) {
    return Traversal.any(term, indices::contains);
  }
}
