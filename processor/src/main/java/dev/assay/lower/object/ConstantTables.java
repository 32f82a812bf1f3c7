package dev.assay.lower.object;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Vocabulary;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.java.Nodes;
import dev.assay.logic.Domain;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.summary.alias.ArrayCreations;
import dev.assay.summary.alias.Writes;
import dev.assay.typesystem.Inferred;
import dev.assay.typesystem.Shapes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Element;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** What the initialisers of arrays show for as long as the program runs. */
public final class ConstantTables {
  private final ArrayCreations arrays;
  private final Vocabulary vocabulary;
  private final StoredFact<List<Long>> lengths;
  private final Map<VariableElement, RefinedType> contents = new HashMap<>();

  public ConstantTables(ArrayCreations arrays, Contracts contracts) {
    this.arrays = arrays;
    this.vocabulary = contracts.vocabulary();
    this.lengths =
        contracts.summaries().declare("lengths", Codec.listOf(Codec.NUMBER), this::lengths);
  }

  /** The constant lengths of all the arrays that a final field can hold. */
  private Optional<List<Long>> lengths(Element member) {
    if (!(member instanceof VariableElement field)) {
      return Optional.empty();
    }
    List<@Nullable Long> all =
        arrays.of(field).stream().map(each -> length(each.creation())).toList();
    return isKnown(all)
        ? Optional.of(all.stream().map(Objects::requireNonNull).distinct().toList())
        : arrays.copiedBy(field).flatMap(lengths::fromClassFile);
  }

  /** Bounds on the length of a final field's array, if all that it can hold have constant ones. */
  public Term lengthBounds(VariableElement field, Term value) {
    return lengths
        .of(field)
        .map(
            all ->
                Terms.or(
                    Terms.isNull(value), between(new ArrayList<>(all), Terms.arrayLength(value))))
        .orElse(Terms.TRUE);
  }

  /** The ranges of the elements, and the lengths of the rows, of tables that nothing writes. */
  public @Nullable RefinedType contents(VariableElement variable) {
    List<ArrayCreations.Origin> origins = arrays.of(variable);
    if (origins.isEmpty()) {
      return null;
    }
    RefinedType type =
        contents.computeIfAbsent(
            variable, unused -> unwritten(origins, (ArrayType) variable.asType()));
    return type.hasRefinedParts() ? type : null;
  }

  private RefinedType unwritten(List<ArrayCreations.Origin> origins, ArrayType java) {
    int level = origins.stream().mapToInt(ArrayCreations.Origin::level).min().orElse(1);
    RefinedType all = inside(origins.stream().map(ArrayCreations.Origin::creation).toList(), java);
    return Shapes.eraseLevels(all, level, Writes.NEVER);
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
      List<@Nullable Long> values = elements.stream().map(ConstantTables::integer).toList();
      element = within(element, domain, values, subject -> subject);
    } else if (component instanceof ArrayType row
        && elements.stream().allMatch(NewArrayTree.class::isInstance)) {
      List<NewArrayTree> rows = elements.stream().map(NewArrayTree.class::cast).toList();
      List<@Nullable Long> lengths = rows.stream().map(ConstantTables::length).toList();
      element = within(inside(rows, row), domain, lengths, Terms::arrayLength);
    }
    return Shapes.containing(java, element);
  }

  private static RefinedType within(
      RefinedType type, Domain domain, List<@Nullable Long> values, UnaryOperator<Term> measure) {
    UnaryOperator<Term> range = subject -> between(values, measure.apply(subject));
    return isKnown(values) ? type.withRefinements(List.of(Inferred.of(domain, range))) : type;
  }

  private static boolean isKnown(List<@Nullable Long> values) {
    return !values.isEmpty() && values.stream().allMatch(Objects::nonNull);
  }

  private static Term between(List<@Nullable Long> values, Term measure) {
    var range = values.stream().mapToLong(Long::longValue).summaryStatistics();
    return range.getMin() == range.getMax()
        ? Terms.same(measure, Terms.of(range.getMin()))
        : Terms.between(Terms.of(range.getMin()), measure, Terms.of(range.getMax()));
  }

  /** The length of the rows, if all are created with the same constant one. */
  static Optional<Long> commonLength(List<? extends ExpressionTree> rows) {
    Set<@Nullable Long> lengths = new HashSet<>();
    rows.forEach(row -> lengths.add(row instanceof NewArrayTree array ? length(array) : null));
    return Optional.ofNullable(lengths.size() == 1 ? lengths.iterator().next() : null);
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
