package dev.assay.contract.read;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.Tree;
import com.sun.tools.javac.tree.JCTree;
import java.util.Collections;
import java.util.List;

/**
 * A parsed stub file.
 *
 * @param lineStarts the offset of each line
 */
record StubFile(
    OutsideSite origin, Imports imports, List<StubClass> classes, List<Integer> lineStarts) {
  /** A top-level class declaration, and the package that it follows. */
  record StubClass(String inPackage, ClassTree tree) {
    String qualifiedName() {
      return (inPackage.isEmpty() ? "" : inPackage + ".") + tree.getSimpleName();
    }
  }

  OutsideSite site(Tree tree) {
    int found = Collections.binarySearch(lineStarts, ((JCTree) tree).pos);
    return origin.atLine(found >= 0 ? found + 1 : -found - 1);
  }
}
