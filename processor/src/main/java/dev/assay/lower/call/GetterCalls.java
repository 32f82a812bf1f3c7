package dev.assay.lower.call;

import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Getters.Deviation;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * A call to a getter that can be overridden.
 *
 * @param asUnknown lowers the call as one to any other method
 */
record GetterCalls(Invocation call, Body body, Value receiver, Supplier<Term> asUnknown) {
  // [Getter]  m only returns f  ==>  r.m() : {v | v == r.f}
  // Each override in sight that does otherwise gets a branch. The theory says whether it is taken.
  Term lower(VariableElement field) {
    Getters getters = body.contracts.getters();
    List<ExecutableElement> dispatched =
        getters.withDelegates(call.method).stream().skip(call.isSuper ? 1 : 0).toList();
    Term read = body.vocabulary.read(field, receiver.term());
    TypeElement exact = call.isSuper ? null : body.locals.exactClasses.get(receiver.term());
    if (exact != null
        && !dispatched.stream()
            .allMatch(each -> each.equals(body.java.dispatch().implementation(each, exact)))) {
      return asUnknown.get();
    } else if (exact == null && dispatched.stream().anyMatch(body.doubts::include)) {
      return body.doubts.areSteady() ? read(otherState(field)) : asUnknown.get();
    }
    List<Deviation> deviations =
        dispatched.isEmpty() || exact != null
            ? List.of()
            : getters.deviations(dispatched.get(0), receiver.java());
    if (deviations.isEmpty()) {
      return read(read);
    }
    List<Term> opaque = new ArrayList<>();
    Term value = read;
    for (Deviation each : deviations) {
      Term runs = Terms.apply(each.test(), receiver.term());
      Term other = valueOf(each).filter(term -> term.sort() == read.sort()).orElse(null);
      if (other == null) {
        opaque.add(runs);
      } else {
        value = Terms.choose(runs, other, value);
      }
    }
    Term known = value;
    return call.either(Terms.or(opaque), asUnknown, () -> read(known));
  }

  /** A value that stays the same until something is written. */
  private Term otherState(VariableElement field) {
    Symbol own = body.vocabulary.field(field);
    return Terms.apply(
        Symbol.of(
            "%s#in place of %s".formatted(own.key(), call.method),
            "",
            body.domain(call.method.getReturnType()),
            Symbol.Notation.METHOD,
            Symbol.Storage.DERIVED),
        receiver.term());
  }

  private Term read(Term value) {
    body.code.mayThrow(call.site);
    call.services.packing().beforeGetter(value, call.site);
    return body.code.let(value);
  }

  /** What an override gives, if it too only returns a field or a constant. */
  private Optional<Term> valueOf(Deviation deviation) {
    Getters getters = body.contracts.getters();
    body.contracts.summaries().noteUse(body.type, deviation.override());
    return getters
        .otherField(deviation)
        .map(field -> body.vocabulary.read(field, receiver.term()))
        .or(() -> getters.constant(deviation));
  }
}
