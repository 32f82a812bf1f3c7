package dev.assay.lower.call;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Signature;
import dev.assay.core.Frame;
import dev.assay.core.Statement;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Exit;
import dev.assay.lower.body.Flows;
import dev.assay.lower.body.IrBuilder;
import dev.assay.lower.body.Requirement;
import dev.assay.lower.body.Value;
import dev.assay.lower.object.Frames;
import dev.assay.summary.alias.Writes;
import dev.assay.summary.model.Footprint;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.ExecutableType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** A lambda or a method reference, checked against the function type that it is given. */
final class Functions {
  private final Body outer;
  private final CallServices services;
  private final TreeSite site;
  private final RefinedType target;
  private final boolean mustBeTotal;

  private final ExecutableType descriptor;
  private final List<Value> parameters = new ArrayList<>();
  private Statement entry = Statement.Sequence.SKIP;
  private FunctionInputs.Entry inputs = FunctionInputs.Entry.UNKNOWN;
  private boolean lendsResultType;
  private FunctionFacts facts = new FunctionFacts.Unknown();
  private RefinedType produced = Shapes.TOP;

  Functions(
      Body outer, CallServices services, TreeSite site, RefinedType target, boolean mustBeTotal) {

    this.outer = outer;
    this.services = services;
    this.site = site;
    this.mustBeTotal = mustBeTotal;
    TypeMirror java = outer.java.functions().interfaceOf(Nodes.type(site.tree()));

    this.target = target.hasRefinedParts() ? outer.shapes.narrow(target, java) : Shapes.plain(java);

    this.descriptor = outer.java.functions().descriptor(site.tree());
  }

  Value lower() {
    Value bound = null;
    if (site.tree() instanceof MemberReferenceTree reference) {
      bound = outer.expressions.qualifier(site.at(reference.getQualifierExpression()));
      if (bound != null) {
        outer.code.dereference(bound.term());
        outer.code.escape(bound.term());
      } else if (Nodes.isConstructor(Nodes.method(reference))
          && Nodes.isInner(Nodes.owner(Nodes.method(reference)))) {
        outer.code.escape(outer.self);
      }
      services.packing().beforeDeferring(site);
    } else {
      services.packing().releaseCaptured(site);
    }
    Value receiver = bound;
    TypeMirror java = Nodes.type(site.tree());
    ExecutableElement function =
        outer.java.functions().method(outer.java.functions().interfaceOf(java)).orElseThrow();
    Footprint changed = inputs.changed();
    if (changed == null) {
      outer.later(() -> lowerBody(function, receiver));
    } else {
      outer.atOnce(
          () -> {
            if (changed.writesShared()) {
              outer.code.havoc(Frame.shared(new Frames(outer).symbols(changed)));
            }
            lowerBody(function, receiver);
          });
    }
    services.pipelines().learn(Nodes.bare(site.tree()), facts);
    for (ExecutableElement twin : outer.java.functions().twins(function, java)) {
      Functions again = new Functions(outer, services, site, target, mustBeTotal);
      outer.later(() -> again.lowerBody(twin, receiver));
    }
    return Value.of(outer.code.chooseObject(), java, target, 0);
  }

  /**
   * Says more of a function that is a call's argument.
   *
   * @param lendsResultType whether the container that gets the results takes its type from them
   */
  void take(FunctionInputs.Entry inputs, boolean lendsResultType) {
    this.inputs = inputs;
    this.lendsResultType = lendsResultType;
  }

  FunctionFacts facts() {
    return facts;
  }

  /** What is known of a value that the function has returned. */
  RefinedType produced() {
    return produced;
  }

  // [Lambda]  F is (x : S) -> T requires P ensures Q,
  //           under x : S and P the body meets [Return] for T and Q  ==>  (x -> body) : F
  private void lowerBody(ExecutableElement function, @Nullable Value bound) {
    Signature signature = outer.contracts.signature(function);
    Body body = outer.forLambda(site);
    boolean isTotalByContract = signature.isTotal() && !signature.isLibrary();
    body.isTotal = mustBeTotal || isTotalByContract;
    body.checksSafety = outer.checksSafety || body.isTotal;

    Map<Element, RefinedType> arguments =
        outer.shapes.carriedArguments(target, Nodes.owner(function));
    Map<Term, Term> values = new HashMap<>();
    entry =
        body.code.capture(
            () -> body.code.asBounds(() -> assumeEntry(body, signature, values, arguments)));
    body.code.emit(entry);
    if (!inputs.elements().current().isEmpty()) {
      body.code.emit(currentEntry());
    }
    if (isTotalByContract) {
      TotalCalls.refuseReentries(body, services.callGraph(), site, function);
    }
    RefinedType result = Shapes.substitute(signature.result().type().substitute(values), arguments);
    List<Clause> ensures =
        signature.isLibrary()
            ? List.of()
            : signature.ensures().stream().map(each -> each.substitute(values)).toList();
    Variable returned = signature.result().variable();
    Exit exit = new Exit(body, returned, descriptor.getReturnType(), Shapes.upper(result), ensures);
    if (onlyPart() instanceof BlockTree block) {
      runBlock(body, exit, site.at(block));
    } else {
      exit.around(site, () -> run(body, exit, bound));
    }
  }

