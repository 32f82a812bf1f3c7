package dev.assay.lower;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Refinement;
import dev.assay.core.Axiom;
import dev.assay.core.ClassRules;
import dev.assay.core.Definition;
import dev.assay.core.Formulas;
import dev.assay.core.Theory;
import dev.assay.java.Dispatch;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.object.ClassInvariants;
import dev.assay.lower.object.ConstantTables;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** What fields and pure methods mean to the code of one method or class. */
final class ClassTheory implements Theory {
  private final Contracts contracts;
  private final EffectAnalysis effects;
  private final ClassInvariants invariants;
  private final ConstantTables tables;
  private final MethodAxioms methods;
  private final Assumptions assumptions;
  private final Element verified;
  private final boolean isTotal;
  private final Map<Symbol, Optional<Axiom>> meanings = new HashMap<>();

  ClassTheory(
      EffectAnalysis effects,
      ClassInvariants invariants,
      ConstantTables tables,
      MethodAxioms methods,
      Assumptions assumptions,
      Element verified,
      boolean isTotal) {
    this.contracts = methods.contracts();
    this.effects = effects;
    this.invariants = invariants;
    this.tables = tables;
    this.methods = methods;
    this.assumptions = assumptions;
    this.verified = verified;
    this.isTotal = isTotal;
  }

  @Override
  public @Nullable Axiom meaning(Symbol symbol) {
    Optional<Axiom> known = meanings.get(symbol);
    if (known == null) {
      Element element = contracts.vocabulary().element(symbol).orElse(null);
      Axiom axiom =
          element instanceof VariableElement field
              ? ofField(field, symbol)
              : element instanceof ExecutableElement method
                  ? methods.of(method, verified)
                  : ofOverride(symbol);
      known =
          Optional.ofNullable(axiom)
              .filter(each -> each.definition() != null || !each.facts().equals(Terms.TRUE));
      meanings.put(symbol, known);
    }
    return known.orElse(null);
  }

  @Override
  public @Nullable Axiom established(Symbol symbol) {
    if (symbol.storage() != Symbol.Storage.FINAL_FIELD
        || !(contracts.vocabulary().element(symbol).orElse(null)
            instanceof VariableElement field)) {
      return null;
    }
    Term facts = assumptions.finalFields().apply(field);
    if (facts.equals(Terms.TRUE)) {
      return null;
    }
    Variable value = IrBuilder.temporary(symbol.domain());
    Term read = contracts.vocabulary().read(field, Vocabulary.THIS);
    Term ofValue = Traversal.substitute(facts, Map.of(read, value));
    return Nodes.isStatic(field)
        ? new Axiom(List.of(), value, Terms.TRUE, ofValue, null)
        : new Axiom(List.of(Vocabulary.THIS), value, Terms.nonNull(Vocabulary.THIS), ofValue, null);
  }

  @Override
  public boolean isJdk(Symbol symbol) {
    return contracts.vocabulary().isJdk(symbol);
  }

  @Override
  public Symbol sharpen(Symbol symbol) {
    if (symbol.storage() == Symbol.Storage.FIELD
        && contracts.vocabulary().element(symbol).orElse(null) instanceof VariableElement field
        && contracts.onlyReads(verified, field)) {
      return symbol.stored(Symbol.Storage.FINAL_FIELD);
    }
    if (symbol.storage() == Symbol.Storage.MODEL && symbol.key().startsWith("java.lang.Object.")) {
      // Any class may compute its hash code from any of its fields.
      return symbol.stored(Symbol.Storage.DERIVED);
    }
    if (symbol.storage() == Symbol.Storage.DERIVED
        && contracts.vocabulary().element(symbol).orElse(null) instanceof ExecutableElement method
        && !Platform.isJdk(method)) {
      if (!effects.isDeterministic(method)) {
        return symbol.stored(Symbol.Storage.VOLATILE);
      } else if (!Dispatch.isOverridable(method) && !effects.readsMutableState(method)) {
        return symbol.stored(Symbol.Storage.NONE);
      }
    }
    return symbol;
  }

  @Override
  public @Nullable ClassRules rules(Symbol symbol) {
    return invariants.rules(symbol, verified);
  }

  /** That no call runs an override of a getter, if this is the test of one that is ignored. */
  private @Nullable Axiom ofOverride(Symbol test) {
    Getters.Deviation deviation = contracts.getters().deviation(test);
    if (deviation == null || !assumptions.ignores().test(deviation)) {
      return null;
    }
    Variable runs = IrBuilder.temporary(test.domain());
    List<Variable> receiver = List.of(Vocabulary.THIS);
    Definition never = Formulas.asDefinition(receiver, Terms.FALSE, runs);
    return new Axiom(receiver, runs, Terms.TRUE, Terms.not(runs), never);
  }

  private Axiom ofField(VariableElement field, Symbol symbol) {
    Variable value = IrBuilder.temporary(symbol.domain());
    List<Term> facts = new ArrayList<>();
    for (Refinement refinement : contracts.fieldType(field).refinements()) {
      if (!ClassInvariants.isInvariant(field, refinement)
          && Flows.isStable(refinement.condition())) {
        facts.add(refinement.of(value));
      }
    }
    if (contracts.reliesOn(verified, field)) {
      contracts.demandOn(field).forEach(demand -> facts.add(demand.of(value)));
    }
    facts.add(tables.lengthBounds(field, value));
    if (Nodes.isStatic(field)) {
      return new Axiom(List.of(), value, Terms.TRUE, Terms.and(facts), null);
    }
    if (isTotal && value.sort() == Sort.REFERENCE && isOlderThanItsRecord(field)) {
      facts.add(Terms.less(Terms.height(value), Terms.height(Vocabulary.THIS)));
    }
    return new Axiom(
        List.of(Vocabulary.THIS), value, Terms.nonNull(Vocabulary.THIS), Terms.and(facts), null);
  }

  /** If a record stores its arguments unchanged, they existed before it, so there is no cycle. */
  private boolean isOlderThanItsRecord(VariableElement field) {
    TypeElement owner = Nodes.owner(field);
    return owner.getKind() == ElementKind.RECORD
        && ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
            .anyMatch(contracts::keepsArguments);
  }
}
