package dev.assay.incremental;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LineMap;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.StatementTree;
import com.sun.source.tree.SwitchExpressionTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assay.finding.Finding;
import dev.assay.finding.Help;
import dev.assay.java.TreeSite;
import dev.assay.report.AnnotationEdits;
import dev.assay.report.Diagnosis;
import dev.assay.report.Location;
import dev.assay.report.Locations;
import dev.assay.report.SourceFiles;
import java.net.URI;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.tools.Diagnostic;
import org.jspecify.annotations.Nullable;

/** Makes the problems of one file from what the compiler gives, while its trees are whole. */
record ProblemReader(Trees trees, Path file, String text) {
  static @Nullable Path pathOf(URI uri) {
    return "file".equals(uri.getScheme()) ? Path.of(uri) : null;
  }

  /** One of javac's, or a processor's. */
  static Problem of(Diagnostic<?> diagnostic, String text) {
    int caret = (int) Math.min(Math.max(diagnostic.getPosition(), 0), text.length());
    int start = (int) Math.min(Math.max(diagnostic.getStartPosition(), 0), caret);
    int end = (int) Math.min(Math.max(diagnostic.getEndPosition(), caret), text.length());
    int lineEnd = Lexeme.lineEnd(text, caret);
    boolean isOnOneLine = Lexeme.lineEnd(text, start) >= end;
    String message = diagnostic.getMessage(Locale.ROOT);
    boolean isOwn = message.startsWith("assay: ") || message.startsWith("[");
    return Problem.message(
        isOnOneLine ? new Span(start, end) : new Span(caret, Math.min(end, lineEnd)),
        diagnostic.getKind(),
        isOwn ? Problem.ASSAY : Problem.JAVAC,
        message.replaceFirst("^assay: ", ""));
  }

  /** Nothing for a finding in another file. One in a stub or a class file goes at the top. */
  Optional<Problem> of(Diagnosis diagnosis) {
    Finding finding = diagnosis.finding();
    Span span = new Span(0, 0);
    Optional<Help> suppression = Optional.empty();
    if (diagnosis.place().isPresent() && finding.site() instanceof TreeSite site) {
      if (!file.equals(pathOf(diagnosis.place().get().file()))) {
        return Optional.empty();
      }
      span = spanOf(diagnosis.place().get(), Locations.positioned(site.path()));
      suppression =
          new AnnotationEdits(trees, new SourceFiles()).suppress(site.path(), finding.key());
    }
    return Optional.of(
        new Problem(
            span,
            diagnosis.severity(),
            Problem.ASSAY,
            finding.key().id(),
            diagnosis.message(),
            finding.help().filter(this::editsThisFile),
            suppression));
  }

  private boolean editsThisFile(Help help) {
    return !help.edits().isEmpty()
        && help.edits().stream().allMatch(edit -> file.equals(pathOf(edit.file())));
  }

  /** The range that SARIF has, except that what has a body is marked by its name or first line. */
  private Span spanOf(Location place, TreePath path) {
    LineMap lines = path.getCompilationUnit().getLineMap();
    int start = offsetOf(place.start(), lines);
    int end = offsetOf(place.end(), lines);
    Tree tree = path.getLeaf();
    if (tree instanceof MethodTree || tree instanceof ClassTree) {
      for (Lexeme each : Lexeme.all(text)) {
        Span word = new Span(each.start(), each.end());
        if (each.start() >= place.caret()
            && each.end() <= end
            && (!(tree instanceof ClassTree type)
                || type.getSimpleName().contentEquals(word.in(text)))) {
          return word;
        }
      }
    }
    boolean hasBody = tree instanceof StatementTree || tree instanceof SwitchExpressionTree;
    return new Span(start, hasBody ? Math.min(end, Lexeme.lineEnd(text, place.caret())) : end);
  }

  private static int offsetOf(Location.Point point, LineMap lines) {
    return (int) lines.getStartPosition(point.line()) + point.column() - 1;
  }
}
