package dev.assay.core;

import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;

/** Questions about the shape of a statement. */
public final class Statements {
  private Statements() {}

  /** Visits a statement and all that runs as part of it. */
  public static void forEach(Statement statement, Consumer<Statement> action) {
    action.accept(statement);
    for (Statement child : statement.children()) {
      forEach(child, action);
    }
  }

  public static boolean any(Statement statement, Predicate<Statement> test) {
    if (test.test(statement)) {
      return true;
    }
    for (Statement child : statement.children()) {
      if (any(child, test)) {
        return true;
      }
    }
    return false;
  }

  /** How many statements there are, leaving out the insides of those that pass the test. */
  public static int size(Statement statement, Predicate<Statement> countsAsOne) {
    int size = 1;
    for (Statement child :
        countsAsOne.test(statement) ? List.<Statement>of() : statement.children()) {
      size += size(child, countsAsOne);
    }
    return size;
  }

  /**
   * The value of {@code result} after {@code steps} as one term over the state before them. Faults
   * are left out: they give undefined terms. Empty if the steps do more than compute.
   */
  public static Optional<Term> asTerm(Statement steps, Term result) {
    Map<Term, Term> values = new HashMap<>();
    Set<Term> unknown = new HashSet<>();
    if (any(steps, step -> !computes(step, values, unknown))) {
      return Optional.empty();
    }
    return Optional.of(Traversal.substitute(result, values))
        .filter(term -> !Traversal.any(term, unknown::contains));
  }

  static boolean computes(Statement step, Map<Term, Term> values, Set<Term> unknown) {
    if (step instanceof Statement.Let let) {
      values.put(let.target(), Traversal.substitute(let.value(), values));
    } else if (step instanceof Statement.Arithmetic arithmetic) {
      Term exact = Traversal.substitute(arithmetic.exact(), values);
      values.put(arithmetic.target(), Terms.convert(exact, arithmetic.target().domain()));
    } else if (step instanceof Statement.Choose choose) {
      unknown.add(choose.target());
    } else {
      return step instanceof Statement.Sequence
          || step instanceof Statement.If
          || step instanceof Statement.Assume
          || step instanceof Statement.Survive
          || step instanceof Statement.Check
          || step instanceof Statement.Raise
          || step instanceof Statement.Aside
          || step instanceof Statement.Call
          || step instanceof Statement.Returned
          || step instanceof Statement.Declared
          || step instanceof Statement.Pack
          || step instanceof Statement.Escape;
    }
    return true;
  }
}
