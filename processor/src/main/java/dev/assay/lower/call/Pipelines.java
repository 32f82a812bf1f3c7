package dev.assay.lower.call;

import com.sun.source.tree.MemberReferenceTree;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.ElementFlow.Role;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Body;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.TypeElement;

/**
 * What is known of the result of a stage of a stream or an optional, beyond its contract and what
 * its type arguments carry. The type of a primitive stream is given one part, for its elements.
 */
final class Pipelines {
  private final Invocation call;
  private final Arguments passed;
  private final Body body;
  private final PipelineFacts pipeline;

  private Pipelines(Invocation call, Arguments passed) {
    this.call = call;
    this.passed = passed;
    this.body = call.body;
    this.pipeline = new PipelineFacts(body, call.services);
  }

  /**
   * A function parameter's type, such that it takes null as well. A library's container may hand on
   * null for a missing value, as {@code Map.compute} does, unless its stub says that it does not.
   */
  static RefinedType admittingNull(
      Invocation call, RefinedType declared, RefinedType instantiated) {
    if (!instantiated.hasRefinedParts()
        || !call.isJdk
        || call.receiver == null
        || !call.body.java.functions().isFunction(declared.java())
        || call.body.shapes.isReadOnly(call.owner.asType())
        || call.body.contracts.containers().neverDefaults(call.method)
        || call.flow().has(Role.TO_ELEMENTS_OF)) {
      return instantiated;
    }
    List<RefinedType> parts = new ArrayList<>();
    for (RefinedType part : Shapes.parts(instantiated)) {
      parts.add(
          Shapes.isSuperWildcard(part)
              ? Shapes.containing(part.java(), orNull(Shapes.lower(part)))
              : part);
    }
    return new RefinedType(instantiated.java(), instantiated.refinements(), parts);
  }

  private static RefinedType orNull(RefinedType type) {
    return type.withRefinements(
        type.refinements().stream()
            .map(
                each ->
                    each.of(Terms.NULL).equals(Terms.TRUE)
                        ? each
                        : new Refinement(
                            each.subject(),
                            Terms.or(Terms.isNull(each.subject()), each.condition()),
                            Inferred.is(each) ? "" : "_ == null || " + each.text(),
                            each.message()))
            .toList());
  }

  /** The result, with what the stub's {@code @Yields} says of its elements. */
  static Value refine(Invocation call, Arguments passed, Value result) {
    return call.flow().equals(ElementFlow.UNKNOWN)
        ? new CollectedContents(call, new PipelineFacts(call.body, call.services)).view(result)
        : new Pipelines(call, passed).refine(result);
  }

  private Value refine(Value result) {
    Optional<CallOperand> collector = place(Role.COLLECTED_BY);
    if (collector.isPresent()) {
      return new CollectedContents(call, pipeline)
          .fill(result, new CollectorResults(pipeline).of(collector.get()));
    }
    sizeGenerated(result);
    Optional<OnlyElement> source = OnlyElement.of(body, call.receiver);
    source.ifPresent(only -> afterOptional(only, result));
    if (!result.isReference()) {
      return result;
    }
    ElementFacts known = yielded();
    if (pipeline.stubs().isDeferred(result.java())) {
      List<Refinement> current = known.current();
      call.services
          .pipelines()
          .handedOn
          .put(call.site.tree(), isGeneric(result) ? boxed(current) : current);
    } else if (source.isEmpty()) {
      Optional<OnlyElement> only = OnlyElement.of(body, result);
      if (only.isPresent()) {
        assumeIf(only.get().isPresent(), known, only.get().value());
      } else if (!known.current().isEmpty()) {
        Value lasting = holding(result, known.lasting());
        return holding(lasting, CollectedContents.untilWritten(body, known.current()));
      }
    }
    return holding(result, known.lasting());
  }

  // [Optional]  o.filter(p) holds what p accepted, and is empty if p refused;
  //             o.map(f) holds what f returned, and is empty if that was null
  private void afterOptional(OnlyElement source, Value result) {
    function(Role.RETURNED_BY)
        .ifPresent(
            function ->
                assumeIf(
                    takesElement(Role.RETURNED_BY)
                        ? source.isPresent()
                        : Terms.not(source.isPresent()),
                    function.results(),
                    result.term()));
    OnlyElement only = OnlyElement.of(body, result).orElse(null);
    if (only == null) {
      return;
    }
    function(Role.ACCEPTED_BY)
        .ifPresent(
            test -> {
              assumeIf(only.isPresent(), test.answered(true), only.value());
              Term isRefused = Terms.and(source.isPresent(), Terms.not(only.isPresent()));
              assumeIf(isRefused, test.answered(false), source.value());
            });
    function(Role.RESULTS_OF)
        .filter(unused -> only.value().sort() == Sort.REFERENCE)
        .ifPresent(
            function ->
                assumeIf(
                    source.isPresent(),
                    function.results(),
                    body.code.let(Terms.choose(only.isPresent(), only.value(), Terms.NULL))));
  }

