package dev.assay.lower.body;

import dev.assay.java.Nodes;
import dev.assay.logic.Op;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** The elements of an array, a list, a string or a range, one for each {@code from <= i < to}. */
public record IndexedValues(Term from, Term to, UnaryOperator<Term> at) {
  /** Empty if the value is none of those. The terms read the heap where they are evaluated. */
  public static Optional<IndexedValues> of(Body body, Term holder, TypeMirror java) {
    TypeElement type = Nodes.classOf(java);
    if (java instanceof ArrayType array) {
      Symbol elements = Symbol.element(body.domain(array.getComponentType()));
      return upTo(Terms.arrayLength(holder), index -> Terms.apply(elements, holder, index));
    } else if (Nodes.isString(java)) {
      Term text = Terms.text(holder);
      return upTo(
          Terms.make(Op.TEXT_LENGTH, text), index -> Terms.make(Op.TEXT_CHAR_AT, text, index));
    } else if (type == null || !body.java.types().isSubclass(type, "java.util.List")) {
      return Optional.empty();
    }
    ExecutableElement get = ofList(body, "get");
    return upTo(
        body.vocabulary.call(ofList(body, "size"), List.of(holder)),
        index -> body.vocabulary.call(get, List.of(holder, index)));
  }

  private static ExecutableElement ofList(Body body, String name) {
    TypeElement list = body.java.types().platform("java.util.List");
    return ElementFilter.methodsIn(body.java.members().declared(list, name)).get(0);
  }

  private static Optional<IndexedValues> upTo(Term length, UnaryOperator<Term> at) {
    return Optional.of(new IndexedValues(Terms.ZERO, length, at));
  }

  /** That every element passes the test. */
  public Term all(UnaryOperator<Term> test) {
    return atEachIndex(index -> test.apply(at.apply(index)));
  }

  public Term any(UnaryOperator<Term> test) {
    return Terms.not(all(element -> Terms.not(test.apply(element))));
  }

  /** That the other has the same element at each of these indices. */
  public Term areAlsoIn(IndexedValues other) {
    return atEachIndex(index -> Terms.same(other.at.apply(index), at.apply(index)));
  }

  private Term atEachIndex(UnaryOperator<Term> condition) {
    Variable index = Quantifier.newIndex("i");
    return Quantifier.forall(index, from, to, condition.apply(index));
  }
}
