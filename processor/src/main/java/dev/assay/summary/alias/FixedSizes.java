package dev.assay.summary.alias;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreePaths;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;

/** Finds the final fields whose collection never changes its size. */
public record FixedSizes(SourceIndex sources, Contracts contracts) {
  public boolean includes(VariableElement field) {
    return Source.storedIn(field, sources)
        .filter(values -> values.stream().allMatch(value -> isFixed(value, false)))
        .isPresent();
  }

  /**
   * Whether a value is immutable, a view of an array, or a read-only view of what is fixed.
   *
   * @param isHidden whether only a read-only view will hold it, so that being new is enough
   */
  private boolean isFixed(TreePath value, boolean isHidden) {
    return Source.of(value).stream()
        .allMatch(
            source ->
                source.kind() == Source.Kind.NULL
                    || (source.kind() == Source.Kind.RESULT
                        && givesFixed(source.path(), isHidden)));
  }

  private boolean givesFixed(TreePath call, boolean isHidden) {
    ExecutableElement method = Nodes.method(call.getLeaf());
    if (!contracts.isLibrary(method)) {
      return false;
    } else if (contracts.returnsImmutable(method)
        || (isHidden && contracts.returnsFresh(method) && !contracts.sharing().mayView(method))) {
      return true;
    }
    List<Integer> viewed = contracts.sharing().statedViews(method).orElse(List.of());
    if (viewed.size() != 1 || viewed.get(0) < 0) {
      return false;
    }
    int index = viewed.get(0);
    return method.getParameters().get(index).asType().getKind() == TypeKind.ARRAY
        || (contracts.returnsUnmodifiable(method)
            && isFixed(TreePaths.child(call, Nodes.arguments(call.getLeaf()).get(index)), true));
  }
}