  private void assumeIf(Term condition, ElementFacts facts, Term value) {
    body.code.assume(Terms.implies(condition, facts.holdOf(value)));
  }

  /** {@code T[]::new} makes an array of just the size that it is asked for. */
  private void sizeGenerated(Value array) {
    Value stream = call.receiver;
    if (stream != null
        && call.flow().has(Role.TO_SIZE_OF)
        && call.arguments.size() == 1
        && Nodes.bare(call.arguments.get(0).site().tree()) instanceof MemberReferenceTree generator
        && Nodes.isArrayClass(Nodes.owner(Nodes.method(generator)))) {
      pipeline
          .count(stream)
          .ifPresent(count -> body.code.assume(Terms.same(Terms.arrayLength(array.term()), count)));
    }
  }

  private ElementFacts yielded() {
    List<Refinement> known = new ArrayList<>();
    // A stream reads an array later, when only its written type is sure to hold.
    operand(Role.ELEMENTS_OF)
        .filter(
            source ->
                !isGeneric(source) && (call.isReceiver(source) || source.readOnlyDepth() == 0))
        .ifPresent(source -> known.addAll(elements(source)));
    for (Role bound : List.of(Role.AT_LEAST, Role.BELOW, Role.AT_MOST)) {
      operand(bound)
          .filter(limit -> limit.term().sort() == Sort.INTEGER)
          .ifPresent(limit -> known.add(bounded(bound, limit)));
    }
    return new ElementFacts(known, passedThrough())
        .and(function(Role.ACCEPTED_BY).map(test -> test.answered(true)).orElse(ElementFacts.NONE))
        .and(function(Role.RESULTS_OF).map(FunctionFacts::results).orElse(ElementFacts.NONE));
  }

  /** Facts about mutable state pass a filter that writes nothing. Other stages may buffer. */
  private List<Refinement> passedThrough() {
    CallOperand source = place(Role.ELEMENTS_OF).orElse(null);
    List<Refinement> current = source == null ? List.of() : pipeline.handedOn(source);
    return source == null
            || current.isEmpty()
            || function(Role.ACCEPTED_BY).filter(test -> !test.mayWrite()).isPresent()
            || pipeline.isReadOnly(source)
        ? current
        : List.of();
  }

  private Refinement bounded(Role bound, Value limit) {
    return Inferred.of(
        body.domain(limit.java()),
        each ->
            bound == Role.AT_LEAST
                ? Terms.atMost(limit.term(), each)
                : Terms.make(bound == Role.BELOW ? Op.LESS : Op.AT_MOST, each, limit.term()));
  }

  private Optional<Value> operand(Role role) {
    return call.flow().operand(role).map(passed::operand);
  }

  private Optional<CallOperand> place(Role role) {
    return call.flow()
        .operand(role)
        .filter(unused -> PipelineTable.isWritten(call))
        .map(index -> new CallOperand(call.site.path(), index));
  }

  private Optional<FunctionFacts> function(Role role) {
    return place(role).map(pipeline::function);
  }

  private boolean takesElement(Role function) {
    return call.flow()
        .operand(function)
        .filter(index -> index != DeclaredEffects.RECEIVER)
        .flatMap(
            index -> body.java.functions().method(call.method.getParameters().get(index).asType()))
        .filter(method -> !method.getParameters().isEmpty())
        .isPresent();
  }

  private static boolean isGeneric(Value container) {
    TypeElement type = Nodes.classOf(container.java());
    return type != null && !type.getTypeParameters().isEmpty();
  }

  private static List<Refinement> elements(Value container) {
    return container.type().hasRefinedParts()
        ? container.type().parts().get(0).refinements()
        : List.of();
  }

  private static List<Refinement> boxed(List<Refinement> refinements) {
    return refinements.stream().map(Pipelines::boxed).toList();
  }

  private static Refinement boxed(Refinement ofContent) {
    if (ofContent.subject().sort() == Sort.REFERENCE) {
      return ofContent;
    }
    Symbol content = Symbol.value(ofContent.subject().domain());
    return Inferred.of(Domain.REFERENCE, box -> ofContent.of(Terms.apply(content, box)));
  }

  private static Value holding(Value container, List<Refinement> known) {
    List<RefinedType> parts = Shapes.parts(container.type());
    if (known.isEmpty() || parts.size() > 1) {
      return container;
    }
    RefinedType element = parts.isEmpty() ? Shapes.TOP : Shapes.upper(parts.get(0));
    List<Refinement> own =
        element.java().getKind().isPrimitive()
            ? CollectedContents.unbinding(known)
            : isGeneric(container) ? boxed(known) : known;
    RefinedType type = Shapes.containing(container.type().java(), Shapes.adding(element, own));
    return Value.of(
        container.term(), container.java(), type, Math.max(1, container.readOnlyDepth()));
  }
}
