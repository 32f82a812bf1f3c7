package dev.assay.java;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Site;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A place given by a tree. */
public record TreeSite(TreePath path) implements Site {
  private static final int LONGEST_TEXT = 100;
  private static final Pattern LINE_BREAK = Pattern.compile("\\s*\\R\\s*");

  /** A string literal, which is kept, or else an increment. */
  private static final Pattern INCREMENT = Pattern.compile("(\"(?:\\\\.|[^\"\\\\])*+\")|\\+\\+|--");

  public Tree tree() {
    return path.getLeaf();
  }

  /** The place of a tree somewhere under this one. */
  public TreeSite at(Tree descendant) {
    return new TreeSite(new TreePath(path, descendant));
  }

  public boolean isWithin(TreePath ancestor) {
    return TreePaths.isWithin(path, ancestor.getLeaf()::equals);
  }

  @Override
  public String text() {
    String text = LINE_BREAK.matcher(path.getLeaf().toString().strip()).replaceAll(" ");
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  /** The text of an expression's value: without parentheses round it, increments or assignment. */
  public String operandText() {
    Tree value = Nodes.bare(tree());
    Tree assigned = Nodes.assigned(value);
    return INCREMENT.matcher(at(assigned == null ? value : assigned).text()).replaceAll("$1");
  }

  @Override
  public int line() {
    return (int) path.getCompilationUnit().getLineMap().getLineNumber(position());
  }

  /** The column, from 1, counting a tab as one. */
  public int column() {
    return position() - (int) path.getCompilationUnit().getLineMap().getStartPosition(line()) + 1;
  }

  private int position() {
    return ((JCTree) path.getLeaf()).getPreferredPosition();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof TreeSite that && tree() == that.tree();
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(tree());
  }
}
