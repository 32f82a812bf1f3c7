package dev.assay.lower.match;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Log;
import dev.assay.contract.check.Vocabulary;
import dev.assay.core.Claim.Case;
import dev.assay.java.JavaProgram;
import dev.assay.java.NewerTrees;
import dev.assay.java.Nodes;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.JavaFileObject;

/** Names the missing cases of the switches that javac itself refuses as not exhaustive. */
public record RefusedSwitches(
    ProcessingEnvironment environment, JavaProgram java, Vocabulary vocabulary) {
  private static final int MOST_SHOWN = 5;

  /** What to say at a switch. */
  public record Note(TreePath site, String text) {}

  /** The notes for a class that javac has attributed, with or without errors. */
  public List<Note> in(TreePath topLevelClass) {
    JavaFileObject previous = log().useSource(topLevelClass.getCompilationUnit().getSourceFile());
    try {
      List<Note> notes = new ArrayList<>();
      Nodes.forEach(topLevelClass, path -> explain(path).ifPresent(notes::add));
      return notes;
    } finally {
      log().useSource(previous);
    }
  }

  private Optional<Note> explain(TreePath path) {
    if (path.getLeaf() instanceof SwitchTree tree) {
      return explain(path, tree.getExpression(), tree.getCases());
    }
    return path.getLeaf() instanceof SwitchExpressionTree tree
        ? explain(path, tree.getExpression(), tree.getCases())
        : Optional.empty();
  }

  private Optional<Note> explain(TreePath path, Tree selector, List<? extends CaseTree> arms) {
    List<Tree> unguarded =
        arms.stream()
            .filter(arm -> NewerTrees.guard(arm) == null)
            .flatMap(arm -> NewerTrees.labels(arm).stream())
            .toList();
    if (!log().hasErrorOn((JCTree) path.getLeaf())
        || arms.stream().anyMatch(NewerTrees::isDefault)
        || !isWhole(selector)
        || !unguarded.stream().allMatch(this::isWhole)) {
      return Optional.empty();
    }
    Type type = ((JCTree) selector).type;
    Variable value = new Variable("selector", vocabulary.domain(type));
    List<Case> missing = new MissingCases(java, vocabulary).of(value, type, unguarded, List.of());

    List<String> shown = missing.stream().limit(MOST_SHOWN).map(Case::source).toList();
    String more = missing.size() > MOST_SHOWN ? ", and more" : "";
    Note note = new Note(path, "missing: " + String.join(", ", shown) + more);
    return missing.isEmpty() ? Optional.empty() : Optional.of(note);
  }

  /** Whether javac understood a selector or a pattern. */
  private boolean isWhole(Tree tree) {
    Type type = ((JCTree) tree).type;
    return type != null
        && !type.isErroneous()
        && !log().hasErrorOn((JCTree) tree)
        && NewerTrees.nested(tree).stream().allMatch(this::isWhole);
  }

  private Log log() {
    return Log.instance(((JavacProcessingEnvironment) environment).getContext());
  }
}
