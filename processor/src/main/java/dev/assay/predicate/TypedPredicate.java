package dev.assay.predicate;

import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;

/**
 * A checked predicate or measure. Each factory throws {@link PredicateException} if there is none.
 *
 * @param text on one line, with an alias's elements filled in and {@code _} for the subject
 * @param speaksOfNull whether it compares its subject with null
 */
public record TypedPredicate(Term term, String text, boolean speaksOfNull) {
  /** A guard, postcondition or invariant. */
  public static TypedPredicate ofCondition(Expression expression, Context context) {
    Typer typer = new Typer(expression, context, null, /* outerDepth= */ 0);
    return new TypedPredicate(typer.condition(), typer.text(), false);
  }

  /** An integer expression. */
  public static TypedPredicate ofMeasure(Expression expression, Context context) {
    Typer typer = new Typer(expression, context, null, /* outerDepth= */ 0);
    TypedTerm value = typer.value().unboxed();
    if (value.term().sort() != Sort.INTEGER) {
      throw new PredicateException(
          "a measure must be an integer, but this is " + value.type().describe());
    }
    return new TypedPredicate(value.term(), typer.text(), false);
  }

  /** An expression of any type. */
  public static TypedTerm valueOf(Expression expression, Context context) {
    return new Typer(expression, context, null, /* outerDepth= */ 0).value();
  }

  /** A predicate on a value. It holds of null, unless it compares the value with null. */
  public static TypedPredicate ofRefinement(
      Expression expression, Context context, TypedTerm value) {
    Subject subject = new Subject(value);
    Typer typer = new Typer(expression, context, subject, /* outerDepth= */ 0);
    typer.names.adoptFreeName();
    Term condition = typer.condition();
    if (!subject.isMentioned) {
      throw new PredicateException(
          "the predicate never mentions the value that it refines, which is written _"
              + typer.names.resolutions());
    }
    boolean allowsNull = value.isReference() && !subject.isComparedWithNull;
    return new TypedPredicate(
        allowsNull ? Terms.or(Terms.isNull(value.term()), condition) : condition,
        typer.text(),
        subject.isComparedWithNull);
  }

  /** Checks the names in an alias's predicate, whose subject has no type until it is used. */
  public static void checkNames(Expression expression, Scope scope) {
    new NameResolution(expression, Context.of(scope), true).checkAllResolve();
  }
}
