package dev.assay.lower.call;

import com.sun.source.tree.Tree;
import dev.assay.logic.Decimals;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** What is known of a call whose operands are constants. */
record ConstantCalls(Body body) {
  private static final int MOST_ELEMENTS = 16;

  // [Fold]  m is @Foldable,  running it on the constants c gives k  ==>  m(c) : {v | v equals k}
  Value refine(Tree call, Value result) {
    Object constant = new ConstantEvaluator(body).value(call);
    if (constant != null) {
      body.code.assume(equality(result.term(), constant, result.isReference()));
    }
    return result;
  }

  private Term equality(Term term, Object constant, boolean isReference) {
    if (!isReference) {
      return Terms.same(term, Terms.constant(constant));
    } else if (constant instanceof String text) {
      return holds(term, Terms.ofText(text));
    } else if (constant instanceof BigInteger number) {
      return holds(term, Terms.of(number));
    } else if (constant instanceof BigDecimal number && Decimals.isShort(number)) {
      return holds(term, Terms.ofDecimal(number));
    } else if (constant instanceof String[] parts) {
      List<Term> facts = new ArrayList<>();
      facts.add(Terms.same(Terms.arrayLength(term), Terms.of(parts.length)));
      for (int i = 0; i < parts.length && parts.length <= MOST_ELEMENTS; i++) {
        Term element = Terms.apply(Symbol.element(Domain.REFERENCE), term, Terms.of(i));
        facts.add(holds(element, Terms.ofText(parts[i])));
      }
      return Terms.and(facts);
    }
    return Terms.TRUE;
  }

  private static Term holds(Term reference, Literal content) {
    Term held = Terms.apply(Symbol.value(Domain.of(content.sort())), reference);
    return Terms.and(Terms.nonNull(reference), Terms.same(held, content));
  }
}
