package dev.assay.lower.call;

import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.BuilderStep;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.core.SymbolSet;
import dev.assay.logic.Application;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.IrBuilder;
import dev.assay.summary.model.Summary;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A call that makes or fills a generated builder. The builder does not escape by it, so what is
 * known of its other fields outlasts the call, and any unknown code between two calls.
 */
record BuilderCalls(Invocation call, Arguments passed, BuilderStep step) {
  /** Lowers the call and gives its result. For {@code new}, it is given the new object. */
  Term lower(@Nullable Term made) {
    IrBuilder code = call.body.code;
    Set<Term> builders = new HashSet<>();
    step.written().forEach(place -> builders.add(objectOf(place)));
    call.handOver(
        passed.operandValues(),
        Summary.UNKNOWN,
        value ->
            !call.isInert(value.java())
                && (call.isReceiver(value) ? step.isFresh() : !builders.contains(value.term())));
    code.mayThrow(call.site);
    if (step.runsOtherCode()) {
      // It walks or fills a collection, which is assumed to leave builders alone.
      code.havoc(Frame.shared(new SymbolSet.Unstaged(call.body.contracts::isStaged)));
    }
    step.written()
        .forEach(
            place -> code.havoc(new SymbolSet.Listed(Set.of(place.symbol())), objectOf(place)));
    code.emit(new Statement.Raise(Statement.Likelihood.POSSIBLE, call.site));
    if (made != null) {
      return made;
    }
    return step.isFresh()
        ? code.allocate(call.site)
        : passed.values.getOrDefault(Vocabulary.THIS, Terms.NULL);
  }

  private Term objectOf(Application place) {
    return Objects.requireNonNull(passed.values.get(place.argument(0)));
  }
}
