package dev.assay.lower.call;

import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.ClassIndex;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.lower.body.Value;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the elements of streams and optionals beyond what their type arguments carry.
 * The type of a primitive stream is given one part, for its elements.
 */
final class Pipelines {
  private static final Set<String> PRIMITIVE =
      Set.of(
          "java.util.stream.IntStream",
          "java.util.stream.LongStream",
          "java.util.stream.DoubleStream");
  private static final Set<String> FILTERS = Set.of("filter", "takeWhile");
  private static final Set<String> PASSING_ON =
      Set.of("dropWhile", "peek", "limit", "skip", "sorted", "distinct", "parallel", "sequential");
  private static final Set<String> MAPPING = Set.of("map", "mapToInt", "mapToLong", "mapToDouble");

  private Pipelines() {}

  static boolean isFilter(ExecutableElement method) {
    TypeMirror owner = Nodes.owner(method).asType();
    return (TypeVariables.isReadOnlyView(owner) || isPrimitive(owner))
        && FILTERS.contains(method.getSimpleName().toString());
  }

  private static boolean isPrimitive(TypeMirror type) {
    return PRIMITIVE.contains(Nodes.className(type));
  }

  /** What holds of the parameter of a function that is applied to elements, indices or a size. */
  static List<Refinement> elementsGiven(Invocation call, List<Value> arguments, int position) {
    Value stream = call.receiver;
    int array = indexedArray(call, call.method, position, 3);
    if (array >= 0) {
      Term length = Terms.arrayLength(arguments.get(array).term());
      return List.of(Inferred.of(Domain.INT, index -> Terms.isIndex(index, length)));
    } else if (call.isJdk && call.isNamed("toArray")) {
      return List.of(Inferred.of(Domain.INT, size -> Terms.atMost(Terms.ZERO, size)));
    }
    boolean getsElements =
        stream != null && isPrimitive(stream.java()) && call.arguments.size() == 1;
    return getsElements ? elements(stream) : List.of();
  }

  /**
   * The parameter over whose indices alone a function parameter is applied, by {@code
   * Arrays.setAll} or by a helper that only hands both on to it; -1 if there is none.
   */
  private static int indexedArray(
      Invocation call, ExecutableElement method, int function, int depth) {
    if (Nodes.className(Nodes.owner(method).asType()).equals("java.util.Arrays")) {
      return method.getSimpleName().toString().endsWith("etAll") ? 0 : -1;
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

  static Value refine(Invocation call, Arguments passed, Value result) {
    Functions function = passed.lastFunction;
    if (isPrimitive(result.java()) && call.isJdk) {
      return holding(result, Shapes.TOP.withRefinements(primitiveElements(call, passed, function)));
    }
    List<RefinedType> parts = Shapes.parts(result.type());
    if (function != null && isFilter(call.method) && parts.size() == 1) {
      return holding(result, Shapes.adding(Shapes.upper(parts.get(0)), function.accepted()));
    }
    if (call.isNamed("boxed") && parts.size() == 1) {
      List<Refinement> boxes = elements(call.receiver).stream().map(Pipelines::boxed).toList();
      return holding(result, parts.get(0).withRefinements(boxes));
    }
    return result;
  }

  private static List<Refinement> elements(@Nullable Value container) {
    return container == null || !container.type().hasRefinedParts()
        ? List.of()
        : container.type().parts().get(0).refinements();
  }

  private static List<Refinement> primitiveElements(
      Invocation call, Arguments passed, @Nullable Functions function) {
    String name = call.method.getSimpleName().toString();
    List<Value> arguments = passed.actuals;
    if (name.equals("range") || name.equals("rangeClosed")) {
      Term from = arguments.get(0).term();
      Term to = arguments.get(1).term();
      Op below = name.equals("range") ? Op.LESS : Op.AT_MOST;
      return List.of(
          Inferred.of(
              call.body.domain(arguments.get(0).java()),
              each -> Terms.and(Terms.atMost(from, each), Terms.make(below, each, to))));
    } else if (name.equals("stream") && call.receiver == null) {
      // The stream reads the array later, when only its written type is sure to hold.
      return arguments.get(0).readOnlyDepth() > 0 ? List.of() : elements(arguments.get(0));
    } else if (function != null && MAPPING.contains(name)) {
      return function.produced().refinements();
    }
    List<Refinement> kept =
        new ArrayList<>(
            PASSING_ON.contains(name) || FILTERS.contains(name)
                ? elements(call.receiver)
                : List.of());
    if (function != null && isFilter(call.method)) {
      kept.addAll(function.accepted());
    }
    return kept;
  }

  private static Refinement boxed(Refinement ofContent) {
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
