package dev.assay.core;

import java.util.List;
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
}
