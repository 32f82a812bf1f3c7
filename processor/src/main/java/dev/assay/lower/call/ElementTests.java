package dev.assay.lower.call;

import dev.assay.contract.check.PipelineContracts;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.IndexedValues;
import dev.assay.lower.body.Value;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** What {@code allMatch} and its kin show of the array, list, string or range behind a stream. */
record ElementTests(Invocation call, Body body, Arguments passed) {
  /** Notes what a new stream enumerates, or assumes what a test of one has shown. */
  void lower(Term result) {
    if (!call.signature.isLibrary() || !PipelineTable.isWritten(call)) {
      return;
    }
    PipelineContracts stubs = body.contracts.containers().pipelines();
    enumerated(stubs.enumerated(call.method))
        .ifPresent(values -> call.services.pipelines().enumerated.put(call.site.tree(), values));
    stubs.matching(call.method).ifPresent(rule -> assumeOutcome(rule, result));
  }

  private Optional<IndexedValues> enumerated(Map<String, Integer> operands) {
    Value holder = operand(operands, "elementsOf").orElse(null);
    if (holder != null) {
      return IndexedValues.of(body, holder.term(), holder.java());
    }
    Optional<Term> end =
        operand(operands, "below")
            .map(Value::term)
            .or(() -> operand(operands, "atMost").map(last -> Terms.add(last.term(), Terms.ONE)));
    return operand(operands, "from")
        .flatMap(
            from -> end.map(to -> new IndexedValues(from.term(), to, UnaryOperator.identity())));
  }

  private Optional<Value> operand(Map<String, Integer> operands, String role) {
    return Optional.ofNullable(operands.get(role))
        .map(passed::operand)
        .filter(value -> role.equals("elementsOf") || value.term().sort() == Sort.INTEGER);
  }

  // [Match]  s enumerates xs,  s.allMatch(p) writes nothing
  //          ==>  result ? p accepted each of xs : p refused one of xs
  private void assumeOutcome(PipelineContracts.Matching rule, Term result) {
    CallOperand stream = new CallOperand(call.site.path(), DeclaredEffects.RECEIVER);
    IndexedValues values =
        stream
            .expression()
            .map(source -> call.services.pipelines().enumerated.get(source.getLeaf()))
            .orElse(null);
    PipelineFacts pipeline = new PipelineFacts(body, call.services);
    if (values == null || !pipeline.isReadOnly(stream)) {
      return;
    }
    FunctionFacts test = pipeline.function(stream.sibling(0));
    Term isStopped = Terms.same(result, Terms.of(rule.giving()));
    body.code.assume(Terms.implies(isStopped, values.any(test.answered(rule.stopsAt())::holdOf)));
    body.code.assume(Terms.or(isStopped, values.all(test.answered(!rule.stopsAt())::holdOf)));
  }
}
