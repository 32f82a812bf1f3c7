package dev.assay.java;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.SynchronizedTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Flags;
import com.sun.tools.javac.tree.JCTree;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;

/**
 * Tells what a processor wrote from what the user did. A processor that edits trees, as Lombok
 * does, gives all the parts of a member one position, which no parsed member has. That holds
 * whichever marker annotations it is configured to add.
 */
public final class GeneratedCode {
  private static final Set<String> MARKERS =
      Set.of(
          "javax.annotation.processing.Generated",
          "javax.annotation.Generated",
          "jakarta.annotation.Generated");

  private GeneratedCode() {}

  /** Whether a processor put this method, field or annotation into the user's tree. */
  public static boolean isInserted(Tree tree) {
    if (tree instanceof JCTree.JCMethodDecl method) {
      return method.mods.pos == method.pos && (method.mods.flags & Flags.GENERATEDCONSTR) == 0;
    } else if (tree instanceof JCTree.JCVariableDecl field) {
      return field.mods.pos == field.pos
          && field.sym != null
          && field.sym.getKind() == ElementKind.FIELD
          && !Records.isComponent(field.sym);
    }
    return tree instanceof JCTree.JCAnnotation annotation
        && annotation.annotationType.pos == annotation.pos;
  }

  /** Whether a member is in a source file that says it is generated. */
  public static boolean isInGeneratedFile(Element member) {
    return hasMarker(Nodes.topLevel(member));
  }

  /** Whether a declaration around a place says that it is generated. */
  public static boolean isMarked(TreePath place) {
    for (Tree tree : place) {
      boolean declares =
          tree instanceof ClassTree || tree instanceof MethodTree || tree instanceof VariableTree;
      Element declared = declares ? Nodes.element(tree) : null;
      if (declared != null && hasMarker(declared)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasMarker(Element declared) {
    return declared.getAnnotationMirrors().stream()
        .anyMatch(mirror -> MARKERS.contains(Nodes.className(mirror.getAnnotationType())));
  }

  /**
   * The inserted member that a place is part of, unless the place is user's code that was moved
   * there.
   */
  public static Optional<Tree> insertedAround(TreePath place) {
    for (Tree tree : place) {
      if ((tree instanceof MethodTree || tree instanceof VariableTree) && isInserted(tree)) {
        return Optional.of(tree)
            .filter(member -> Nodes.offset(member) == Nodes.offset(place.getLeaf()));
      }
    }
    return Optional.empty();
  }

  /**
   * Whether an inserted member computes the user's initialiser once, under a lock. It keeps the
   * value as an {@code Object}, and casts it back.
   */
  public static boolean isLazyGetter(Tree member) {
    return member instanceof MethodTree method
        && method.getParameters().isEmpty()
        && !Nodes.all(method, part -> !(part instanceof SynchronizedTree));
  }
}
