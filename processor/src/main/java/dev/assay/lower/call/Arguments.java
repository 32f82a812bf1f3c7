package dev.assay.lower.call;

import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.tools.javac.tree.JCTree.JCMemberReference;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.core.Claim;
import dev.assay.finding.Headline;
import dev.assay.finding.Key;
import dev.assay.java.Members;
import dev.assay.java.Nodes;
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
import dev.assay.lower.body.Body;
import dev.assay.lower.body.ExpectedFailures;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.HalfSuppressions;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.NullLengths;
import dev.assay.lower.body.Requirement;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.NewArrays;
import dev.assay.summary.model.Footprint;
import dev.assay.summary.usage.Mentions;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Instantiation;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** The arguments of one call: their evaluation, and their obligations. */
final class Arguments {
  private static final int LONGEST_QUOTED_GUARD = 40;

  private final Invocation call;
  private final Body body;
  private final Signature signature;
  private final Generics generics;

  /** The values of the signature's variables. */
  final Map<Term, Term> values = new HashMap<>();

  /** One for each argument as written. */
  final List<Value> written = new ArrayList<>();

  /** One for each parameter. */
  final List<Value> actuals = new ArrayList<>();

  /** The guards that are not obligations here. The callee's promises depend on them. */
  private final List<Term> unchecked = new ArrayList<>();

  private final Implicits implicits;

  /** What is known of the results of each lambda or method reference, by its position. */
  final Map<Integer, RefinedType> produced = new HashMap<>();

  Arguments(Invocation call) {
    this.call = call;
    this.body = call.body;
    this.signature = call.signature;
    this.generics = new Generics(call);
    this.implicits = new Implicits(call, this);
  }

  /** Lambdas are left for {@link #check}: making one has no effect, and its type needs the rest. */
  void evaluate() {
    if (call.receiver != null) {
      values.put(Vocabulary.THIS, call.receiver.term());
      body.code.assume(call.services.dispatch().classOf(call.receiver));
      if (body.construction == null && body.mode != Body.Mode.DEFINE) {
        body.code.assume(
            body.contracts.inheritedLength(call.receiver.java(), call.receiver.term()));
      }
      if (Nodes.isString(call.receiver.java())
          && Mentions.symbols(signature).stream()
              .anyMatch(each -> each.storage() == Symbol.Storage.MODEL)) {
        // The contract is inherited from CharSequence, and speaks of its length.
        body.flows.convert(
            call.receiver, body.java.types().platform("java.lang.CharSequence").asType());
      }
    }
    for (int i = 0; i < call.arguments.size(); i++) {
      Invocation.Argument argument = call.arguments.get(i);
      TypeMirror java = formal(i).java();
      Value value = argument.value();
      if (argument.isFunction()) {
        generics.expectFunction(java);
        value = Value.of(body.code.chooseObject(), Nodes.type(argument.site().tree()));
      } else {
        if (value == null) {
          value = body.expressions.lower(argument.site(), generics.guide(known(formal(i))));
        }
        value = convert(value, java);
        generics.learnFrom(java, value.readOnlyTo(readOnlyLevels(i, value)));
      }
      written.add(value);
      if (!isInPack(i)) {
        actuals.add(value);
        values.put(parameter(i), value.term());
      }
    }
    if (call.isPacked) {
      pack();
    }
    generics.finish();
  }

  /** An index for a string is one for it as a {@code CharSequence}, even if the string is null. */
  private void keepLengthOfNull(Term string, TypeMirror formal) {
    TypeElement sequence = body.java.types().platform("java.lang.CharSequence");
    if (!sequence.equals(body.java.types().erasedClass(formal).orElse(null))) {
      return;
    }
    for (ExecutableElement method :
        ElementFilter.methodsIn(body.java.members().declared(sequence, "length"))) {
      if (body.vocabulary.call(method, List.of(string)) instanceof Application length
          && Mentions.symbols(signature).contains(length.symbol())) {
        Term own = Terms.make(Op.TEXT_LENGTH, Terms.text(string));
        body.code.assume(Terms.or(Terms.nonNull(string), Terms.same(length, own)));
      }
    }
  }

  /**
   * A collection looks a key up by its value, so equal boxes count as one, as they do in
   * predicates.
   */
  private Value convert(Value given, TypeMirror java) {
    Value value = body.flows.convert(given, java);
    if (Nodes.isString(given.java()) && body.mode != Body.Mode.DEFINE) {
      keepLengthOfNull(value.term(), java);
    }
    if (!given.isReference()
        && value.isReference()
        && body.contracts.containers().comparesByEquals(call.method)
        && call.isFunction()
        && call.receiver != null
        && Nodes.className(java).equals("java.lang.Object")) {
      Term key =
          body.vocabulary.call(body.java.members().valueOf(given.java()), List.of(given.term()));
      body.code.assume(Terms.same(value.term(), key));
    }
    return value;
  }

