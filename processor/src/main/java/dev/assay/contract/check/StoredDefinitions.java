package dev.assay.contract.check;

import dev.assay.java.Nodes;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.predicate.Context;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** The bodies of pure methods as predicates on their results, which class files can carry. */
record StoredDefinitions(
    PredicateMembers members, Predicates predicates, DeclaredSignatures signatures) {
  static final String ELEMENT = "definition";

  /** The text for a formula, if reading it back gives the same formula. */
  Optional<String> write(ExecutableElement method, Term formula) {
    String text = "result == (" + Printer.print(formula) + ")";
    return Optional.of(text)
        .filter(written -> parse(method, written).filter(formula::equals).isPresent());
  }

  Optional<Term> read(ExecutableElement method) {
    return members
        .program()
        .declarations()
        .of(method)
        .resolved()
        .map(note -> note.text(ELEMENT))
        .filter(text -> !text.isEmpty())
        .flatMap(text -> parse(method, text));
  }

  /** A definition that cannot be read is left out, which only makes the method's value unknown. */
  private Optional<Term> parse(ExecutableElement method, String text) {
    Variable result = signatures.of(method).result().variable();
    JavaScope scope = JavaScope.of(members, method, !Nodes.isStatic(method));
    scope.define("result", result, method.getReturnType(), "the result");
    try {
      Term equation = TypedPredicate.ofCondition(predicates.parse(text), Context.of(scope)).term();
      return Terms.is(equation, Op.SAME) && equation.arguments().get(0).equals(result)
          ? Optional.of(equation.arguments().get(1))
          : Optional.empty();
    } catch (PredicateException unreadable) {
      return Optional.empty();
    }
  }
}
