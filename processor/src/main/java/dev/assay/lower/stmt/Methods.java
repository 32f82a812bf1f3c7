package dev.assay.lower.stmt;

import com.sun.source.tree.MethodTree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Exit;
import dev.assay.lower.body.GhostChanges;
import dev.assay.lower.body.NullLengths;
import dev.assay.lower.body.Probes;
import dev.assay.lower.body.Routines;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Initialisation;
import dev.assay.lower.object.PureDispatch;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** Lowers one method or constructor: what it may assume on entry, its body, and its exits. */
public record Methods(
    Body body,
    LocalDeclarations declarations,
    Initialisation initialisation,
    PureDispatch dispatch,
    Routines routines) {

  // [Method]  under x : S and P the body meets [Return] for T and Q
  //           ==>  T m(S x) requires P ensures Q ok
  void lower(TreeSite site) {
    ExecutableElement method = Nodes.method(site.tree());
    Signature signature = body.contracts.bodySignature(method);
    body.isTotal =
        body.mode == Body.Mode.CLASSIFY || (body.mode == Body.Mode.VERIFY && signature.isTotal());
    body.checksSafety |= body.isTotal;
    if (Nodes.isConstructor(method)) {
      initialisation.beginConstructor(site);
    } else if (!Nodes.isStatic(method)) {
      body.code.assume(Terms.nonNull(body.self));
      body.code.assume(dispatch.classOf(Value.of(body.self, body.type.asType())));
      if (body.mode != Body.Mode.DEFINE) {
        body.code.assume(body.contracts.inheritedLength(body.type.asType(), body.self));
      }
    }
    assumeEntry(method, signature);
    for (int i = 0; i < signature.parameters().size(); i++) {
      TreeSite parameter = site.at(((MethodTree) site.tree()).getParameters().get(i));
      Probes.mark(body, parameter, signature.parameters().get(i).variable());
    }
    Map<Term, Term> onSelf = Map.of(Vocabulary.THIS, body.self);
    List<Clause> written = body.mode == Body.Mode.DEFINE ? List.of() : signature.ensures();
    List<Clause> ensures = written.stream().map(each -> each.substitute(onSelf)).toList();
    Signature.Slot result = signature.result();
    TreeSite block = site.at(((MethodTree) site.tree()).getBody());
    Exit exit =
        new Exit(
            body, result.variable(), method.getReturnType(), body.onSelf(result.type()), ensures);
    if (body.mode != Body.Mode.DEFINE && routines.hasInferredResult(method, method)) {
      exit.infer(routines.of(method));
    }
    if (body.mode == Body.Mode.VERIFY) {
      new GhostChanges(body).toProvePreserved(method).forEach(exit::preserve);
      exit.keepLibraryState(method, block.tree());
      exit.keepContractAnnotation(method);
    }
    exit.around(site, () -> body.statements.lower(block));
  }

  private void assumeEntry(ExecutableElement method, Signature signature) {
    for (int i = 0; i < signature.parameters().size(); i++) {
      Signature.Slot slot = signature.parameters().get(i);
      RefinedType type = body.onSelf(slot.type());
      if (body.mode != Body.Mode.DEFINE) {
        body.code.asBounds(() -> body.flows.assumeType(slot.variable(), type));
        if (!type.refinements().isEmpty()) {
          Value value = Value.of(slot.variable(), type.java());
          body.typeTests.relateTests(value, Shapes.holds(type.refinements(), slot.variable()));
        }
      }
      declarations.parameter(method.getParameters().get(i), slot.variable(), type);
    }
    if (body.mode != Body.Mode.DEFINE) {
      for (Clause guard : signature.requires()) {
        body.code.asBounds(() -> body.code.assume(body.onSelf(guard.condition())));
      }
    }
    if (body.mode == Body.Mode.VERIFY) {
      signature.requires().forEach(guard -> assumeDelegation(guard.condition()));
    }
    if (body.mode == Body.Mode.VERIFY
        && body.environment.checksSafetyEverywhere()
        && !body.isTotal) {
      assumeLibraryGuards(method);
    }
  }

  /**
   * A guard's {@code size()} is this class's, so it has that method's postcondition {@code result
   * == other.size()}. Only a definition that some value always meets counts, for that needs no
   * proof that is free of recursion.
   */
  private void assumeDelegation(Term guard) {
    for (Term part : Traversal.subterms(guard)) {
      if (part instanceof Application call
          && call.arguments().equals(List.of(Vocabulary.THIS))
          && body.vocabulary.element(call.symbol()).orElse(null) instanceof ExecutableElement root
          && body.contracts.signature(root).isTotal()) {
        Signature own =
            body.contracts.bodySignature(body.java.dispatch().implementation(root, body.type));
        Variable result = own.result().variable();
        own.ensures().stream()
            .map(Clause::condition)
            .filter(each -> own.requires().isEmpty() && defines(each, result))
            .findFirst()
            .map(each -> Traversal.substitute(each, Map.of(result, call)))
            .ifPresent(each -> body.code.assume(body.onSelf(each)));
      }
    }
  }

  /** Whether a postcondition is {@code result == e} or {@code !result || e}. */
  private boolean defines(Term postcondition, Variable result) {
    boolean isEquation = Terms.is(postcondition, Op.SAME);
    List<Term> rest = new ArrayList<>(postcondition.arguments());
    return (isEquation
            ? rest.remove(result)
            : Terms.is(postcondition, Op.OR)
                && result.sort() == Sort.BOOLEAN
                && rest.remove(Terms.not(result)))
        && !Traversal.any(postcondition, part -> Terms.is(part, Op.OLD))
        && rest.stream().allMatch(each -> !Traversal.mentions(each, result) && hasFixedPoint(each));
  }

  /** Whether a definition is monotone in the calls that could be on this object itself. */
  private boolean hasFixedPoint(Term value) {
    if (!Traversal.any(value, this::mayBeOwnCall)) {
      return true;
    }
    List<Term> parts = value.arguments();
    if (Terms.is(value, Op.AND) || Terms.is(value, Op.OR) || Terms.is(value, Op.IF)) {
      return parts.stream().allMatch(this::hasFixedPoint)
          && !(Terms.is(value, Op.IF) && Traversal.any(parts.get(0), this::mayBeOwnCall));
    }
    return parts.stream().noneMatch(part -> Traversal.any(part, this::mayBeOwnCall));
  }

  private boolean mayBeOwnCall(Term term) {
    return term instanceof Application call
        && body.vocabulary.element(call.symbol()).orElse(null) instanceof ExecutableElement method
        && body.java.types().isSubclass(body.type, Nodes.owner(method));
  }

  /**
   * Every call to an override is checked against the stub's guards. Those on the receiver's state
   * are left out, for a library may probe that state by calling and catching.
   */
  private void assumeLibraryGuards(ExecutableElement method) {
    Contracts contracts = body.contracts;
    Signature inherited = contracts.signature(method);
    List<ExecutableElement> overridden = contracts.overridden(method);
    if (!inherited.isLibrary()
        || !overridden.stream()
            .allMatch(each -> guards(contracts.signature(each)).equals(guards(inherited)))) {
      return;
    }
    List<Term> parameters =
        inherited.parameters().stream().<Term>map(Signature.Slot::variable).toList();
    for (Clause guard : inherited.requires()) {
      if (!Traversal.mentions(guard.condition(), Vocabulary.THIS)) {
        body.code.assume(NullLengths.unlessNull(guard.condition(), parameters));
      }
    }
  }

  private static List<String> guards(Signature signature) {
    return signature.requires().stream().map(Clause::text).toList();
  }
}