  private void pack() {
    Signature.Slot last = signature.parameters().get(actuals.size());
    List<Value> elements =
        written.subList(actuals.size(), written.size()).stream()
            .map(each -> Value.of(each.term(), each.java()))
            .toList();
    Value array = new NewArrays(body).of(elements, (ArrayType) last.type().java(), call.site);
    actuals.add(array);
    values.put(last.variable(), array.term());
  }

  private boolean isInPack(int index) {
    return call.isPacked && index >= signature.parameters().size() - 1;
  }

  private Variable parameter(int position) {
    return signature.parameters().get(position).variable();
  }

  private int position(int index) {
    return Math.min(index, signature.parameters().size() - 1);
  }

  /** The declared type that an argument as written must have. */
  private RefinedType formal(int index) {
    RefinedType declared = signature.parameters().get(position(index)).type();
    return isInPack(index) ? Shapes.parts(declared).get(0) : declared;
  }

  /** The type, if all that it depends on has been evaluated. */
  private RefinedType known(RefinedType type) {
    return !type.isRefined() || values.keySet().containsAll(Flows.variablesInside(type))
        ? type.substitute(values)
        : Shapes.plain(type.java());
  }

  private int readOnlyLevels(int index, Value value) {
    if (!value.type().hasRefinedParts()
        && !body.shapes.carries(value.type())
        && !formal(index).hasRefinedParts()) {
      return 0;
    }
    return Math.max(
        0,
        call.services.writes().level(call.method, position(index), body.type)
            - (isInPack(index) ? 2 : 1));
  }

  /** Emits the obligations, and gives the condition under which the callee's promises hold. */
  Term check() {

    implicits.solve();
    for (int i = 0; i < written.size(); i++) {
      checkArgument(i);
    }
    if (call.isPacked) {
      int last = actuals.size() - 1;
      checkDeclared(
          actuals.get(last), signature.parameters().get(last).type(), place(last, call.site));
    }
    generics.checkBounds();
    for (Clause guard : signature.requires()) {
      Term condition = guard(guard.condition());
      if (isLeftUnchecked()) {
        unchecked.add(condition);
      } else {
        operandValues().forEach(value -> body.typeTests.relateTests(value, condition));
        body.code.mayThrow(call.site);
        Key key = signature.isLibrary() ? Key.LIBRARY : implicits.keyFor(guard);
        if (signature.isLibrary() || isObligation(guard, condition)) {
          HalfSuppressions.check(
              body,
              guard.condition(),
              this::guard,
              new Claim(key, call.site, () -> wording(guard)));
        }
      }
    }
    Term isGuarded = call.isTrusted ? Terms.TRUE : body.code.let(Terms.and(unchecked));
    body.code.mayFaultUnless(isGuarded, call.site);
    return isGuarded;
  }

  /** To the type system, a guard refines the last parameter that it names, or else the call. */
  private boolean isObligation(Clause guard, Term condition) {
    int last = Math.min(actuals.size(), call.arguments.size()) - 1;
    while (last >= 0 && !Traversal.mentions(guard.condition(), parameter(last))) {
      last--;
    }
    Variable any = IrBuilder.temporary(Domain.REFERENCE);
    Refinement refinement = new Refinement(any, condition, guard.text(), guard.message());
    TreeSite site = last < 0 ? call.site : call.arguments.get(last).site();
    TypeMirror java = last < 0 ? call.resultType : actuals.get(last).java();
    return !body.subtyping.value(site, java, List.of(refinement)).isEmpty();
  }

  /** A condition on the parameters, as it is asked of the arguments. */
  private Term guard(Term declared) {
    List<Variable> parameters =
        signature.parameters().stream().map(Signature.Slot::variable).toList();
    return signature.isLibrary()
        ? Traversal.substitute(NullLengths.unlessNull(declared, parameters), values)
        : body.locals.nulls.read(Traversal.substitute(declared, values));
  }

  private boolean isLeftUnchecked() {
    return call.isTrusted || (signature.isLibrary() && !body.checksSafety) || isMeantToFail();
  }

  /**
   * Whether a test breaks this call's contract on purpose. Unlike a library, the program's own
   * method may store a bad argument and return, so no more of the test may follow if it can write.
   */
  private boolean isMeantToFail() {
    ExpectedFailures expected = new ExpectedFailures(body);
    return expected.covers(call.site)
        && (signature.isLibrary() || expected.isLast(call.site) || !writesShared());
  }

  private boolean writesShared() {
    Footprint footprint = call.footprint();
    return call.isConstructor ? footprint.everything() : footprint.writesShared();
  }

