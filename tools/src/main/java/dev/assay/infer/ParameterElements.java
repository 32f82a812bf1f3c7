package dev.assay.infer;

import com.sun.source.tree.ArrayTypeTree;
import com.sun.source.tree.BlockTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.assay.checker.FailedProofs;
import dev.assay.infer.Contract.Kind;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.verify.execute.Obligation;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.type.TypeKind;

/** What a loop needs of every element of a parameter goes on its element type. */
record ParameterElements(DraftProgram program) {
  /** Empty unless the first statement of a loop over a parameter asks it of each element. */
  Set<Contract> at(FailedProofs.Failure failure) {
    Obligation obligation = failure.assessment().obligation();
    List<Term> elements =
        Traversal.subterms(obligation.goal()).stream()
            .filter(
                part ->
                    part instanceof Application read
                        && read.symbol().storage() == Symbol.Storage.ELEMENT)
            .toList();
    return parameterFor(((TreeSite) obligation.claim().site()).path())
        .filter(unused -> elements.size() == 1)
        .flatMap(program::idOf)
        .map(on -> PredicateText.about(elements.get(0), obligation.goal(), on, Kind.ELEMENT))
        .orElse(Set.of());
  }

  private static Optional<Element> parameterFor(TreePath site) {
    TreePath path = site;
    while (FunctionInputs.runsAllItsParts(path.getLeaf())
        || path.getLeaf() instanceof ExpressionStatementTree
        || path.getLeaf() instanceof VariableTree) {
      Tree statement = path.getLeaf();
      path = path.getParentPath();
      if (path.getLeaf() instanceof BlockTree block && block.getStatements().get(0) == statement) {
        path = path.getParentPath();
      }
    }
    return path.getLeaf() instanceof EnhancedForLoopTree loop
        ? Optional.ofNullable(Nodes.element(Nodes.bare(loop.getExpression())))
            .filter(each -> each.getKind() == ElementKind.PARAMETER)
        : Optional.empty();
  }

  /** The element type of an array of one dimension. */
  static Optional<Tree> elementOf(VariableTree parameter) {
    return parameter.getType() instanceof ArrayTypeTree array
            && Nodes.type(array.getType()).getKind() != TypeKind.ARRAY
        ? Optional.of(array.getType())
        : Optional.empty();
  }
}