  /** What holds of the parameters until something is written. */
  private Statement currentEntry() {
    ElementFacts current = new ElementFacts(List.of(), inputs.elements().current());
    return new Statement.Assume(
        Terms.and(parameters.stream().map(each -> current.holdOf(each.term())).toList()));
  }

  private void assumeEntry(
      Body body, Signature signature, Map<Term, Term> values, Map<Element, RefinedType> arguments) {
    values.put(Vocabulary.THIS, body.code.choose(Domain.REFERENCE));
    signature.implicits().forEach(index -> values.put(index, body.code.choose(index.domain())));
    for (int i = 0; i < signature.parameters().size(); i++) {
      Variable formal = signature.parameters().get(i).variable();
      String name =
          site.tree() instanceof LambdaExpressionTree lambda
              ? lambda.getParameters().get(i).getName().toString()
              : formal.name().replaceFirst("^arg(\\d+)$", Requirement.argumentInWords(i));
      Variable any = new Variable(name, formal.domain());
      body.code.emit(new Statement.Choose(any, null));
      values.put(formal, any);
    }
    for (int i = 0; i < signature.parameters().size(); i++) {
      Signature.Slot slot = signature.parameters().get(i);
      RefinedType type = given(Shapes.substitute(slot.type().substitute(values), arguments));
      Term value = Objects.requireNonNull(values.get(slot.variable()));
      body.flows.assumeType(
          value, Shapes.adding(type, ElementFacts.about(value, inputs.elements().lasting())));
      parameters.add(
          Value.of(value, descriptor.getParameterTypes().get(i), Inferred.erase(type), 0));
    }
    body.code.assume(inputs.when());
    signature
        .requires()
        .forEach(guard -> body.code.assume(Traversal.substitute(guard.condition(), values)));
  }

  /** A function that must accept "some subtype of P" may be handed anything. */
  private static RefinedType given(RefinedType type) {
    return Shapes.isWildcard(type) && !Shapes.isSuperWildcard(type)
        ? Shapes.TOP
        : Shapes.lower(type);
  }

  /** A lambda's body, or the expression that is all it returns; null for a method reference. */
  private @Nullable Tree onlyPart() {
    if (!(site.tree() instanceof LambdaExpressionTree lambda)) {
      return null;
    }
    return lambda.getBody() instanceof BlockTree block
            && block.getStatements().size() == 1
            && block.getStatements().get(0) instanceof ReturnTree last
            && last.getExpression() != null
        ? last.getExpression()
        : lambda.getBody();
  }

  private void bindParameters(Body body) {
    LambdaExpressionTree lambda = (LambdaExpressionTree) site.tree();
    for (int i = 0; i < parameters.size(); i++) {
      body.statements.bind(site.at(lambda.getParameters().get(i)), parameters.get(i));
    }
  }

  private void runBlock(Body body, Exit exit, TreeSite block) {
    Variable result = IrBuilder.temporary(body.domain(descriptor.getReturnType()));
    exit.keepResultIn(result);
    Runnable statements =
        () -> {
          bindParameters(body);
          body.statements.lower(block);
        };
    Statement steps = body.code.capture(() -> exit.around(site, statements));
    body.code.emit(steps);
    learn(steps, Value.of(result, descriptor.getReturnType()));
  }

  private void run(Body body, Exit exit, @Nullable Value bound) {
    TreeSite source = site;
    IrBuilder.Captured<Value> result;
    Tree only = onlyPart();
    if (only != null) {
      TreeSite expression = site.at(only);
      source = expression;
      result =
          body.code.captureResult(
              () -> {
                bindParameters(body);
                return body.expressions.lower(expression, exit.type());
              });
    } else {
      result =
          body.code.captureResult(
              () -> body.calls.referenced(site, bound, parameters, exit.type()));
    }
    IrBuilder.Captured<Value> converted =
        body.code.captureResult(
            () -> {
              body.code.emit(result.steps());
              return body.flows.convert(result.result(), descriptor.getReturnType());
            });
    body.code.emit(converted.steps());
    learn(converted.steps(), converted.result());
    int levels = produced.hasRefinedParts() ? Writes.NEVER : 0;
    exit.leave(converted.result().readOnlyTo(levels), source, source);
  }

  private void learn(Statement steps, Value result) {
    if (descriptor.getReturnType().getKind() == TypeKind.VOID) {
      return;
    }
    FunctionFacts.Run run =
        new FunctionFacts.Run(
            services.serials(),
            parameters.size() == 1 ? (Variable) parameters.get(0).term() : null,
            new Statement.Sequence(List.of(entry, steps)),
            new Statement.Sequence(List.of(entry, currentEntry(), steps)),
            result.term(),
            outer.domain(descriptor.getReturnType()));
    facts = run;
    RefinedType written = Shapes.binding(result.type(), result.readOnlyDepth());
    boolean isLent =
        lendsResultType && written.hasRefinedParts() && Flows.variablesInside(written).isEmpty();
    produced =
        (isLent ? written : Shapes.plain(result.java())).withRefinements(run.lastingResults());
  }
}
