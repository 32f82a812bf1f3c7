package dev.assay.lower;

import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Axiom;
import dev.assay.core.ClassRules;
import dev.assay.core.Definition;
import dev.assay.core.Heights;
import dev.assay.core.Theory;
import dev.assay.java.Nodes;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Shapes;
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
  private final Lowering world;
  private final Element verified;
  private final boolean isTotal;
  private final Map<Symbol, Optional<Axiom>> meanings = new HashMap<>();

  ClassTheory(Lowering world, Element verified, boolean isTotal) {
    this.world = world;
    this.verified = verified;
    this.isTotal = isTotal;
  }

  @Override
  public @Nullable Axiom meaning(Symbol symbol) {
    Optional<Axiom> known = meanings.get(symbol);
    if (known == null) {
      Element element = world.vocabulary.element(symbol).orElse(null);
      known =
          Optional.ofNullable(
                  element instanceof VariableElement field
                      ? ofField(field, symbol)
                      : element instanceof ExecutableElement method ? ofMethod(method) : null)
              .filter(
                  meaning -> meaning.definition() != null || !meaning.facts().equals(Terms.TRUE));
      meanings.put(symbol, known);
    }
    return known.orElse(null);
  }

  @Override
  public Symbol sharpen(Symbol symbol) {
    if (symbol.storage() == Symbol.Storage.MODEL && symbol.key().startsWith("java.lang.Object.")) {
      // Any class may compute its hash code from any of its fields.
      return symbol.stored(Symbol.Storage.DERIVED);
    }
    if (symbol.storage() == Symbol.Storage.DERIVED
        && world.vocabulary.element(symbol).orElse(null) instanceof ExecutableElement method
        && !Nodes.isPlatform(method)) {
      if (!world.effects.isDeterministic(method)) {
        return symbol.stored(Symbol.Storage.VOLATILE);
      } else if (!Nodes.isOverridable(method) && !world.effects.readsMutableState(method)) {
        return symbol.stored(Symbol.Storage.NONE);
      }
    }
    return symbol;
  }

  @Override
  public @Nullable ClassRules rules(Symbol symbol) {
    if (!(world.vocabulary.element(symbol).orElse(null) instanceof VariableElement field)) {
      return null;
    }
    return world.rulebook.rules(Nodes.owner(field), Nodes.isStatic(field), verified);
  }

  private Axiom ofField(VariableElement field, Symbol symbol) {
    Variable value = IrBuilder.temporary(symbol.domain());
    List<Term> facts = new ArrayList<>();
    for (Refinement refinement : world.contracts.fieldType(field).refinements()) {
      if (!ClassInvariants.isInvariant(field, refinement)
          && Flows.isStable(refinement.condition())) {
        facts.add(refinement.of(value));
      }
    }
    facts.add(world.tables.lengthBounds(field, value));
    if (Nodes.isStatic(field)) {
      return new Axiom(List.of(), value, Terms.TRUE, Terms.and(facts), null);
    }
    if (isTotal && value.sort() == Sort.REFERENCE && isOlderThanItsRecord(field)) {
      facts.add(Terms.less(Heights.of(value), Heights.of(Vocabulary.THIS)));
    }
    return new Axiom(
        List.of(Vocabulary.THIS), value, Terms.nonNull(Vocabulary.THIS), Terms.and(facts), null);
  }

  /** A constructor that stores its arguments as they came cannot tie a knot. */
  private boolean isOlderThanItsRecord(VariableElement field) {
    TypeElement owner = Nodes.owner(field);
    return owner.getKind() == ElementKind.RECORD
        && ElementFilter.constructorsIn(owner.getEnclosedElements()).stream()
            .anyMatch(world.contracts::keepsArguments);
  }

  /** A method may not lean on itself: its contract and its end are what is being proved. */
  private @Nullable Axiom ofMethod(ExecutableElement method) {
    Signature signature = world.contracts.signature(method);
    boolean ends = mayUnfold(method) || isCharacterCount(method);
    Definition definition =
        ends && world.dispatch.isFixed(method)
            ? world.definitions.unfoldable(method)
            : isCircular(method) ? null : world.dispatch.byClass(method, verified, this::mayUnfold);
    if ((!ends && definition == null) || !signature.implicits().isEmpty()) {
      return null;
    }
    List<Term> guards = new ArrayList<>();
    if (!Nodes.isStatic(method)) {
      guards.add(Terms.nonNull(Vocabulary.THIS));
    }
    signature
        .parameters()
        .forEach(slot -> guards.add(Shapes.holds(slot.type().refinements(), slot.variable())));
    signature.requires().forEach(guard -> guards.add(guard.condition()));
    if (signature.parameters().stream().anyMatch(slot -> slot.type().hasRefinedParts())) {
      return null;
    }
    Variable result = signature.result().variable();
    List<Term> facts =
        new ArrayList<>(List.of(Shapes.holds(signature.result().type().refinements(), result)));
    signature.ensures().forEach(each -> facts.add(IrBuilder.withoutOld(each.condition())));
    if (isCharacterCount(method)) {
      Symbol isString =
          world.vocabulary.typeTest(world.members.platform("java.lang.String").asType());
      Term length = Terms.make(Op.TEXT_LENGTH, Terms.text(Vocabulary.THIS));
      facts.add(Terms.implies(Terms.apply(isString, Vocabulary.THIS), Terms.same(result, length)));
    }
    return new Axiom(
        world.routine(method).parameters(),
        result,
        Terms.and(guards),
        ends ? Terms.and(facts) : Terms.TRUE,
        definition);
  }

  private boolean isCircular(ExecutableElement method) {
    return !Nodes.isPlatform(method)
        && verified instanceof ExecutableElement own
        && (method.equals(own) || world.calls.reaches(method, own));
  }

  private boolean mayUnfold(ExecutableElement method) {
    return !isCircular(method)
        && (world.contracts.signature(method).isTotal()
            || (!Nodes.isPlatform(method)
                && world.dispatch.isFixed(method)
                && (world.contracts.storedDefinition(method).isPresent()
                    || world.environment.whyNotTotal(method).isEmpty())));
  }

  private static boolean isCharacterCount(ExecutableElement method) {
    return method.getSimpleName().contentEquals("length")
        && Nodes.owner(method).getQualifiedName().contentEquals("java.lang.CharSequence");
  }
}
