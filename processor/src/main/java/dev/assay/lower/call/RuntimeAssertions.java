package dev.assay.lower.call;

import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.ContractAnnotation;
import dev.assay.contract.check.TestContracts;
import dev.assay.contract.model.Clause;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.summary.usage.Mentions;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What a call that tests its operands at run time has shown of them, once it has returned. */
record RuntimeAssertions(Invocation call, Body body, Arguments passed) {
  void assume(Term result) {
    if (call.isJdk) {
      return;
    }
    if (call.signature.isLibrary()) {
      relateTests(passed.actuals, Terms.and(call.ensures));
    }
    assumeContractAnnotation(result);
    if (call.site.tree() instanceof MethodInvocationTree) {
      followChain();
    }
  }

  /** One in the sources counts only where its body is checked against it. */
  private void assumeContractAnnotation(Term result) {
    List<Clause> clauses = ContractAnnotation.of(body.contracts, call.method);
    if (clauses.isEmpty() || (body.sources.hasSource(call.method) && !isBodyChecked())) {
      return;
    }
    Map<Term, Term> values = new HashMap<>(passed.values);
    values.put(call.signature.result().variable(), result);
    clauses.forEach(clause -> body.code.assume(Traversal.substitute(clause.condition(), values)));
  }

  private boolean isBodyChecked() {
    TreePath declaration = body.sources.body(call.method);
    return declaration != null && body.environment.checksSafety(declaration);
  }

  /**
   * Only a chain that is written as one expression is followed, since any other call on the
   * assertion object could change what its links mean.
   */
  // [Assert]  f inspects e,  each m_i asserts P_i  ==>  P_i[e/actual] after f(e).m_1(..)...m_i(..)
  private void followChain() {
    TestContracts tests = body.contracts.tests();
    tests
        .inspected(call.method)
        .map(passed.actuals::get)
        .map(this::asReference)
        .ifPresent(
            value ->
                body.locals.inspected.put(
                    call.site.tree(), Value.of(body.code.let(value.term()), value.java())));
    TreePath qualifier = TreePaths.qualifier(call.site.path());
    Value actual =
        qualifier == null ? null : body.locals.inspected.get(Nodes.bare(qualifier.getLeaf()));
    Term asserted = actual == null ? null : tests.asserted(call.method).orElse(null);
    if (actual == null || asserted == null) {
      return;
    }
    Map<Term, Term> values = new HashMap<>(passed.values);
    values.put(TestContracts.ACTUAL, actual.term());
    Term holds = Traversal.substitute(asserted, values);
    relateTests(List.of(actual), holds);
    relateTests(passed.actuals, holds);
    body.code.assume(holds);
    if (!tests.endsChain(call.method) && !keepsWritingDescription()) {
      body.locals.inspected.put(call.site.tree(), actual);
    }
  }

  /** A description is printed when a later link needs it, which may undo what that link shows. */
  private boolean keepsWritingDescription() {
    return body.contracts.printsArguments(call.method) && call.footprint().writesShared();
  }

  /** Links speak of a string as a {@code CharSequence}, and of a number as its box. */
  private Value asReference(Value value) {
    String type = Nodes.isString(value.java()) ? "java.lang.CharSequence" : "java.lang.Object";
    return body.flows.convert(value, body.java.types().platform(type).asType());
  }

  /** A promise about an {@code Object} may depend on its class, which its static type shows. */
  private void relateTests(List<Value> operands, Term promise) {
    if (Mentions.symbols(List.of(promise)).stream()
        .anyMatch(each -> each.notation() == Symbol.Notation.TYPE_TEST)) {
      operands.forEach(value -> body.typeTests.relateTests(value, promise));
    }
  }
}
