package dev.assay.lsp;

import com.sun.source.tree.AnnotatedTypeTree;
import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.AssignmentTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Qual;
import dev.assay.java.Nodes;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/**
 * An annotation or a call whose string is a predicate, or an expression that goes into one.
 *
 * @param subject the type of {@code _}, in a refinement
 * @param functions those of the language that may be used there
 */
record PredicatePlace(
    TreePath path, @Nullable TypeMirror subject, boolean hasResult, List<String> functions) {
  private static final List<String> FUNCTIONS = List.of("len", "forall", "exists");
  private static final List<String> PACKAGES =
      List.of("dev.assay.qual", "org.checkerframework.checker.index.qual");
  private static final Set<String> DECLARING_NAMES = Set.of(Qual.GHOST, Qual.IMPLICIT);

  /** The place of the string that is the last of these nested trees. */
  static Optional<PredicatePlace> of(List<TreePath> trees) {
    TreePath path = trees.isEmpty() ? null : trees.get(trees.size() - 1);
    for (; path != null; path = path.getParentPath()) {
      Tree tree = path.getLeaf();
      if (tree instanceof AssignmentTree element
          && Nodes.isNamed(element.getVariable(), "message")) {
        break;
      } else if (tree instanceof AnnotationTree annotation) {
        return of(path, (TypeElement) Nodes.element(annotation.getAnnotationType()));
      } else if (tree instanceof MethodInvocationTree call) {
        ExecutableElement method = Nodes.method(call);
        boolean takesPredicate =
            Nodes.owner(method).getQualifiedName().contentEquals("dev.assay.qual.Proof")
                && method.getSimpleName().toString().matches("check|assume|invariant");
        return takesPredicate
            ? Optional.of(new PredicatePlace(path, null, false, FUNCTIONS))
            : Optional.empty();
      }
    }
    return Optional.empty();
  }

  private static Optional<PredicatePlace> of(TreePath path, @Nullable TypeElement annotation) {
    String name = annotation == null ? "" : annotation.getQualifiedName().toString();
    if (annotation == null || DECLARING_NAMES.contains(name) || !holdsPredicates(annotation)) {
      return Optional.empty();
    } else if (name.equals(Qual.ENSURES)) {
      List<String> functions = Stream.concat(FUNCTIONS.stream(), Stream.of("old")).toList();
      return Optional.of(new PredicatePlace(path, null, true, functions));
    } else if (!name.equals(Qual.REFINED)) {
      return Optional.of(new PredicatePlace(path, null, false, FUNCTIONS));
    }
    TreePath parent = path.getParentPath();
    Tree owner =
        parent.getLeaf() instanceof ModifiersTree
            ? parent.getParentPath().getLeaf()
            : parent.getLeaf();
    return Optional.of(
        new PredicatePlace(path, refinedBy(owner), owner instanceof MethodTree, FUNCTIONS));
  }

  /** Assay's own annotations do, and so do the aliases that carry one. */
  private static boolean holdsPredicates(TypeElement annotation) {
    return PACKAGES.contains(Nodes.packageOf(annotation))
        || annotation.getAnnotationMirrors().stream()
            .anyMatch(
                each -> PACKAGES.contains(Nodes.packageOf(each.getAnnotationType().asElement())));
  }

  /** Before a declaration of an array, a refinement is of its elements. */
  private static @Nullable TypeMirror refinedBy(Tree owner) {
    if (owner instanceof AnnotatedTypeTree) {
      return Nodes.type(owner);
    }
    Element declared = Nodes.element(owner);
    TypeMirror type =
        declared instanceof ExecutableElement method
            ? Nodes.resultType(method)
            : declared == null ? null : declared.asType();
    while (type instanceof ArrayType array) {
      type = array.getComponentType();
    }
    return type;
  }
}
