package dev.assay.lower.object;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.finding.Key;
import dev.assay.java.DisplayNames;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Value;
import dev.assay.lower.body.Wordings;
import dev.assay.typesystem.Implication;
import dev.assay.typesystem.Shapes;
import dev.assay.typesystem.Subtyping;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** An override asks no more, and promises no less, than what it overrides. */
record OverrideRules(Body body, PureDispatch dispatch, TreeSite type) {

  void lower() {
    for (Tree member : ((ClassTree) type.tree()).getMembers()) {
      if (member instanceof MethodTree tree) {
        ExecutableElement method = Nodes.method(tree);
        body.contracts
            .overridden(method)
            .forEach(other -> compare(method, other, type.at(tree), false));
      }
    }
    for (ExecutableElement method : ElementFilter.methodsIn(body.type.getEnclosedElements())) {
      // A record's implicit methods have no body in which to check what they inherit.
      if (body.type.getKind() == ElementKind.RECORD && body.sources.declaration(method) == null) {
        body.contracts.overridden(method).stream()
            .filter(other -> !Platform.isJdk(other) || hasRefinedArguments(other))
            .forEach(other -> compare(method, other, type, true));
      }
    }
    body.contracts.supertypes(body.type).forEach(each -> agree(each, each));
    TypeElement superclass = Nodes.classOf(body.type.getSuperclass());
    if (superclass != null && !Nodes.isObject(superclass)) {
      body.type.getInterfaces().forEach(each -> inherited(superclass, Nodes.classOf(each)));
    }
  }

  /**
   * A method of the superclass may come to implement one of an interface that it never heard of.
   */
  private void inherited(TypeElement superclass, @Nullable TypeElement implemented) {
    if (implemented == null) {
      return;
    }
    for (ExecutableElement wanted : ElementFilter.methodsIn(implemented.getEnclosedElements())) {
      ExecutableElement method = body.java.dispatch().implementation(wanted, body.type);
      if (!Nodes.owner(method).equals(body.type)
          && !Nodes.owner(method).getKind().isInterface()
          && !body.java.types().isSubclass(Nodes.owner(method), implemented)) {
        compare(method, wanted, type, true);
      }
    }
    implemented.getInterfaces().forEach(each -> inherited(superclass, Nodes.classOf(each)));
  }

  // [Override]  S <: S',  P |- P',  T' <: T,  Q' |- Q
  //             ==>  T' m(S' x) requires P' ensures Q' overrides T m(S x) requires P ensures Q
  private void compare(
      ExecutableElement method, ExecutableElement other, TreeSite site, boolean isInherited) {
    if (body.contracts.standsForOverrides(other) && GeneratedCode.isInserted(site.tree())) {
      return;
    }
    boolean isImplicit = isInherited && Nodes.owner(method).equals(body.type);
    Signature own =
        !isInherited
            ? body.contracts.bodySignature(method)
            : isImplicit ? body.contracts.declared(method) : body.contracts.signature(method);
    Signature base = body.contracts.signature(other);
    String culprit =
        (isImplicit ? "the implicit " : isInherited ? "the inherited " : "this override of ")
            + Members.name(method);
    String rule = "the contract in " + Nodes.owner(other).getSimpleName();
    if (!Platform.isJdk(other) && !isInherited && isFixedGetter(other)) {
      body.code.refuse(
          Key.OVERRIDE, site, culprit, rule, "that its own body runs, on which predicates rely");
    }
    if (isInherited && base.isTotal() && !base.isLibrary() && !own.isTotal()) {
      body.environment
          .whyNotTotal(method)
          .map(why -> "that it is total, but " + why)
          .ifPresent(why -> body.code.refuse(Key.OVERRIDE, site, culprit, rule, why));
    }
    boolean promises = isInherited && !base.isLibrary();

    if (!isInherited
        && own.requires().isEmpty()
        && !body.subtyping.isRefined(own)
        && !body.subtyping.isRefined(base)) {
      return;
    }
    body.code.aside(
        () ->
            new Comparison(own, base, site, culprit, rule)
                .run(promises, promises || (isInherited && hasRefinedArguments(other))));
  }

  /** A class's inherited code was checked for one view of a generic ancestor, so all must agree. */
  private void agree(RefinedType direct, RefinedType ancestor) {
    RefinedType self = Shapes.plain(body.type.asType());
    TypeElement element = Nodes.classOf(ancestor.java());
    if (element == null || !body.shapes.carries(self)) {
      return;
    }
    RefinedType inherited = body.shapes.asSuper(direct, element);
    RefinedType own = body.shapes.asSuper(self, element);
    if (inherited != null && own != null && hasCode(direct)) {
      String culprit = "the inherited " + DisplayNames.generic(direct.java());
      String name = body.type.getSimpleName().toString();
      Flows.Place place = new Flows.Place(Key.OVERRIDE, type, culprit, name);
      body.flows.checkInside(Value.of(body.self, inherited.java(), inherited, 0), own, place);
    }
    body.contracts.supertypes(element).forEach(each -> agree(direct, each));
  }

