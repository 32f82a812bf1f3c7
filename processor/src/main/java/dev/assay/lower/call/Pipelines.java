package dev.assay.lower.call;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.DeclaredEffects;
import dev.assay.contract.model.ElementFlow;
import dev.assay.contract.model.ElementFlow.Role;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.java.ClassIndex;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * What is known of the elements of streams and optionals beyond what their type arguments carry.
 * The type of a primitive stream is given one part, for its elements.
 */
final class Pipelines {

  private Pipelines() {}

  /** What holds of the parameters of a function that is applied to elements, indices or a size. */
  static List<Refinement> elementsGiven(Invocation call, List<Value> arguments, int position) {
    int array = indexedArray(call, call.method, position, 3);
    if (array >= 0) {
      Term length = Terms.arrayLength(arguments.get(array).term());
      return List.of(Inferred.of(Domain.INT, index -> Terms.isIndex(index, length)));
    } else if (call.flow().has(Role.TO_SIZE_OF)) {
      return List.of(Inferred.of(Domain.INT, size -> Terms.atMost(Terms.ZERO, size)));
    }
    // A generic container's elements reach the function through its type.
    return operand(call, arguments, Role.TO_ELEMENTS_OF)
        .filter(source -> !isGeneric(source))
        .map(Pipelines::elements)
        .orElse(List.of());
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

  private static Optional<Value> operand(Invocation call, List<Value> arguments, Role role) {
    return call.flow()
        .operand(role)
        .map(index -> index == DeclaredEffects.RECEIVER ? call.receiver : arguments.get(index));
  }

  private static boolean isGeneric(Value container) {
    TypeElement type = Nodes.classOf(container.java());
    return type != null && !type.getTypeParameters().isEmpty();
  }

  /**
   * The parameter over whose indices alone a function parameter is applied, by {@code
   * Arrays.setAll} or by a helper that only hands both on to it; -1 if there is none.
   */
  private static int indexedArray(
      Invocation call, ExecutableElement method, int function, int depth) {
    Optional<Integer> stated =
        call.body.contracts.containers().flow(method).operand(Role.TO_INDICES_OF);
    if (stated.isPresent()) {
      return stated.get();
    } else if (depth == 0 || method.isVarArgs() || !call.body.ownsBodyOf(method)) {
      return -1;
    }
    ClassIndex index = call.body.sources.around(method);
    Set<Integer> arrays = new HashSet<>();
    for (TreePath use : index.uses(method.getParameters().get(function))) {
      Tree parent = use.getParentPath().getLeaf();
      int position = Nodes.arguments(parent).indexOf(use.getLeaf());
      if (parent instanceof MethodInvocationTree onward && position >= 0) {
        int array = indexedArray(call, Nodes.method(onward), position, depth - 1);
        Element handed =
            array >= 0 && onward.getArguments().get(array) instanceof IdentifierTree name
                ? Nodes.element(name)
                : null;
        arrays.add(
            handed instanceof VariableElement own && !index.isAssigned(own)
                ? method.getParameters().indexOf(own)
                : -1);
      } else if (parent.getKind() != Tree.Kind.EQUAL_TO
          && parent.getKind() != Tree.Kind.NOT_EQUAL_TO) {
        return -1;
      }
    }
    return arrays.size() == 1 ? arrays.iterator().next() : -1;
  }

  /** The result, with what the stub's {@code @Yields} says of its elements. */
  static Value refine(Invocation call, Arguments passed, Value result) {
    if (!result.isReference() || call.flow().equals(ElementFlow.UNKNOWN)) {
      return result;
    }
    List<RefinedType> parts = Shapes.parts(result.type());
    List<Refinement> known = yielded(call, passed);
    if (known.isEmpty() || parts.size() > 1) {
      return result;
    }
    return holding(
        result,
        parts.isEmpty()
            ? Shapes.TOP.withRefinements(known)
            : Shapes.adding(
                Shapes.upper(parts.get(0)), known.stream().map(Pipelines::boxed).toList()));
  }

  private static List<Refinement> yielded(Invocation call, Arguments passed) {
    List<Refinement> known = new ArrayList<>();
    // A stream reads an array later, when only its written type is sure to hold.
    operand(call, passed.actuals, Role.ELEMENTS_OF)
        .filter(
            source ->
                !isGeneric(source) && (call.isReceiver(source) || source.readOnlyDepth() == 0))
        .ifPresent(source -> known.addAll(elements(source)));
    call.flow()
        .operand(Role.ACCEPTED_BY)
        .map(passed.functions::get)
        .ifPresent(test -> known.addAll(test.accepted()));
    call.flow()
        .operand(Role.RESULTS_OF)
        .map(passed.functions::get)
        .ifPresent(function -> known.addAll(function.produced().refinements()));
    for (Role bound : List.of(Role.AT_LEAST, Role.BELOW, Role.AT_MOST)) {
      operand(call, passed.actuals, bound)
          .filter(limit -> limit.term().sort() == Sort.INTEGER)
          .ifPresent(
              limit ->
                  known.add(
                      Inferred.of(
                          call.body.domain(limit.java()),
                          each ->
                              bound == Role.AT_LEAST
                                  ? Terms.atMost(limit.term(), each)
                                  : Terms.make(
                                      bound == Role.BELOW ? Op.LESS : Op.AT_MOST,
                                      each,
                                      limit.term()))));
    }
    return known;
  }

  private static List<Refinement> elements(Value container) {
    return container.type().hasRefinedParts()
        ? container.type().parts().get(0).refinements()
        : List.of();
  }

  private static Refinement boxed(Refinement ofContent) {
    if (ofContent.subject().sort() == Sort.REFERENCE) {
      return ofContent;
    }
    Symbol content = Symbol.value(ofContent.subject().domain());
    return Inferred.of(Domain.REFERENCE, box -> ofContent.of(Terms.apply(content, box)));
  }

  private static Value holding(Value stream, RefinedType element) {
    RefinedType type = Shapes.containing(stream.type().java(), element);
    return element.isRefined()
        ? Value.of(stream.term(), stream.java(), type, Math.max(1, stream.readOnlyDepth()))
        : stream;
  }
}
