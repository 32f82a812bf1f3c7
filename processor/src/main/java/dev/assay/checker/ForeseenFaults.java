package dev.assay.checker;

import com.sun.source.tree.CatchTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.TryTree;
import com.sun.source.tree.UnionTypeTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.contract.read.Qual;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.java.GeneratedCode;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import java.util.List;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;

/** The places where no fault is likely: a generator wrote them, or the code expects the fault. */
record ForeseenFaults(Contracts contracts) {
  boolean include(Key key, Site site) {
    return site instanceof TreeSite place
        && (GeneratedCode.isMarked(place.path()) || isCaught(key, place.path()));
  }

  /** A handler for all exceptions does not show that this one is expected. */
  private boolean isThrownFor(Key key, TypeMirror caught) {
    String name = Nodes.className(caught);
    return switch (key) {
      case INDEX ->
          name.equals("java.lang.IndexOutOfBoundsException")
              || name.equals("java.lang.ArrayIndexOutOfBoundsException");
      case DIVISION -> name.equals("java.lang.ArithmeticException");
      case SIZE -> name.equals("java.lang.NegativeArraySizeException");
      case ASSERT -> name.equals("java.lang.AssertionError");
      // A stub does not say which of these its guard stands for.
      case LIBRARY -> {
        TypeElement type = Nodes.classOf(caught);
        yield type != null && !contracts.marks(type, Qual.GUARD_FAILURE).isEmpty();
      }
      default -> false;
    };
  }

  private boolean isCaught(Key key, TreePath place) {
    Tree child = place.getLeaf();
    for (Tree tree : place) {
      if (tree instanceof ClassTree || tree instanceof LambdaExpressionTree) {
        return false;
      } else if (tree instanceof TryTree attempt
          && (child == attempt.getBlock() || attempt.getResources().contains(child))
          && attempt.getCatches().stream()
              .flatMap(handler -> types(handler).stream())
              .anyMatch(type -> isThrownFor(key, Nodes.type(type)))) {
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
