package dev.assay.lower.body;

import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.match.TypeFacts;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.type.TypeMirror;

/** The facts that connect a value's static type with the tests on it: its classes and constants. */
public record TypeTests(Body body, TypeFacts typeFacts) {
  private static final int MOST_RELATED_TYPES = 24;
  private static final int MOST_CONSTANTS = 256;

  /** Assumes that an enum value is null or one of its constants. False for other types. */
  public boolean assumeAmongConstants(Value value) {
    List<Term> constants = typeFacts.constants(value.java());
    if (constants.isEmpty() || constants.size() > MOST_CONSTANTS) {
      return false;
    }
    List<Term> choices = Stream.concat(Stream.of(Terms.NULL), constants.stream()).toList();
    body.code.assume(Terms.isAmong(value.term(), choices));
    return true;
  }

  public void relate(Value value, TypeMirror type) {
    List<TypeMirror> others = new ArrayList<>(body.locals.testedTypes);
    others = others.subList(Math.max(0, others.size() - MOST_RELATED_TYPES), others.size());
    body.code.assume(typeFacts.relate(value.term(), value.java(), type, others));
    body.locals.testedTypes.add(body.java.types().erasure(type));
  }

  /** Brings in what the value's static type says about the tests that a condition makes on it. */
  public void relateTests(Value value, Term condition) {
    if (!value.isReference()) {
      return;
    }
    assumeAmongConstants(value);
    for (Term part : Traversal.subterms(condition)) {
      if (part instanceof Application test
          && test.symbol().notation() == Symbol.Notation.TYPE_TEST
          && test.argument(0).equals(value.term())) {
        body.vocabulary.element(test.symbol()).ifPresent(type -> relate(value, type.asType()));
      }
    }
  }
}
