package dev.assay.lower;

import com.sun.source.tree.MethodTree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Map;
import javax.lang.model.element.ExecutableElement;

/** Lowers one method or constructor: what it may assume on entry, its body, and its exits. */
final class Methods {
  private final Body body;
  private final TreeSite site;
  private final ExecutableElement method;
  private final Signature signature;

  Methods(Body body, TreeSite site) {
    this.body = body;
    this.site = site;
    this.method = Nodes.method(site.tree());
    this.signature = body.world.contracts.bodySignature(method);
  }

  void lower() {
    body.isTotal =
        body.purpose == LoweringMode.CLASSIFY
            || (body.purpose == LoweringMode.VERIFY && signature.isTotal());
    body.checksSafety |= body.isTotal;
    if (Nodes.isConstructor(method)) {
      body.initialisation = Initialisation.ofObject(body, site);
    } else if (!Nodes.isStatic(method)) {
      body.code.assume(Terms.nonNull(body.self));
      body.code.assume(body.world.dispatch.classOf(Value.of(body.self, body.type.asType())));
    }
    assumeEntry();
    List<Clause> ensures =
        body.purpose == LoweringMode.DEFINE
            ? List.of()
            : signature.ensures().stream()
                .map(each -> each.substitute(Map.of(Vocabulary.THIS, body.self)))
                .toList();
    Signature.Slot result = signature.result();
    TreeSite block = site.at(((MethodTree) site.tree()).getBody());
    new Exit(body, result.variable(), method.getReturnType(), body.onSelf(result.type()), ensures)
        .around(site, () -> body.steps.lower(block));
  }

  private void assumeEntry() {
    LocalDeclarations declarations = new LocalDeclarations(body);
    for (int i = 0; i < signature.parameters().size(); i++) {
      Signature.Slot slot = signature.parameters().get(i);
      RefinedType type = body.onSelf(slot.type());
      if (body.purpose != LoweringMode.DEFINE) {
        body.flows.assumeType(slot.variable(), type);
        if (!type.refinements().isEmpty()) {
          Value value = Value.of(slot.variable(), type.java());
          body.patterns.relateTests(value, Shapes.holds(type.refinements(), slot.variable()));
        }
      }
      declarations.parameter(method.getParameters().get(i), slot.variable(), type);
    }
    if (body.purpose != LoweringMode.DEFINE) {
      signature.requires().forEach(guard -> body.code.assume(body.onSelf(guard.condition())));
    }
    if (body.purpose == LoweringMode.VERIFY
        && body.world.environment.checksSafetyEverywhere()
        && !body.isTotal) {
      assumeLibraryGuards();
    }
  }

  /**
   * Every call to an override is checked against the stub's guards. Those on the receiver's state
   * are left out, for a library may probe that state by calling and catching.
   */
  private void assumeLibraryGuards() {
    Contracts contracts = body.world.contracts;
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
        body.code.assume(Arguments.unlessNull(guard.condition(), parameters));
      }
    }
  }

  private static List<String> guards(Signature signature) {
    return signature.requires().stream().map(Clause::text).toList();
  }
}
