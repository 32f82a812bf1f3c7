package dev.assay.lower.body;

import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import dev.assay.contract.check.ContractAnnotation;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Claim;
import dev.assay.core.Routine;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.summary.usage.Mentions;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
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
  private final List<Clause> ofLibraryState = new ArrayList<>();
  private List<Clause> ofContractAnnotation = List.of();
  private @Nullable Routine inferred;
  private @Nullable Variable kept;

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

  /** Adds that a ghost of the receiver has the value on exit that it has now. */
  public void preserve(Symbol ghost) {
    Term value = Terms.apply(ghost, body.self);
    String text = ghost.name() + " == old(" + ghost.name() + "), since no postcondition names it";
    ensures.add(new Clause(Terms.same(value, body.code.let(value)), text));
  }

  /**
   * Adds what a stub promises of state that a library's class keeps, and this class only inherits.
   * A body that calls {@code super} is trusted to leave that state to it.
   */
  public void keepLibraryState(ExecutableElement method, Tree block) {
    if (!body.checksSafety
        || body.contracts.overridden(method).isEmpty()
        || !Nodes.all(block, tree -> !Nodes.isNamed(tree, "super"))) {
      return;
    }
    for (Clause promise : body.contracts.signature(method).ensures()) {
      List<Term> parts =
          Terms.conjuncts(promise.condition()).stream().filter(this::isOfInheritedState).toList();
      if (!parts.isEmpty() && !body.contracts.bodySignature(method).ensures().contains(promise)) {
        List<Clause> clause = List.of(new Clause(Terms.and(parts), promise.text()));
        ofLibraryState.add(
            new Clause(
                body.code.fixOldValues(clause, Map.of(Vocabulary.THIS, body.self)).get(0),
                promise.text()));
      }
    }
  }

  /** Adds the clauses of the method's {@code @Contract}, on which its callers rely. */
  public void keepContractAnnotation(ExecutableElement method) {
    if (body.checksSafety) {
      ofContractAnnotation = ContractAnnotation.of(body.contracts, method);
    }
  }

  private boolean isOfInheritedState(Term promise) {
    List<Application> reads =
        Traversal.subterms(promise).stream()
            .filter(Application.class::isInstance)
            .map(Application.class::cast)
            .filter(read -> read.symbol().storage() != Symbol.Storage.NONE)
            .toList();
    boolean readsOwnValue =
        Stream.of(Domain.INTEGER, Domain.DECIMAL)
            .map(domain -> Terms.apply(Symbol.value(domain), Vocabulary.THIS))
            .anyMatch(value -> Traversal.mentions(promise, value));
    return (readsOwnValue || !reads.isEmpty())
        && reads.stream()
            .allMatch(
                read ->
                    read.arguments().equals(List.of(Vocabulary.THIS))
                        && body.vocabulary.element(read.symbol()).orElse(null)
                            instanceof ExecutableElement observer
                        && isConcreteInLibrary(
                            Nodes.owner(body.java.dispatch().implementation(observer, body.type))));
  }

  private static boolean isConcreteInLibrary(TypeElement type) {
    return Platform.isJdk(type) && !type.getModifiers().contains(Modifier.ABSTRACT);
  }

  /** Makes each returned value count toward the inferred result of a routine. */
  public void infer(Routine routine) {
    inferred = routine;
  }

  /** Makes each return assign its value to a variable. */
  public void keepResultIn(Variable variable) {
    kept = variable;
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
      } else if (body.construction != null) {
        body.construction.finish(site);
      }
      body.code.jump(label);
      return;
    }
    if (value != null) {
      body.flows.checkInside(value, type, place);
      if (kept != null) {
        body.code.emit(new Statement.Assign(kept, value.term()));
      }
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
    checkAside(ofLibraryState, "the library's contract", value, site);
    checkAside(ofContractAnnotation, "the method's @Contract", value, site);
    for (Clause clause : ensures) {
      Map<Term, Term> returned = value == null ? Map.of() : Map.of(result, value.term());
      if (value != null) {
        body.typeTests.relateTests(value, Traversal.substitute(clause.condition(), returned));
      }
      HalfSuppressions.check(
          body,
          clause.condition(),
          term -> body.locals.nulls.read(Traversal.substitute(term, returned)),
          new Claim(Key.POSTCONDITION, site, () -> wording(clause, value, place)));
    }
    body.code.assume(Terms.FALSE);
  }

  private void checkAside(List<Clause> clauses, String rule, @Nullable Value value, TreeSite site) {
    for (Clause clause : clauses) {
      Term holds =
          value == null
              ? clause.condition()
              : Traversal.substitute(clause.condition(), Map.of(result, value.term()));
      body.code.aside(
          () -> body.code.check(holds, Key.LIBRARY, site, "this exit", rule, clause.text()));
    }
  }

  /**
   * An override must prove what a stub says of its result and arguments alone. A reference or a
   * count is reported only where it cannot be right.
   */
  private void checkLibraryContract(Value value, TreeSite site) {
    if (!body.checksSafety
        || body.mode != Body.Mode.VERIFY
        || body.isInLambda
        || !(body.owner instanceof ExecutableElement method)) {
      return;
    }
    Signature inherited = body.contracts.signature(method);
    Variable returned = inherited.result().variable();
    List<Clause> promises = promises(inherited);
    promises.removeAll(promises(body.contracts.bodySignature(method)));
    boolean isTrusted =
        value.isReference() || (!promises.isEmpty() && givesCount(method, site.tree()));
    for (Clause promise : promises) {
      String contract = "the library's contract for " + Members.name(method);
      List<Term> provable = new ArrayList<>();
      for (Term part : Terms.conjuncts(promise.condition())) {
        Term holds = Traversal.substitute(part, Map.of(returned, value.term()));
        if (isTrusted && Traversal.variables(part).equals(Set.of(returned))) {
          Statement.Label here = new Statement.Label();
          body.code.emit(new Statement.Match(here));
          body.code.emit(
              new Statement.Arm(
                  here,
                  holds,
                  false,
                  Key.LIBRARY,
                  site,
                  "this value breaks " + contract + ": " + promise.text()));
        } else if (!isTrusted
            && Traversal.mentions(part, returned)
            && !Traversal.mentions(part, Vocabulary.THIS)
            && Flows.isStable(part)
            && !Traversal.any(part, each -> Terms.is(each, Op.OLD))) {
          provable.add(holds);
        }
      }
      if (!provable.isEmpty()) {
        body.code.aside(
            () ->
                body.code.check(
                    Terms.and(provable),
                    Key.LIBRARY,
                    site,
                    "this value",
                    contract,
                    promise.text()));
      }
    }
  }

  /**
   * Whether an observer such as {@code size} returns a running count, or another method's answer.
   * Its range would follow only from the shape of a data structure.
   */
  private boolean givesCount(ExecutableElement method, Tree returned) {
    return body.contracts
            .effects(method)
            .filter(bound -> Set.of(EffectKind.EXCEPTION).containsAll(bound.effects()))
            .isPresent()
        && (Nodes.bare(returned) instanceof MethodInvocationTree
            || !Nodes.all(returned, tree -> !isCounter(tree)));
  }

  /** A number that is stepped up or down, or that its class never sets. */
  private boolean isCounter(Tree tree) {
    if (!(Nodes.element(tree) instanceof VariableElement variable)
        || !variable.asType().getKind().isPrimitive()
        || Nodes.isFinal(variable)
        || !body.sources.isChecked(variable)) {
      return false;
    }
    List<Tree> writes =
        body.sources.around(variable).uses(variable).stream()
            .filter(TreePaths::isAssigned)
            .map(use -> use.getParentPath().getLeaf())
            .toList();
    return writes.isEmpty()
        ? variable.getKind().isField()
            && ((VariableTree) Objects.requireNonNull(body.sources.declaration(variable)).getLeaf())
                    .getInitializer()
                == null
        : !writes.stream().allMatch(AssignmentTree.class::isInstance);
  }

  private static List<Clause> promises(Signature signature) {
    List<Clause> promises = new ArrayList<>(signature.ensures());
    for (Refinement each : signature.result().type().refinements()) {
      promises.add(
          new Clause(
              each.of(signature.result().variable()), Wordings.naming(each.text(), "result")));
    }
    return promises;
  }

  private static Claim.Wording wording(Clause clause, @Nullable Value value, Flows.Place place) {
    String required =
        value != null && Requirement.hasText(place.site().tree())
            ? Wordings.replacing(
                clause.text(), "result", Printer.asPrimary(place.site().operandText()))
            : clause.text();
    String culprit = value == null ? "this exit" : "this return";
    return new Claim.Wording(culprit, "the postcondition", required, clause.message())
        .declaredAs(clause.text());
  }
}
