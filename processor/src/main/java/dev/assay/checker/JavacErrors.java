package dev.assay.checker;

import com.sun.source.util.TreePath;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.tree.TreeInfo;
import com.sun.tools.javac.util.Log;
import dev.assay.java.Nodes;
import java.util.List;
import javax.tools.JavaFileObject;

/**
 * Tells the classes that javac accepted from those that it did not. Errors from other processors
 * leave the trees whole, and do not count.
 */
final class JavacErrors {
  private final Log log;

  JavacErrors(JavacProcessingEnvironment env) {
    this.log = Log.instance(env.getContext());
  }

  List<TreePath> classesFreeOfErrors(List<TreePath> classes) {
    return classes.stream().filter(path -> log.nerrors == 0 || !hasError(path)).toList();
  }

  private boolean hasError(TreePath path) {
    JavaFileObject previous = log.useSource(path.getCompilationUnit().getSourceFile());
    try {
      return !Nodes.all(path.getLeaf(), tree -> !isAtFault((JCTree) tree));
    } finally {
      log.useSource(previous);
    }
  }

  private boolean isAtFault(JCTree tree) {
    // A missing return or an unassigned final field is reported at a block's closing brace.
    return tree instanceof JCTree.JCErroneous
        || (tree.type != null && tree.type.isErroneous())
        || log.hasErrorOn(tree)
        || (tree instanceof JCTree.JCBlock && log.hasErrorOn(TreeInfo.diagEndPos(tree)));
  }
}