  /** A library's mutator stores a bad element without a word, so that is never the point. */
  private boolean isMeantToRefuseContents(RefinedType target) {
    return target.isRefined()
        && (!signature.isLibrary() || call.isDeclaredFreeOf(EffectKind.STATE))
        && new ExpectedFailures(body).isLast(call.site);
  }

  private void checkArgument(int index) {
    Invocation.Argument argument = call.arguments.get(index);
    RefinedType formal = formal(index);
    RefinedType inner = formal.withRefinements(List.of()).substitute(values);
    RefinedType target = Pipelines.admittingNull(call, inner, generics.parameter(inner));
    Value value = written.get(index);
    Flows.Place place = place(position(index), argument.site());
    if (argument.isFunction()) {
      boolean isTotal = body.isTotal && signature.isLibrary();
      TreeSite function = new TreeSite(TreePaths.withoutParentheses(argument.site().path()));
      Functions lowered =
          new Functions(
              body,
              call.services,
              function,
              Pipelines.admittingNull(call, inner, generics.functionType(inner)),
              isTotal);
      lowered.take(new FunctionInputs(call).of(function, written, index), generics.awaitsResult());
      lowered.lower();
      generics.learnResult(lowered.produced());
      produced.put(index, lowered.produced());
    } else if (!call.isTrusted
        && !isMeantToRefuseContents(target)
        && !ArrayWrites.check(call, written, index, place)) {
      List<Term> inside = new ArrayList<>();
      formal.parts().forEach(part -> Mentions.addConditions(part, inside));
      Flows.Place traced = implicits.traced(place, inside);
      body.flows.checkInside(value.readOnlyTo(readOnlyLevels(index, value)), target, traced);
      body.flows.checkOwn(value, target, place);
      generics.checkPadding(value, place);
      if (Inferred.erase(value.type()).hasRefinedParts() && isCastByCallee(index)) {
        body.flows.checkUnrefined(value, Key.ARGUMENT, argument.site(), place.owner());
      }
    }
    checkDeclared(value, formal, place);
  }

  /**
   * Whether the callee gets an argument back without its refinements, from a variable or a
   * wildcard.
   */
  private boolean isCastByCallee(int index) {
    return formal(index).java().getKind() == TypeKind.TYPEVAR
        ? call.services.writes().forgetsTypeOf(call.method, position(index), body.type)
        : body.subtyping
            .variances()
            .downcasts()
            .reopens(call.method.getParameters().get(position(index)));
  }

  private void checkDeclared(Value value, RefinedType formal, Flows.Place place) {
    for (Refinement declared : formal.refinements()) {
      Refinement own = declared.substitute(values);
      Refinement refinement =
          signature.isLibrary()
              ? new Refinement(
                  own.subject(), guard(declared.condition()), own.text(), own.message())
              : own;
      if (isLeftUnchecked()) {
        unchecked.add(refinement.of(value.term()));
      } else {
        Flows.Place keyed =
            signature.isLibrary()
                ? place.reportedAs(Key.LIBRARY, call.site)
                : implicits.traced(place, List.of(declared.condition()));
        body.code.mayThrow(call.site);
        body.flows.checkOwn(
            value,
            Shapes.TOP.withRefinements(List.of(refinement)),
            keyed,
            (wanted, rule) ->
                new Claim(
                    keyed.key(), keyed.reported(), () -> wording(declared, value, keyed, rule)));
      }
    }
  }

  private Flows.Place place(int position, TreeSite site) {
    String name = parameter(position).name();
    return new Flows.Place(
        Key.ARGUMENT,
        site,
        "this argument",
        "the parameter " + name + " of " + Members.name(call.method),
        name);
  }

  private Claim.Wording wording(Clause guard) {
    Optional<String> atCall = requirement().of(guard.condition(), isAboutNull(guard.text()));
    List<String> names = atCall.isPresent() ? new ArrayList<>() : bindings(guard.condition());
    names.addAll(implicits.trace(List.of(guard.condition())));
    String required =
        atCall.orElse(guard.text())
            + (names.isEmpty() ? "" : ", where " + String.join(" and ", names));
    // A method may have several guards, so the head says which, unless the line below does.
    String rule =
        required.contains(guard.text()) || guard.text().length() > LONGEST_QUOTED_GUARD
            ? "its guard"
            : "its @Requires(" + Printer.quote(guard.text()) + ")";
    return new Claim.Wording(head(call.culprit(), rule), required, guard.message(), "")
        .declaredAs(guard.text());
  }

