package dev.assay.lower.body;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Claim;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Members;
import dev.assay.java.TreeSite;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** How a method or lambda returns: the obligations of its result, postconditions and objects. */
public final class Exit {
  private final Body body;
  private final Statement.Label label = new Statement.Label();
  private final Variable result;
  private final TypeMirror java;
  private final RefinedType type;
  private final List<Clause> ensures = new ArrayList<>();
  private @Nullable Routine inferred;

  /** Takes the values that {@code old} names, so it must be made on entry. */
  public Exit(
      Body body, Variable result, TypeMirror java, RefinedType type, List<Clause> postconditions) {
    this.body = body;
    this.result = result;
    this.java = java;
    this.type = type;
    List<Term> conditions = body.code.fixOldValues(postconditions, Map.of());
    for (int i = 0; i < conditions.size(); i++) {
      List<Term> checked =
          Terms.conjuncts(conditions.get(i)).stream().filter(part -> !isTrusted(part)).toList();
      Clause written = postconditions.get(i);
      ensures.add(new Clause(Terms.and(checked), written.text(), written.message()));
    }
  }

  /** What a ghost's own type says of the ghost is trusted, for no code can change it. */
  private boolean isTrusted(Term part) {
    return Mentions.symbols(List.of(part)).stream()
        .filter(symbol -> symbol.storage() == Symbol.Storage.GHOST)
        .flatMap(ghost -> body.vocabulary.element(ghost).stream())
        .anyMatch(
            owner ->
                body.isInLambda || body.java.types().isSubclass(body.type, (TypeElement) owner));
  }

  /** Makes each returned value count toward the inferred result of a routine. */
  public void infer(Routine routine) {
    inferred = routine;
  }

  public RefinedType type() {
    return type;
  }

  /** Lowers the body, which returns at its end if it gets there. */
  public void around(TreeSite end, Runnable lowering) {
    body.exit = this;
    body.code.block(
        label,
        () -> {
          lowering.run();
          if (java.getKind() == TypeKind.VOID) {
            leave(null, end, end);
          } else {
            body.code.assume(Terms.FALSE);
          }
        });
  }

  /** The checks come after any finalizer, which may change the heap or return something else. */
  // [Return]  e : S,  S <: T,  invariants hold,  |- Q[e/result]  ==>  return e meets T ensures Q
  public void leave(@Nullable Value given, TreeSite source, TreeSite site) {
    Value value =
        given == null || java.getKind() == TypeKind.VOID ? null : body.flows.convert(given, java);
    Flows.Place place = new Flows.Place(Key.RETURN, source, "this value", "the result", "result");
    if (body.mode == Body.Mode.DEFINE) {
      if (value != null) {
        body.code.emit(new Statement.Assign(result, value.term()));
      }
      body.code.jump(label);
      return;
    }
    if (value != null) {
      body.flows.checkInside(value, type, place);
    }
    body.code.emit(new Statement.Jump(label, body.code.capture(() -> arrive(value, place, site))));
  }

  private void arrive(@Nullable Value value, Flows.Place place, TreeSite site) {
    if (body.construction != null) {
      body.construction.finish(site);
    }
    // First, because the pure methods in the conditions below rely on it.
    body.code.emit(Statement.Pack.atExit(site));
    if (value != null) {
      body.flows.checkOwn(value, type, place);
      checkLibraryContract(value, place.site());
      if (inferred != null) {
        body.code.emit(new Statement.Returning(inferred, value.term()));
      }
    }
    for (Clause clause : ensures) {
      Term condition =
          value == null
              ? clause.condition()
              : Traversal.substitute(clause.condition(), Map.of(result, value.term()));
      if (value != null) {
        body.typeTests.relateTests(value, condition);
      }

      Term goal = body.locals.nulls.read(condition);
      body.code.check(goal, Key.POSTCONDITION, site, () -> wording(clause, value, place));
    }
    body.code.assume(Terms.FALSE);
  }

  /** An override of a library's method is trusted to keep its stub, unless it plainly cannot. */
  private void checkLibraryContract(Value value, TreeSite site) {
    if (body.checksSafety && !body.isInLambda && body.owner instanceof ExecutableElement method) {
      Signature inherited = body.contracts.signature(method);
      Variable returned = inherited.result().variable();
      List<Clause> promises = new ArrayList<>(inherited.ensures());
      for (Refinement each : inherited.result().type().refinements()) {
        promises.add(new Clause(each.of(returned), Wordings.naming(each.text(), "result")));
      }
      for (Clause promise : promises) {
        if (inherited.isLibrary()
            && Traversal.variables(promise.condition()).equals(Set.of(returned))) {
          Statement.Label here = new Statement.Label();
          Term holds = Traversal.substitute(promise.condition(), Map.of(returned, value.term()));
          String contract = Members.name(method) + ": " + promise.text();
          String headline = "this value breaks the library's contract for " + contract;
          body.code.emit(new Statement.Match(here));
          body.code.emit(new Statement.Arm(here, holds, Key.LIBRARY, site, headline));
        }
      }
    }
  }

  private static Claim.Wording wording(Clause clause, @Nullable Value value, Flows.Place place) {
    boolean namesResult = value != null && clause.text().contains("result");
    String required =
        clause.text() + (namesResult ? ", where result is " + place.site().text() : "");
    String culprit = value == null ? "this exit" : "this return";
    return new Claim.Wording(culprit, "the postcondition", required, clause.message());
  }
}
