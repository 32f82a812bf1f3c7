package dev.assay.source;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.tree.JCTree;
import dev.assay.finding.Site;

/** A place given by a tree. */
public record TreeSite(TreePath path) implements Site {
  private static final int LONGEST_TEXT = 100;

  /** The place of a tree somewhere under this one. */
  public TreeSite at(Tree descendant) {
    return new TreeSite(new TreePath(path, descendant));
  }

  @Override
  public String text() {
    String text = path.getLeaf().toString().strip().replaceAll("\\s*\\R\\s*", " ");
    return text.length() <= LONGEST_TEXT ? text : text.substring(0, LONGEST_TEXT) + "...";
  }

  @Override
  public int line() {
    int position = ((JCTree) path.getLeaf()).getPreferredPosition();
    return (int) path.getCompilationUnit().getLineMap().getLineNumber(position);
  }
}
