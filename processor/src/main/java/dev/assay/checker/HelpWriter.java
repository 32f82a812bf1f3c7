package dev.assay.checker;

import com.sun.source.tree.MethodTree;
import com.sun.source.util.TreePath;
import dev.assay.finding.Help;
import dev.assay.lower.Lowering;
import dev.assay.report.AnnotationEdits;
import dev.assay.verify.explain.Remedy;
import java.util.Optional;

/** Finds the declaration that a remedy is for, and writes it there. */
record HelpWriter(AnnotationEdits edits) {
  Optional<Help> write(Lowering.Unit unit, Remedy remedy) {
    TreePath path = unit.site().path();
    if (remedy instanceof Remedy.OnParameter refined) {
      return ((MethodTree) path.getLeaf())
          .getParameters().stream()
              .filter(each -> each.getName().contentEquals(refined.parameter().name()))
              .findFirst()
              .flatMap(each -> edits.refine(new TreePath(path, each), remedy.annotation()));
    }
    return edits.annotate(path, remedy.annotation());
  }
}