  private static boolean hasCode(RefinedType supertype) {
    TypeElement element = Nodes.classOf(supertype.java());
    return element != null
        && (element.getKind().isClass()
            || (!Platform.isJdk(element)
                && ElementFilter.methodsIn(element.getEnclosedElements()).stream()
                    .anyMatch(ExecutableElement::isDefault)));
  }

  private boolean isFixedGetter(ExecutableElement method) {
    return dispatch.isPinned(method)
        || (method.getParameters().isEmpty()
            && body.vocabulary.intrinsic(method, List.of(Vocabulary.THIS)).isPresent());
  }

  /** Whether this class may give refined arguments to the generic class that declares a method. */
  private boolean hasRefinedArguments(ExecutableElement method) {
    return !Nodes.owner(method).getTypeParameters().isEmpty()
        && body.shapes.carries(Shapes.plain(body.type.asType()));
  }

  /** Calls the override as a caller of the overridden method may. */
  private final class Comparison {
    private final Signature own;
    private final Signature base;
    private final TreeSite site;
    private final String culprit;
    private final String rule;
    private final Map<Term, Term> values = new HashMap<>(Map.of(Vocabulary.THIS, body.self));

    Comparison(
        Signature overrider, Signature overridden, TreeSite site, String culprit, String rule) {
      this.site = site;
      this.culprit = culprit;
      this.rule = rule;
      for (int i = 0; i < overrider.parameters().size(); i++) {
        share(overrider.parameters().get(i).variable(), overridden.parameters().get(i).variable());
      }
      for (int i = 0;
          i < Math.min(overrider.implicits().size(), overridden.implicits().size());
          i++) {
        share(overrider.implicits().get(i), overridden.implicits().get(i));
      }
      share(overrider.result().variable(), overridden.result().variable());
      this.own =
          body.subtyping.asMemberOf(
              body.type, overrider.withTypes(each -> each.type().substitute(values)));
      this.base =
          body.subtyping.asMemberOf(
              body.type, overridden.withTypes(each -> each.type().substitute(values)));
    }

    /**
     * A method with a body of its own proves there what it inherits, so only others are asked for
     * it.
     */
    void run(boolean checksPostconditions, boolean checksResult) {
      IrBuilder code = body.code;
      Subtyping.Overriding needed = body.subtyping.override(site, own, base);
      code.assume(Terms.nonNull(body.self));
      code.assume(body.contracts.inheritedLength(body.type.asType(), body.self));
      base.parameters().forEach(slot -> body.flows.assumeType(value(slot.variable()), slot.type()));
      base.requires().forEach(guard -> code.assume(value(guard.condition())));
      for (int i = 0; i < needed.parameters().size(); i++) {
        check(needed.parameters().get(i), own.parameters().get(i).variable(), true, own);
      }
      own.requires().forEach(guard -> require(value(guard.condition()), guard.text(), own));
      List<Term> given = code.fixOldValues(own.ensures(), values);
      List<Term> wanted = code.fixOldValues(base.ensures(), values);
      code.havoc(Frame.EVERYTHING);
      given.forEach(code::assume);
      if (site.equals(type) && own.parameters().isEmpty() && !Platform.isJdk(own.method())) {
        body.vocabulary
            .intrinsic(own.method(), List.of(body.self))
            .ifPresent(field -> code.assume(Terms.same(value(own.result().variable()), field)));
      }
      body.flows.assumeType(value(own.result().variable()), own.result().type());
      check(needed.result(), base.result().variable(), checksResult, base);
      for (int i = 0; i < wanted.size() && checksPostconditions; i++) {
        require(wanted.get(i), base.ensures().get(i).text(), base);
      }
      body.flows.check(
          needed.bounds(), new Flows.Place(Key.OVERRIDE, site, culprit, "its type parameter"));
    }

    private void share(Variable one, Variable other) {
      Variable any = one.copy();
      body.code.emit(new Statement.Choose(any, null));
      values.put(one, any);
      values.put(other, any);
    }

    private void check(
        List<Implication> implications, Variable slot, boolean checksValue, Signature author) {
      Map<Boolean, List<Implication>> isOfValue =
          implications.stream()
              .collect(Collectors.partitioningBy(each -> each.role() == Implication.Role.VALUE));
      body.flows.check(
          isOfValue.getOrDefault(false, List.of()),
          new Flows.Place(Key.OVERRIDE, site, culprit, slot.name()));
      for (Implication each : isOfValue.getOrDefault(true, List.of())) {
        if (checksValue) {
          require(
              each.conclusion().of(value(slot)),
              Wordings.naming(each.conclusion().text(), slot.name()),
              author);
        }
      }
    }

    /** What only a stub asks for is a matter of safety, as it is at a call. */
    private void require(Term condition, String text, Signature author) {
      boolean isStubs = author.isLibrary() && !hasRefinedArguments(author.method());
      body.code.check(condition, isStubs ? Key.LIBRARY : Key.OVERRIDE, site, culprit, rule, text);
    }

    private Term value(Term term) {
      return Traversal.substitute(term, values);
    }
  }
}
