package dev.assay.lower;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Signature;
import dev.assay.core.Axiom;
import dev.assay.core.Definition;
import dev.assay.java.JavaTypes;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Environment;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Routines;
import dev.assay.lower.object.PureDispatch;
import dev.assay.summary.graph.CallGraph;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import org.jspecify.annotations.Nullable;

/** What a call to a pure method means in a predicate: its contract, and its body if it ends. */
record MethodAxioms(
    Contracts contracts,
    JavaTypes types,
    CallGraph callGraph,
    Routines routines,
    PureDispatch dispatch,
    Environment environment) {
  /** None for a method that may call the one being verified: the proof would be circular. */
  @Nullable Axiom of(ExecutableElement method, Element verified) {
    Signature signature = contracts.signature(method);
    boolean ends = mayUnfold(method, verified) || isCharacterCount(method);
    Definition definition =
        ends && dispatch.isFixed(method)
            ? dispatch.unfoldable(method)
            : isCircular(method, verified)
                ? null
                : dispatch.byClass(method, verified, each -> mayUnfold(each, verified));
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
          contracts.vocabulary().typeTest(types.platform("java.lang.String").asType());
      Term length = Terms.make(Op.TEXT_LENGTH, Terms.text(Vocabulary.THIS));
      facts.add(Terms.implies(Terms.apply(isString, Vocabulary.THIS), Terms.same(result, length)));
    }
    if (signature.isLibrary()) {
      // A stub says that an argument is not null because the call throws if it is.
      List<Term> said = Terms.conjuncts(Terms.and(facts));
      signature.parameters().stream()
          .map(Signature.Slot::variable)
          .filter(parameter -> parameter.sort() == Sort.REFERENCE)
          .map(Terms::nonNull)
          .filter(said::contains)
          .forEach(guards::add);
    }
    Term promised = ends ? Terms.and(facts) : Terms.TRUE;
    return new Axiom(
        routines.of(method).parameters(), result, Terms.and(guards), promised, definition);
  }

  private boolean isCircular(ExecutableElement method, Element verified) {
    return !Platform.isJdk(method)
        && verified instanceof ExecutableElement own
        && (method.equals(own) || callGraph.reaches(method, own));
  }

  private boolean mayUnfold(ExecutableElement method, Element verified) {
    return !isCircular(method, verified)
        && (contracts.signature(method).isTotal()
            || (!Platform.isJdk(method)
                && dispatch.isFixed(method)
                && (contracts.storedDefinition(method).isPresent()
                    || environment.whyNotTotal(method).isEmpty())));
  }

  private static boolean isCharacterCount(ExecutableElement method) {
    return method.getSimpleName().contentEquals("length")
        && Nodes.owner(method).getQualifiedName().contentEquals("java.lang.CharSequence");
  }
}
