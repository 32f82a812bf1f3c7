package dev.assay.lsp;

import dev.assay.finding.Help;
import dev.assay.finding.SourceEdit;
import dev.assay.incremental.Problem;
import dev.assay.incremental.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;

/**
 * The helps of the findings on the lines that the editor asks about, and then their suppressions.
 */
record QuickFixes(Document document, CodeActionParams params) {
  List<Either<Command, CodeAction>> of(List<Problem> problems) {
    List<String> kinds = params.getContext().getOnly();
    if (kinds != null && !kinds.isEmpty() && !kinds.contains(CodeActionKind.QuickFix)) {
      return List.of();
    }
    LineIndex lines = new LineIndex(document.text());
    Span asked = lines.spanOf(params.getRange());
    List<Problem> here =
        problems.stream().filter(each -> each.span().distanceTo(asked) == 0).toList();
    if (here.isEmpty()) {
      int line = params.getRange().getStart().getLine();
      here =
          problems.stream()
              .filter(each -> lines.positionOf(each.span().start()).getLine() == line)
              .toList();
    }
    Map<Help, CodeAction> actions = new LinkedHashMap<>();
    here.forEach(each -> add(each, each.help(), true, lines, actions));
    here.forEach(each -> add(each, each.suppression(), false, lines, actions));
    return actions.values().stream().map(Either::<Command, CodeAction>forRight).toList();
  }

  private void add(
      Problem problem,
      Optional<Help> fix,
      boolean isHelp,
      LineIndex lines,
      Map<Help, CodeAction> actions) {
    if (fix.isPresent()) {
      actions
          .computeIfAbsent(fix.get(), help -> action(help, isHelp, lines))
          .getDiagnostics()
          .add(Editor.diagnosticOf(problem, lines));
    }
  }

  private CodeAction action(Help help, boolean isHelp, LineIndex lines) {
    List<TextEdit> edits = new ArrayList<>();
    for (SourceEdit edit : SourceEdit.inOrder(help.edits())) {
      edits.add(new TextEdit(lines.rangeOf(new Span(edit.start(), edit.end())), edit.text()));
    }
    CodeAction action = new CodeAction((isHelp ? "Write " : "Suppress with ") + help.text());
    action.setKind(CodeActionKind.QuickFix);
    action.setIsPreferred(isHelp);
    action.setDiagnostics(new ArrayList<>());
    action.setEdit(new WorkspaceEdit(Map.of(document.uri(), edits)));
    return action;
  }
}
