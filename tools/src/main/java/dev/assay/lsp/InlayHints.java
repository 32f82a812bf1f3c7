package dev.assay.lsp;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.EnhancedForLoopTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.TreePath;
import dev.assay.incremental.Span;
import dev.assay.incremental.TextDiff;
import dev.assay.lsp.CheckedDocument.Inspection;
import dev.assay.project.ProjectException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/** Shows each loop's inferred invariant where its body starts, as a written one would stand. */
final class InlayHints {
  private InlayHints() {}

  static List<InlayHint> in(CheckedDocument checked, Range range) throws ProjectException {
    String written = checked.document().text();
    Span wanted = new LineIndex(written).spanOf(range);
    if (!wanted.in(written).matches("(?s).*\\b(for|while|do)\\b.*")) {
      return List.of();
    }
    return checked
        .inspect(checked.report().compiled(), seen -> Optional.of(of(seen, written, wanted)))
        .orElse(List.of());
  }

  private static List<InlayHint> of(Inspection seen, String written, Span wanted) {
    TextDiff diff = TextDiff.between(seen.text(), written);
    LineIndex lines = new LineIndex(written);
    List<InlayHint> hints = new ArrayList<>();
    for (TreePath type : seen.classes()) {
      for (var loop : seen.inspector().loopInvariants(type).entrySet()) {
        bodyOf(loop.getKey())
            .filter(body -> !loop.getValue().isEmpty())
            .flatMap(body -> startOf(new TreePath(type, body), seen))
            .flatMap(at -> diff.moved(new Span(at - 1, at)))
            .filter(at -> wanted.touches(at.end()))
            .ifPresent(at -> hints.add(hint(lines, at.end(), loop.getValue())));
      }
    }
    hints.sort(Comparator.comparingInt(each -> lines.offsetOf(each.getPosition())));
    return hints;
  }

  /** Just after the opening brace, or else just after the loop's head. */
  private static Optional<Integer> startOf(TreePath body, Inspection seen) {
    return seen.spanOf(body)
        .map(
            span ->
                body.getLeaf() instanceof BlockTree
                    ? span.start() + 1
                    : seen.text().substring(0, span.start()).stripTrailing().length());
  }

  private static InlayHint hint(LineIndex lines, int offset, List<String> invariants) {
    InlayHint hint =
        new InlayHint(
            lines.positionOf(offset),
            Either.forLeft("invariant " + String.join(" && ", invariants)));
    hint.setPaddingLeft(true);
    hint.setTooltip("Inferred by Assay. It holds each time that the loop starts a round.");
    return hint;
  }

  private static Optional<Tree> bodyOf(Tree loop) {
    return Optional.ofNullable(
        switch (loop.getKind()) {
          case FOR_LOOP -> ((ForLoopTree) loop).getStatement();
          case ENHANCED_FOR_LOOP -> ((EnhancedForLoopTree) loop).getStatement();
          case WHILE_LOOP -> ((WhileLoopTree) loop).getStatement();
          case DO_WHILE_LOOP -> ((DoWhileLoopTree) loop).getStatement();
          default -> null;
        });
  }
}
