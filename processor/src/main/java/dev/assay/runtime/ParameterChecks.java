package dev.assay.runtime;

import com.sun.tools.javac.code.Symbol.VarSymbol;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.tree.JCTree.JCExpression;
import com.sun.tools.javac.tree.JCTree.Tag;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.model.Signature;
import dev.assay.java.Nodes;
import dev.assay.java.Records;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import dev.assay.typesystem.Shapes;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/**
 * Writes the tests of a parameter's refined type. It looks into what can be listed without being
 * used up: arrays, collections, maps and their entries, optionals and generic records.
 */
final class ParameterChecks {
  private final ConditionChecks conditions;
  private final TypedTrees trees;
  private final Shapes shapes;
  private final Set<Refinement> reached = new HashSet<>();

  /** The size of the type that each class on the current path had. Only a smaller one recurs. */
  private final Map<TypeElement, Integer> open = new HashMap<>();

  ParameterChecks(ConditionChecks conditions, Shapes shapes) {
    this.conditions = conditions;
    this.trees = conditions.method().trees;
    this.shapes = shapes;
  }

  /** The refinements at every position of a type. */
  static Stream<Refinement> refinementsIn(RefinedType type) {
    return Stream.concat(
        type.refinements().stream(), type.parts().stream().flatMap(ParameterChecks::refinementsIn));
  }

  void write(Signature.Slot parameter, String name) {
    test(parameter.type(), parameter.variable(), name, conditions.method().body);
    withBounds(parameter.type())
        .filter(each -> !reached.contains(each))
        .forEach(each -> conditions.skip(each, Untestable.Reason.TYPE_ARGUMENT));
  }

  private Stream<Refinement> withBounds(RefinedType type) {
    return Stream.concat(
        refinementsIn(shapes.bounded(type)), type.parts().stream().flatMap(this::withBounds));
  }

  private void test(RefinedType written, Term value, String name, CheckBlock block) {
    if (Shapes.isSuperWildcard(written)) {
      // Its bound is about what may be put in, and says nothing of what is there.
      written.parts().stream().flatMap(ParameterChecks::refinementsIn).forEach(reached::add);
    }
    RefinedType type = shapes.bounded(Shapes.upper(written));
    reached.addAll(type.refinements());
    type.refinements().forEach(each -> conditions.refinement(each, value, name, block));
    if (!asksOfContents(type)) {
      return;
    }
    try {
      if (type.java().getKind() == TypeKind.ARRAY) {
        array(Shapes.parts(type).get(0), value, name, block);
      } else {
        contents(type, value, name, block);
      }
    } catch (Untestable e) {
      skipParts(type, e.reason);
    }
  }

  private void skipParts(RefinedType type, Untestable.Reason reason) {
    type.parts().stream()
        .flatMap(ParameterChecks::refinementsIn)
        .forEach(each -> conditions.skip(each, reason));
  }

  private void contents(RefinedType type, Term value, String name, CheckBlock block) {
    TypeElement owner = Nodes.classOf(type.java());
    int size = size(type);
    if (owner == null || open.getOrDefault(owner, Integer.MAX_VALUE) <= size) {
      throw new Untestable(Untestable.Reason.TYPE_ARGUMENT);
    }
    Integer outer = open.put(owner, size);
    try {
      libraryContents(type, value, name, block);
      Map<Element, RefinedType> arguments = shapes.arguments(type);
      for (VariableElement field : Records.fields(owner)) {
        component(field, arguments, value, name, block);
      }
    } finally {
      open.compute(owner, (key, inner) -> outer);
    }
  }

  private static int size(RefinedType type) {
    return 1 + Shapes.parts(type).stream().mapToInt(ParameterChecks::size).sum();
  }

  private void libraryContents(RefinedType type, Term value, String name, CheckBlock block) {
    for (RefinedType iterable : viewAs(type, Iterable.class)) {
      if (viewAs(type, Collection.class).isEmpty()) {
        // Any other iterable may give its elements only once.
        skipParts(iterable, Untestable.Reason.TYPE_ARGUMENT);
      }
      RefinedType element = iterable.parts().get(0);
      ifInstance(
          value,
          Collection.class,
          block,
          (all, then) ->
              forEach(
                  all,
                  then,
                  (next, body) -> testNew(element, next, "each element of " + name, body)));
    }
    for (RefinedType map : viewAs(type, Map.class)) {
      List<RefinedType> parts = map.parts();
      mapView(parts.get(0), "keySet", value, "each key of " + name, block);
      mapView(parts.get(1), "values", value, "each value of " + name, block);
    }
    for (RefinedType entry : viewAs(type, Map.Entry.class)) {
      List<RefinedType> parts = entry.parts();
      ifInstance(
          value,
          Map.Entry.class,
          block,
          (pair, then) ->
              testNew(parts.get(0), trees.call(pair, "getKey"), "the key of " + name, then));
      ifInstance(
          value,
          Map.Entry.class,
          block,
          (pair, then) ->
              testNew(parts.get(1), trees.call(pair, "getValue"), "the value of " + name, then));
    }
    for (RefinedType optional : viewAs(type, Optional.class)) {
      ifInstance(
          value,
          Optional.class,
          block,
          (holder, then) -> {
            JCExpression held = trees.call(holder, "orElse", trees.nullValue());
            Variable content = bind(held, then);
            ifInstance(
                content,
                Object.class,
                then,
                (unused, present) ->
                    test(optional.parts().get(0), content, "the value of " + name, present));
          });
    }
  }