  private Claim.Wording wording(Refinement declared, Value value, Flows.Place place, String rule) {
    boolean hasText = !place.site().equals(call.site) && Requirement.hasText(place.site().tree());
    String required =
        (hasText
                ? Optional.of(requirement().with(declared.subject(), place.site(), value.term()))
                : requirementOfReference(declared, place))
            .flatMap(words -> words.of(declared.condition(), isAboutNull(declared.text())))
            .map(text -> place.explain(text, ""))
            .orElseGet(() -> Flows.asDeclared(declared, place));
    return new Claim.Wording(head(place.culprit(), rule), required, declared.message(), "")
        .declaredAs(Flows.asDeclared(declared, place));
  }

  private Optional<Requirement> requirementOfReference(Refinement declared, Flows.Place place) {
    return IntStream.range(0, call.arguments.size())
        .filter(i -> call.site.tree() instanceof MemberReferenceTree && !isInPack(i))
        .filter(i -> parameter(i).name().equals(place.subject()))
        .mapToObj(i -> requirement().withArgument(declared.subject(), positionInReference(i)))
        .findFirst();
  }

  /** The first argument of {@code String::substring} is the receiver. */
  private int positionInReference(int index) {
    return isUnboundReference() ? index + 1 : index;
  }

  private boolean isUnboundReference() {
    return call.site.tree() instanceof JCMemberReference reference
        && reference.kind.isUnbound()
        && !call.isConstructor;
  }

  private boolean isAboutNull(String predicate) {
    return !signature.isLibrary() && predicate.contains("null");
  }

  private Headline head(String culprit, String rule) {
    return signature.isLibrary()
        ? Headline.refusal(call.culprit())
        : Headline.breach(culprit, rule);
  }

  /** Puts the receiver and the arguments in place of the callee's names. */
  private Requirement requirement() {
    Requirement words = new Requirement(body, call.site);
    if (call.site.tree() instanceof JCMemberReference reference) {
      if (isUnboundReference()) {
        words.withArgument(Vocabulary.THIS, 0);
      } else if (call.receiver != null && !call.isConstructor && !Nodes.isSelf(reference.expr)) {
        words.with(Vocabulary.THIS, call.site.at(reference.expr), call.receiver.term());
      }
      for (int i = 0; i < call.arguments.size() && !isInPack(i); i++) {
        words.withArgument(parameter(i), positionInReference(i));
      }
      return words;
    }
    if (call.receiver != null
        && call.site.tree() instanceof MethodInvocationTree tree
        && tree.getMethodSelect() instanceof MemberSelectTree select
        && !Nodes.isNamed(select.getExpression(), "super")
        && !select.getExpression().toString().equals("this")) {
      words.with(Vocabulary.THIS, call.site.at(select.getExpression()), call.receiver.term());
    }
    for (int i = 0; i < call.arguments.size() && !isInPack(i); i++) {
      Invocation.Argument argument = call.arguments.get(i);
      if (argument.value() == null && !argument.isFunction()) {
        words.with(parameter(i), argument.site(), actuals.get(i).term());
      }
    }
    return words;
  }

  /** Such as {@code b is count - 1}, for the parameters that a condition names. */
  private List<String> bindings(Term condition) {
    List<String> parts = new ArrayList<>();
    Set<Variable> named = Traversal.variables(condition);
    if (named.contains(Vocabulary.THIS)
        && call.site.tree() instanceof MethodInvocationTree tree
        && tree.getMethodSelect() instanceof MemberSelectTree select
        && !Nodes.isSelf(select.getExpression())) {
      parts.add("this is " + call.site.at(select.getExpression()).text());
    }
    for (int i = 0; i < call.arguments.size() && !isInPack(i); i++) {
      Variable parameter = parameter(i);
      Invocation.Argument argument = call.arguments.get(i);
      if (named.contains(parameter)
          && argument.value() == null
          && !argument.site().text().equals(parameter.name())) {
        parts.add(parameter.name() + " is " + argument.site().text());
      }
    }
    return parts;
  }

  /** The receiver or a parameter's value; null if there is none yet. */
  @Nullable Value operand(int index) {
    if (index == DeclaredEffects.RECEIVER) {
      return call.receiver;
    }
    return index < actuals.size() ? actuals.get(index) : null;
  }

  /** The receiver of an instance method, then the arguments. */
  List<Term> operands() {
    return operandValues().stream().map(Value::term).toList();
  }

  boolean isString(int operand) {
    return Nodes.isString(operandValues().get(operand).java());
  }

  List<Value> operandValues() {
    List<Value> operands = new ArrayList<>(actuals);
    if (call.receiver != null && !call.isConstructor) {
      operands.add(0, call.receiver);
    }
    return operands;
  }

  /** The result's type, with only those of its own refinements that come from a type argument. */
  Instantiation.Result resultType() {
    RefinedType declared =
        call.isConstructor
            ? RefinedType.plain(call.owner.asType())
            : signature.result().type().withRefinements(List.of()).substitute(values);
    return generics.result(declared);
  }
}
