package dev.assay.lower.match;

import com.sun.source.tree.CaseTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.SwitchTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.tools.javac.code.Type;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import com.sun.tools.javac.tree.JCTree;
import com.sun.tools.javac.util.Log;
import dev.assay.contract.check.Vocabulary;
import dev.assay.java.JavaProgram;
import dev.assay.java.NewerTrees;
import dev.assay.logic.Variable;
import dev.assay.lower.match.matrix.Case;
import java.util.ArrayList;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/** Names the missing cases of the switches that javac itself refuses as not exhaustive. */
public final class RefusedSwitches {
  private static final int MOST_SHOWN = 5;

  private final Log log;
  private final Vocabulary vocabulary;
  private final MissingCases missingCases;

  /** What to say at a switch. */
  public record Note(TreePath site, String text) {}

  public RefusedSwitches(
      ProcessingEnvironment environment, JavaProgram java, Vocabulary vocabulary) {
    this.log = Log.instance(((JavacProcessingEnvironment) environment).getContext());
    this.vocabulary = vocabulary;
    this.missingCases = new MissingCases(java, vocabulary);
  }

  /** The notes for a class that javac has attributed, with or without errors. */
  public List<Note> in(TreePath topLevelClass) {
    JavaFileObject previous = log.useSource(topLevelClass.getCompilationUnit().getSourceFile());
    try {
      Search search = new Search();
      search.scan(topLevelClass, null);
      return search.notes;
    } finally {
      log.useSource(previous);
    }
  }

  private final class Search extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private final List<Note> notes = new ArrayList<>();

    @Override
    public @Nullable Void visitSwitch(SwitchTree tree, @Nullable Void unused) {
      explain(tree.getExpression(), tree.getCases());
      return super.visitSwitch(tree, null);
    }

    @Override
    public @Nullable Void visitSwitchExpression(SwitchExpressionTree tree, @Nullable Void unused) {
      explain(tree.getExpression(), tree.getCases());
      return super.visitSwitchExpression(tree, null);
    }

    private void explain(ExpressionTree selector, List<? extends CaseTree> arms) {
      if (!log.hasErrorOn((JCTree) getCurrentPath().getLeaf())
          || arms.stream().anyMatch(NewerTrees::isDefault)) {
        return;
      }
      List<Tree> unguarded = new ArrayList<>();
      for (CaseTree arm : arms) {
        if (NewerTrees.guard(arm) == null) {
          unguarded.addAll(NewerTrees.labels(arm));
        }
      }
      if (!isWhole(selector) || !unguarded.stream().allMatch(this::isWhole)) {
        return;
      }
      Type type = ((JCTree) selector).type;
      Variable value = new Variable("selector", vocabulary.domain(type));
      List<Case> missing = missingCases.of(value, type, unguarded, List.of());
      if (!missing.isEmpty()) {
        List<String> shown = missing.stream().limit(MOST_SHOWN).map(Case::source).toList();
        String more = missing.size() > MOST_SHOWN ? ", and more" : "";
        notes.add(new Note(getCurrentPath(), "missing: " + String.join(", ", shown) + more));
      }
    }

    /** Whether javac understood a selector or a pattern. */
    private boolean isWhole(Tree tree) {
      Type type = ((JCTree) tree).type;
      return type != null
          && !type.isErroneous()
          && !log.hasErrorOn((JCTree) tree)
          && NewerTrees.nested(tree).stream().allMatch(this::isWhole);
    }
  }
}
