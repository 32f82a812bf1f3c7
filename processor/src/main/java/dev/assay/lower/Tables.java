package dev.assay.lower;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.RefinedType;
import dev.assay.contract.Refinement;
import dev.assay.contract.Vocabulary;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.source.Nodes;
import dev.assay.subtype.Inferred;
import dev.assay.subtype.Shapes;
import dev.assay.usage.Sources;
import dev.assay.usage.Writes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the initialisers of final array fields show for as long as the program runs. */
final class Tables {
  private final Sources sources;
  private final Writes writes;
  private final Vocabulary vocabulary;
  private final Map<VariableElement, Optional<RefinedType>> contents = new HashMap<>();

  Tables(Sources sources, Writes writes, Vocabulary vocabulary) {
    this.sources = sources;
    this.writes = writes;
    this.vocabulary = vocabulary;
  }

  /** The length of the field's array, if its initialiser makes that a constant. */
  @Nullable Term length(VariableElement field) {
    NewArrayTree creation = creation(field);
    Long length = creation == null ? null : length(creation);
    return length == null ? null : Terms.of(length);
  }

  /** The ranges of the elements, and the lengths of the rows, of a table that nothing writes. */
  @Nullable RefinedType contents(VariableElement field) {
    NewArrayTree creation = sources.isConfined(field) ? creation(field) : null;
    return creation == null
        ? null
        : contents
            .computeIfAbsent(
                field,
                f -> Optional.of(unwritten(f, creation)).filter(RefinedType::hasRefinedParts))
            .orElse(null);
  }

  private RefinedType unwritten(VariableElement field, NewArrayTree creation) {
    RefinedType all = inside(List.of(creation), (ArrayType) Nodes.type(creation));
    return Shapes.eraseLevels(all, writes.level(field), Writes.NEVER);
  }

  private @Nullable NewArrayTree creation(VariableElement field) {
    if (!Nodes.isFinal(field) || field.asType().getKind() != TypeKind.ARRAY) {
      return null;
    }
    TreePath declaration = sources.declaration(field);
    return declaration != null
            && ((VariableTree) declaration.getLeaf()).getInitializer()
                instanceof NewArrayTree creation
        ? creation
        : null;
  }

  private RefinedType inside(List<NewArrayTree> arrays, ArrayType java) {
    if (arrays.stream().anyMatch(array -> array.getInitializers() == null)) {
      return Shapes.plain(java);
    }
    List<? extends ExpressionTree> elements =
        arrays.stream().flatMap(array -> array.getInitializers().stream()).toList();
    TypeMirror component = java.getComponentType();
    Domain domain = vocabulary.domain(component);
    RefinedType element = Shapes.plain(component);
    if (domain.sort() == Sort.INTEGER) {
      element =
          within(
              element, domain, elements.stream().map(Tables::integer).toList(), subject -> subject);
    } else if (component instanceof ArrayType row
        && elements.stream().allMatch(NewArrayTree.class::isInstance)) {
      List<NewArrayTree> rows = elements.stream().map(NewArrayTree.class::cast).toList();
      element =
          within(
              inside(rows, row),
              domain,
              rows.stream().map(Tables::length).toList(),
              Terms::arrayLength);
    }
    return new RefinedType(java, List.of(), List.of(element));
  }

  private static RefinedType within(
      RefinedType type, Domain domain, List<@Nullable Long> values, UnaryOperator<Term> measure) {
    if (values.isEmpty() || values.stream().anyMatch(Objects::isNull)) {
      return type;
    }
    var range = values.stream().mapToLong(Long::longValue).summaryStatistics();
    Refinement bounds =
        Inferred.of(
            domain,
            subject ->
                Terms.and(
                    Terms.atMost(Terms.of(range.getMin()), measure.apply(subject)),
                    Terms.atMost(measure.apply(subject), Terms.of(range.getMax()))));
    return type.withRefinements(List.of(bounds));
  }

  /** The length of the rows, if all are created with the same constant one. */
  static Optional<Long> commonLength(List<? extends ExpressionTree> rows) {
    Set<Optional<Long>> lengths =
        rows.stream()
            .map(
                row ->
                    Optional.ofNullable(row instanceof NewArrayTree array ? length(array) : null))
            .collect(Collectors.toSet());
    return lengths.size() == 1 ? lengths.iterator().next() : Optional.empty();
  }

  private static @Nullable Long length(NewArrayTree creation) {
    return creation.getInitializers() != null
        ? Long.valueOf(creation.getInitializers().size())
        : integer(creation.getDimensions().get(0));
  }

  private static @Nullable Long integer(Tree expression) {
    return Nodes.constant(expression) instanceof Number number ? number.longValue() : null;
  }
}