  private void mapView(RefinedType part, String view, Term map, String name, CheckBlock block) {
    ifInstance(
        map,
        Map.class,
        block,
        (all, then) ->
            forEach(trees.call(all, view), then, (next, body) -> testNew(part, next, name, body)));
  }

  private void component(
      VariableElement field,
      Map<Element, RefinedType> arguments,
      Term record,
      String name,
      CheckBlock block) {
    RefinedType type = Shapes.substitute(RefinedType.plain(field.asType()), arguments);
    if (type.isRefined()) {
      Term read = conditions.contracts().vocabulary().read(field, record);
      String component = "the " + field.getSimpleName() + " of " + name;
      ifInstance(
          record,
          Object.class,
          block,
          (unused, then) -> testNew(type, conditions.value(read, then), component, then));
    }
  }

  /** The type as one of the JDK's, with all its arguments, if it is one and any is refined. */
  private List<RefinedType> viewAs(RefinedType type, Class<?> target) {
    RefinedType view = shapes.asSuper(type, (TypeElement) trees.type(target).tsym);
    return view == null || view.parts().stream().noneMatch(this::asksAnything)
        ? List.of()
        : List.of(view);
  }

  private boolean asksAnything(RefinedType type) {
    return shapes.bounded(type).isRefined() || asksOfContents(type);
  }

  private boolean asksOfContents(RefinedType type) {
    return shapes.carries(type) || Shapes.parts(type).stream().anyMatch(this::asksAnything);
  }

  private void array(RefinedType element, Term value, String name, CheckBlock block) {
    Type component = (Type) element.java();
    Type type =
        trees.types.makeArrayType(
            component.isPrimitive() ? trees.erasure(component) : trees.symbols.objectType);
    CheckBlock then = block.nested();
    VarSymbol array = then.declare(trees.cast(conditions.value(value, then), type));
    VarSymbol index = then.declare(trees.literal(0));
    CheckBlock body = then.nested();
    testNew(
        element,
        trees.element(trees.read(array), trees.read(index)),
        "each element of " + name,
        body);
    body.assign(index, trees.binary(Tag.PLUS, trees.read(index), trees.literal(1)));
    JCExpression length = trees.select(trees.read(array), trees.symbols.lengthVar);
    then.addWhile(trees.binary(Tag.LT, trees.read(index), length), body);
    addIfTesting(value, type, then, block);
  }

  private void forEach(
      JCExpression collection, CheckBlock block, BiConsumer<JCExpression, CheckBlock> action) {
    VarSymbol iterator = block.declare(trees.call(collection, "iterator"));
    CheckBlock body = block.nested();
    action.accept(trees.call(trees.read(iterator), "next"), body);
    block.addWhile(trees.call(trees.read(iterator), "hasNext"), body);
  }

  private void ifInstance(
      Term value, Class<?> type, CheckBlock block, BiConsumer<JCExpression, CheckBlock> action) {
    CheckBlock then = block.nested();
    action.accept(trees.cast(conditions.value(value, then), type), then);
    addIfTesting(value, trees.type(type), then, block);
  }

  /** Nothing is listed for the sake of predicates that have no test. */
  private void addIfTesting(Term value, Type type, CheckBlock then, CheckBlock block) {
    if (then.isTesting()) {
      block.addIf(trees.isInstance(conditions.value(value, block), type), then);
    }
  }

  private void testNew(RefinedType type, JCExpression value, String name, CheckBlock block) {
    test(type, bind(value, block), name, block);
  }

  private Variable bind(JCExpression value, CheckBlock block) {
    Variable variable = new Variable("_", conditions.contracts().vocabulary().domain(value.type));
    block.bind(variable, block.declare(value));
    return variable;
  }
}
