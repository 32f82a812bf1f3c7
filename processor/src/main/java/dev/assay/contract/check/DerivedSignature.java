package dev.assay.contract.check;

import dev.assay.contract.check.Outline.Kind;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Signature;
import dev.assay.contract.model.Signature.Slot;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.VariableElement;

/**
 * Writes what a {@link Derivation} found as a signature: its guards, and what the method promises.
 */
record DerivedSignature(Derivation run) {
  Signature of(boolean isForCallers) {
    List<Clause> requires = new ArrayList<>(run.declared.requires());
    requires.addAll(run.guards.values());
    if (requires.isEmpty()
        && run.outlines.isBuilder(run.owner)
        && run.contracts.inheritsDerivedGuard(run.method)) {
      // Or else it would inherit the guards of its siblings.
      requires.add(new Clause(Terms.TRUE, "true"));
    }
    List<Clause> ensures = new ArrayList<>(run.declared.ensures());
    if (run.outlines.runsAsGenerated(run.method)) {
      promises(isForCallers).forEach(each -> ensures.add(new Clause(each, Printer.print(each))));
    }
    List<Slot> slots =
        run.declared.parameters().stream()
            .map(
                slot ->
                    new Slot(
                        slot.variable(), run.parameters.getOrDefault(slot.variable(), slot.type())))
            .toList();
    return new Signature(
        run.method,
        slots,
        new Slot(run.declared.result().variable(), run.resultType),
        run.declared.implicits(),
        requires,
        ensures,
        false,
        run.declared.isTotal(),
        run.declared.decreases());
  }

  /** What callers need in order to prove later guards. */
  private List<Term> promises(boolean isForCallers) {
    List<Term> promises = new ArrayList<>();
    boolean isStep = run.builderStep().isPresent();
    if (!isStep && run.outline.has(Kind.WRITTEN)) {
      return promises;
    }
    Variable returned = run.declared.result().variable();
    Map<Application, Term> after = new LinkedHashMap<>(run.heap);
    if (!run.heap.isEmpty()
        && !Nodes.isStatic(run.method)
        && !run.outlines.isBuilder(run.owner)
        && !run.runsOtherCode
        && run.fields().stream()
            .anyMatch(field -> run.outline.mayStore(field) && run.contracts.isTracked(field))) {
      run.fields()
          .forEach(
              field ->
                  after.putIfAbsent(
                      run.place(field, Vocabulary.THIS), run.place(field, Vocabulary.THIS)));
    }
    after.forEach(
        (place, value) -> {
          VariableElement field = run.fieldOf(place);
          Term object = place.argument(0);
          boolean isResult = object.equals(run.result) && run.created.containsKey(object);
          if (!run.contracts.isTracked(field)
              || !(isResult || object.equals(Vocabulary.THIS) || run.parameters.containsKey(object))
              || run.outlines.isStaged(field) != isStep) {
            return;
          }
          Term named = isResult ? returned : object;
          // An object that is alike by == may hold the other zero, and other code may change a
          // field.
          boolean isExact =
              !(run.outline.has(Kind.ALIKE) && value.sort().isFloating())
                  && (isStep
                      || Nodes.isFinal(field)
                      || !run.outline.has(Kind.OTHER)
                      || Nodes.isConstructor(run.method));
          if (isExact && run.isOnEntry(value)) {
            promises.add(Terms.same(run.place(field, named), onEntry(value)));
          }
          if (isForCallers && run.set.contains(place) && !run.contracts.demandOn(field).isEmpty()) {
            promises.add(run.contracts.isSet(field, named));
          }
        });
    if (run.result.equals(Vocabulary.THIS) && (isStep || !promises.isEmpty())) {
      promises.add(Terms.same(returned, Vocabulary.THIS));
    } else if (isStep
        && run.isFresh
        && Nodes.isFinal(Objects.requireNonNull(run.created.get(run.result)))
        && isForCallers) {
      promises.add(run.isA(Objects.requireNonNull(run.created.get(run.result)), returned));
    } else if (run.result instanceof Literal
        && run.result.sort() != Sort.REFERENCE
        && run.resultType.isRefined()
        && Nodes.isPrivate(run.method)) {
      promises.add(Terms.same(returned, run.result));
    }
    return promises;
  }

  private static Term onEntry(Term value) {
    return Stability.mutableReads(value).isEmpty() ? value : Terms.make(Op.OLD, value);
  }
}
