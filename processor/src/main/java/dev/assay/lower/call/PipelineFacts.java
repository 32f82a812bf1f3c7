package dev.assay.lower.call;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.PipelineContracts;
import dev.assay.contract.model.Collecting;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.ElementFlow.Role;
import dev.assay.contract.model.Forwarding;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.java.TreePaths;
import dev.assay.java.TreeSite;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Shapes;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Follows elements down into the functions, comparators and collectors among a call's arguments,
 * and finds what those functions make of them.
 */
record PipelineFacts(Body body, CallServices services) {
  /** How many names and connectives a predicate is followed through. */
  private static final int DEEPEST_PREDICATE = 6;

  /**
   * What a function or a collector is handed.
   *
   * @param least and {@code most} bound the number of a collector's inputs
   */
  record Input(ElementFacts elements, Term least, @Nullable Term most) {
    static final Input UNKNOWN = of(ElementFacts.NONE);

    static Input of(ElementFacts elements) {
      return new Input(elements, Terms.ZERO, null);
    }
  }

  /** What the value of an expression is handed, if it goes straight to a call. */
  Input input(TreePath expression) {
    return CallOperand.of(expression).map(this::input).orElse(Input.UNKNOWN);
  }

  private Input input(CallOperand operand) {
    Forwarding forwarding = stubs().forwarding(operand.method());
    Forwarding.Share share = forwarding.shares().get(operand.index());
    if (share != null) {
      return forwarded(input(operand.call()), share, operand.sibling(forwarding.direct().get(0)));
    }
    Collecting collecting = stubs().collecting(operand.method());
    if (collecting.finishes().isPresent()
        && collecting.result().equals(Optional.of(operand.index()))) {
      ElementFacts made =
          new CollectorResults(this).of(operand.sibling(collecting.finishes().get())).facts();
      return Input.of(isReadOnly(operand) ? made : made.onlyLasting());
    }
    Arguments passed = services.pipelines().calls.get(operand.call().getLeaf());
    ElementFlow flow = body.contracts.containers().flow(operand.method());
    if (passed == null || operand.isReceiver()) {
      return Input.UNKNOWN;
    } else if (flow.operand(Role.COLLECTED_BY).equals(Optional.of(operand.index()))) {
      return collected(operand.sibling(DeclaredEffects.RECEIVER), passed);
    }
    return flow.operand(Role.TO_ELEMENTS_OF)
        .map(source -> Input.of(elements(operand.sibling(source), passed)))
        .orElse(Input.UNKNOWN);
  }

  private Input forwarded(Input whole, Forwarding.Share share, CallOperand function) {
    ElementFacts elements = whole.elements();
    return switch (share) {
      case ALL -> whole;
      case PARTS -> new Input(elements, Terms.ZERO, whole.most());
      case GROUPS -> new Input(elements, Terms.ONE, whole.most());
      case MAPPED ->
          new Input(
              whileValid(ahead(function, elements).results(), function),
              whole.least(),
              whole.most());
      case ACCEPTED ->
          new Input(
              elements.and(whileValid(ahead(function, elements).answered(true), function)),
              Terms.ZERO,
              whole.most());
    };
  }

  private Input collected(CallOperand stream, Arguments passed) {
    ElementFacts elements = elements(stream, passed);
    Value receiver = passed.operand(stream.index());
    return Optional.ofNullable(receiver)
        .filter(unused -> isReadOnly(stream))
        .flatMap(this::count)
        .map(count -> new Input(elements, count, count))
        .orElse(Input.of(elements));
  }

  /** How many elements a stream gives if it runs now. */
  Optional<Term> count(Value stream) {
    return stubs()
        .count(stream.java())
        .map(observer -> body.code.let(body.vocabulary.call(observer, List.of(stream.term()))));
  }

