package dev.assay.typesystem;

import com.sun.source.tree.BindingPatternTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TypeCastTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.TypeVariables;
import dev.assay.java.JavaProgram;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.summary.alias.Writes;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.DeclaredType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.type.WildcardType;
import org.jspecify.annotations.Nullable;

/**
 * The casts and patterns in sight that lead to a generic class or an array. They are found when
 * first needed.
 */
public final class Downcasts {
  private final JavaProgram java;
  private final Contracts contracts;
  private final List<ArrayCast> toArrays = new ArrayList<>();
  private @Nullable List<Downcast> all;
  private @Nullable Writes writes;

  /**
   * One cast or pattern.
   *
   * @param operand the expression that is cast; null for a pattern
   * @param holder the variable that takes the result, if there is one
   */
  record Downcast(@Nullable Tree operand, DeclaredType to, @Nullable VariableElement holder) {
    TypeElement target() {
      return (TypeElement) to.asElement();
    }

    /** Whether values of a type argument can be put into the result. */
    boolean admits(int index) {
      return to.getTypeArguments().isEmpty()
          || !(to.getTypeArguments().get(index) instanceof WildcardType wildcard)
          || wildcard.getSuperBound() != null;
    }

    boolean admitsAny() {
      return IntStream.range(0, target().getTypeParameters().size()).anyMatch(this::admits);
    }
  }

  private record ArrayCast(TypeMirror to, @Nullable VariableElement holder) {}

  Downcasts(JavaProgram java, Contracts contracts) {
    this.java = java;
    this.contracts = contracts;
  }

  /** Those to a class or to one of its subclasses. */
  List<Downcast> below(TypeElement type) {
    return all().stream().filter(each -> java.types().isSubclass(each.target(), type)).toList();
  }

  /**
   * The generic classes as which an unchecked cast may take an object of a class, and write to it.
   */
  List<TypeElement> reopening(TypeElement type) {
    return all().stream()
        .filter(
            each ->
                java.types().isSubclass(type, each.target())
                    && each.operand() != null
                    && java.types().isErasedSubtype(type.asType(), Nodes.type(each.operand()))
                    && isReopening(each))
        .map(Downcast::target)
        .distinct()
        .toList();
  }

  /** Whether a method casts away the wildcard in a parameter's type, and writes to the result. */
  public boolean reopens(VariableElement parameter) {
    return java.sources().isChecked(parameter)
        && RefinedType.partsOf(parameter.asType()).stream().anyMatch(WildcardType.class::isInstance)
        && all().stream()
            .anyMatch(
                each ->
                    each.operand() != null
                        && parameter.equals(Nodes.element(each.operand()))
                        && isReopening(each));
  }

  /** Whether a refined array inside a type could be got back from {@code Object}, and written. */
  boolean reopensArrayIn(RefinedType type) {
    if (!type.hasRefinedParts()) {
      return false;
    }
    all();
    return (type.java().getKind() == TypeKind.ARRAY
            && toArrays.stream()
                .anyMatch(
                    cast ->
                        java.types().isErasedSubtype(type.java(), cast.to())
                            && isWritten(cast.holder())))
        || type.parts().stream().anyMatch(this::reopensArrayIn);
  }

  private boolean isReopening(Downcast cast) {
    return cast.admitsAny() && isWritten(cast);
  }

  /** Whether something may be written through the result. */
  boolean isWritten(Downcast cast) {
    return isWritten(cast.holder());
  }

  private boolean isWritten(@Nullable VariableElement holder) {
    if (writes == null) {
      writes = new Writes(java, contracts);
    }
    return holder == null || writes.level(holder) < Writes.NEVER;
  }

  private List<Downcast> all() {
    if (all == null) {
      List<Downcast> found = new ArrayList<>();
      java.sources().allClasses().stream()
          .filter(path -> path.getParentPath().getLeaf() instanceof CompilationUnitTree)
          .forEach(type -> Nodes.forEach(type, path -> collect(path, found)));
      all = found;
    }
    return all;
  }

  private void collect(TreePath path, List<Downcast> found) {
    Tree tree = path.getLeaf();
    if (tree instanceof TypeCastTree cast) {
      TypeMirror from = Nodes.type(cast.getExpression());
      TypeMirror to = Nodes.type(cast.getType());
      boolean isUpcast =
          from == null
              || (java.types().isErasedSubtype(from, to)
                  && RefinedType.partsOf(from).stream().noneMatch(Downcasts::isUnknown));
      if (!isUpcast) {
        VariableElement holder =
            path.getParentPath().getLeaf() instanceof VariableTree local
                    && !Nodes.variable(local).getKind().isField()
                ? Nodes.variable(local)
                : null;
        add(Nodes.bare(cast.getExpression()), to, holder, found);
      }
    } else if (tree instanceof BindingPatternTree pattern) {
      add(null, NewerTrees.patternType(pattern), Nodes.variable(pattern.getVariable()), found);
    } else if (NewerTrees.isRecordPattern(tree)) {
      add(null, NewerTrees.patternType(tree), null, found);
    }
  }

  private static boolean isUnknown(TypeMirror argument) {
    return argument instanceof WildcardType
        || (argument.getKind() == TypeKind.TYPEVAR && TypeVariables.declaration(argument) == null);
  }

  private void add(
      @Nullable Tree operand,
      TypeMirror to,
      @Nullable VariableElement holder,
      List<Downcast> found) {
    if (to.getKind() == TypeKind.ARRAY) {
      toArrays.add(new ArrayCast(to, holder));
    } else if (to.getKind() == TypeKind.DECLARED
        && !((TypeElement) ((DeclaredType) to).asElement()).getTypeParameters().isEmpty()) {
      found.add(new Downcast(operand, (DeclaredType) to, holder));
    }
  }
}
