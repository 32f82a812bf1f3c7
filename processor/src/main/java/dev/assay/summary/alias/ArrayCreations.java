package dev.assay.summary.alias;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewArrayTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Traces an array back to the {@code new} expressions that may have made it. */
public final class ArrayCreations {
  private final SourceIndex sources;
  private final Predicate<ExecutableElement> hasKnownCallers;
  private final Contracts contracts;
  private final Writes writes;
  private final Map<VariableElement, List<Origin>> known = new HashMap<>();

  /** A creation, and the outermost {@link Writes level} of its array that may be written. */
  public record Origin(NewArrayTree creation, int level) {}

  public ArrayCreations(
      JavaProgram java, Contracts contracts, Predicate<ExecutableElement> hasKnownCallers) {
    this.sources = java.sources();
    this.contracts = contracts;
    this.hasKnownCallers = hasKnownCallers;
    this.writes = new Writes(new DeclaredUses(java, contracts), /* followsFields= */ true);
  }

  /** The origins among which a variable's value always is; none if they are not known. */
  public List<Origin> of(VariableElement variable) {
    if (variable.asType().getKind() != TypeKind.ARRAY) {
      return List.of();
    }
    // A variable that leads back to itself is not known.
    List<Origin> found = known.putIfAbsent(variable, List.of());
    if (found == null) {
      found = trace(variable);
      known.put(variable, found);
    }
    return found;
  }

  /**
   * An array made in a confined field's initialiser has no aliases but those made from the field.
   */
  private List<Origin> trace(VariableElement variable) {
    List<TreePath> values = values(variable);
    return values.size() == 1
            && values.get(0).getLeaf() instanceof NewArrayTree creation
            && variable.getKind() == ElementKind.FIELD
            && sources.isConfined(variable)
            && !sources.around(variable).isAssigned(variable)
        ? List.of(new Origin(creation, writes.level(variable)))
        : ofAll(values);
  }

  /** The final field whose value a variable is given, if that is all it ever holds. */
  public Optional<VariableElement> copiedBy(VariableElement variable) {
    List<TreePath> values =
        variable.asType().getKind() == TypeKind.ARRAY ? values(variable) : List.of();
    return Optional.ofNullable(values.size() == 1 ? Nodes.field(values.get(0).getLeaf()) : null)
        .filter(Nodes::isFinal);
  }

  /** Every expression that is given to the variable; none if there may be others. */
  private List<TreePath> values(VariableElement variable) {
    TreePath declaration = sources.declaration(variable);
    if (declaration == null
        || (variable.getKind().isField()
            ? !contracts.isFinal(variable)
            : sources.around(variable).isAssigned(variable))) {
      return List.of();
    } else if (declaration.getParentPath().getLeaf() instanceof MethodTree method) {
      return arguments(
          Nodes.method(method), method.getParameters().indexOf(declaration.getLeaf()), declaration);
    }
    return sources.values(variable);
  }

  /**
   * The arguments at all calls. A method reference is listed itself, which makes the origin
   * unknown.
   */
  private List<TreePath> arguments(ExecutableElement method, int position, TreePath around) {
    return method.isVarArgs() || !hasKnownCallers.test(method)
        ? List.of()
        : TreePaths.children(
            around,
            sources.around(method).calls(method).stream()
                .map(
                    call ->
                        call instanceof MemberReferenceTree
                            ? call
                            : Nodes.arguments(call).get(position))
                .toList());
  }

  private List<Origin> ofAll(List<TreePath> values) {
    return union(
        values.stream().flatMap(value -> Source.of(value).stream()).map(this::ofSource).toList());
  }

  private static List<Origin> union(List<List<Origin>> parts) {
    return parts.contains(List.<Origin>of())
        ? List.of()
        : parts.stream().flatMap(List::stream).distinct().toList();
  }

  private List<Origin> ofSource(Source source) {
    Tree tree = source.path().getLeaf();
    return switch (source.kind()) {
      case NEW_ARRAY -> List.of(new Origin((NewArrayTree) tree, 1));
      case ELEMENT ->
          union(ofAll(List.of(source.inner())).stream().map(ArrayCreations::rows).toList());
      case VARIABLE -> of(Nodes.variable(tree));
      default -> List.of();
    };
  }

  private static List<Origin> rows(Origin table) {
    List<? extends ExpressionTree> rows = table.creation().getInitializers();
    return table.level() > 1
            && rows != null
            && rows.stream().allMatch(NewArrayTree.class::isInstance)
        ? rows.stream().map(row -> new Origin((NewArrayTree) row, table.level() - 1)).toList()
        : List.of();
  }
}
