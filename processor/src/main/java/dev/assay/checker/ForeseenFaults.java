package dev.assay.checker;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import java.util.List;
import java.util.Set;

/** The places where no fault is likely: a generator wrote them, or the code expects the fault. */
final class ForeseenFaults {
  private static final String BOUNDS = "java.lang.IndexOutOfBoundsException";
  private static final String ARRAY_BOUNDS = "java.lang.ArrayIndexOutOfBoundsException";
  private static final String ARITHMETIC = "java.lang.ArithmeticException";
  private static final String SIZE = "java.lang.NegativeArraySizeException";

  private ForeseenFaults() {}

  static boolean include(Key key, Site site) {
    return site instanceof TreeSite place
        && (GeneratedCode.isMarked(place.path()) || isCaught(thrownBy(key), place.path()));
  }

  /** A handler for all exceptions does not show that this one is expected. */
  private static Set<String> thrownBy(Key key) {
    return switch (key) {
      case INDEX -> Set.of(BOUNDS, ARRAY_BOUNDS);
      case DIVISION -> Set.of(ARITHMETIC);
      case SIZE -> Set.of(SIZE);
      case ASSERT -> Set.of("java.lang.AssertionError");
      // A stub does not say which of these its guard stands for.
      case LIBRARY ->
          Set.of(
              BOUNDS,
              ARRAY_BOUNDS,
              ARITHMETIC,
              SIZE,
              "java.lang.StringIndexOutOfBoundsException",
              "java.lang.IllegalArgumentException",
              "java.lang.IllegalStateException",
              "java.nio.BufferOverflowException",
              "java.nio.BufferUnderflowException",
              "java.util.EmptyStackException",
              "java.util.NoSuchElementException");
      default -> Set.of();
    };
  }

  private static boolean isCaught(Set<String> exceptions, TreePath place) {
    Tree child = place.getLeaf();
    for (Tree tree : place) {
      if (tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
        return false;
      } else if (tree instanceof TryTree attempt
          && (child == attempt.getBlock() || attempt.getResources().contains(child))
          && attempt.getCatches().stream()
              .flatMap(handler -> types(handler).stream())
              .anyMatch(type -> exceptions.contains(Nodes.className(Nodes.type(type))))) {
        return true;
      }
      child = tree;
    }
    return false;
  }

  private static List<? extends Tree> types(CatchTree handler) {
    Tree type = handler.getParameter().getType();
    return type instanceof UnionTypeTree union ? union.getTypeAlternatives() : List.of(type);
  }
}