  /** What holds of a container's elements for as long as the call's pipeline runs. */
  private ElementFacts elements(CallOperand container, Arguments passed) {
    Value value = passed.operand(container.index());
    if (value == null) {
      return ElementFacts.NONE;
    }
    TypeElement declared =
        container.isReceiver()
            ? Nodes.owner(container.method())
            : Nodes.classOf(container.method().getParameters().get(container.index()).asType());
    RefinedType type =
        declared == null || declared.getTypeParameters().isEmpty()
            ? value.type()
            : body.shapes.asSuper(value.type(), declared);
    List<Refinement> lasting =
        type != null && type.parts().size() == 1
            ? Shapes.upper(type.parts().get(0)).refinements()
            : List.of();
    return whileValid(new ElementFacts(lasting, handedOn(container)), container);
  }

  /** What holds of mutable state as the stage in this place hands an element on. */
  List<Refinement> handedOn(CallOperand stage) {
    return stage
        .expression()
        .map(path -> services.pipelines().handedOn.get(path.getLeaf()))
        .orElse(List.of());
  }

  /** The facts, less those that the pipeline's own writes could make false. */
  ElementFacts whileValid(ElementFacts facts, CallOperand place) {
    return facts.current().isEmpty() || isReadOnly(place) ? facts : facts.onlyLasting();
  }

  /** Whether the whole pipeline, with the stages before this call, runs now and writes nothing. */
  boolean isReadOnly(CallOperand place) {
    return new PipelineRuns(body, services).isReadOnly(place.call());
  }

  /** The facts of a function that has been lowered. */
  FunctionFacts function(CallOperand operand) {
    return function(operand, DEEPEST_PREDICATE);
  }

  private FunctionFacts function(CallOperand operand, int depth) {
    return operand
        .expression()
        .map(path -> function(path, depth))
        .orElse(new FunctionFacts.Unknown());
  }

  private FunctionFacts function(TreePath path, int depth) {
    Tree tree = path.getLeaf();
    if (depth > 0 && tree instanceof MethodInvocationTree call) {
      Forwarding forwarding = stubs().forwarding(Nodes.method(call));
      List<FunctionFacts> operands =
          forwarding.direct().stream()
              .map(index -> function(new CallOperand(path, index), depth - 1))
              .toList();
      return switch (forwarding.connective()) {
        case NONE -> new FunctionFacts.Unknown();
        case NOT -> new FunctionFacts.Negation(operands.get(0));
        case AND, OR ->
            operands.stream()
                .reduce(
                    (first, second) ->
                        new FunctionFacts.ShortCircuit(
                            first, second, forwarding.connective() == Forwarding.Connective.OR))
                .orElseThrow();
      };
    }
    Optional<TreePath> named = depth > 0 ? initialiser(tree) : Optional.empty();
    if (named.isPresent()) {
      return function(named.get(), depth - 1);
    }
    return services.pipelines().functions.getOrDefault(tree, new FunctionFacts.Unknown());
  }

  /** The one value of the local that an expression names. */
  Optional<TreePath> initialiser(Tree name) {
    return name instanceof IdentifierTree
            && Nodes.element(name) instanceof VariableElement local
            && body.sources.isPlainLocal(local)
            && !body.sources.around(local).isAssigned(local)
            && body.sources.values(local).size() == 1
        ? Optional.of(TreePaths.withoutParentheses(body.sources.values(local).get(0)))
        : Optional.empty();
  }

  /**
   * A lambda is lowered after the arguments that follow it, so for those it is tried beforehand.
   */
  private FunctionFacts ahead(CallOperand operand, ElementFacts elements) {
    TreePath path = operand.expression().orElse(null);
    if (path == null || !Nodes.isFunctionLiteral(path.getLeaf())) {
      return function(operand);
    }
    Functions trial = new Functions(body, services, new TreeSite(path), Shapes.TOP, false);
    trial.take(new FunctionInputs.Entry(elements, Terms.TRUE, null), false);
    body.code.capture(trial::lower);
    return trial.facts();
  }

  PipelineContracts stubs() {
    return body.contracts.containers().pipelines();
  }
}
