package dev.assay.lsp;

import com.sun.source.util.TreePath;
import com.sun.source.util.Trees;
import dev.assay.checker.Inspector;
import dev.assay.incremental.FileReport;
import dev.assay.incremental.IncrementalBuild;
import dev.assay.incremental.Span;
import dev.assay.incremental.TextDiff;
import dev.assay.java.Nodes;
import dev.assay.project.ProjectException;
import dev.assay.report.SourceFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;

/** A document with its findings, of which a request can ask more. */
record CheckedDocument(
    Document document, FileReport report, IncrementalBuild build, BooleanSupplier isCancelled) {

  /**
   * The analysis of a text that compiles and is near to the user's.
   *
   * @param classes the file's top-level classes
   */
  record Inspection(Inspector inspector, Trees trees, List<TreePath> classes, String text) {
    /** The trees that stand in the text and touch an offset, outermost first. */
    List<TreePath> treesAt(int offset) {
      List<TreePath> found = new ArrayList<>();
      for (TreePath type : classes) {
        Nodes.forEach(
            type,
            path ->
                spanOf(path)
                    .filter(span -> span.touches(offset))
                    .ifPresent(span -> found.add(path)));
      }
      return found;
    }

    /** Nothing for a tree that javac or a processor made up. */
    Optional<Span> spanOf(TreePath path) {
      var positions = trees.getSourcePositions();
      int start = (int) positions.getStartPosition(path.getCompilationUnit(), path.getLeaf());
      int end = (int) positions.getEndPosition(path.getCompilationUnit(), path.getLeaf());
      return 0 <= start && start < end ? Optional.of(new Span(start, end)) : Optional.empty();
    }

    /** Where a place in another text of the file is in this one. */
    Optional<Span> placeOf(Span span, String other) {
      return TextDiff.between(other, text).moved(span);
    }
  }

  /** Analyses a text of the file again. Nothing if it cannot be made to compile. */
  <T> Optional<T> inspect(String text, Function<Inspection, Optional<T>> question)
      throws ProjectException {
    List<T> answers = new ArrayList<>();
    build.inspect(
        document.file(),
        text,
        isCancelled,
        (inspector, trees) -> {
          List<TreePath> classes = inspector.classes().stream().filter(this::isInFile).toList();
          if (!classes.isEmpty()) {
            String compiled = new SourceFiles().textOf(classes.get(0).getCompilationUnit());
            answers.clear();
            question
                .apply(new Inspection(inspector, trees, classes, compiled))
                .ifPresent(answers::add);
          }
        });
    return answers.stream().findFirst();
  }

  private boolean isInFile(TreePath type) {
    return Path.of(type.getCompilationUnit().getSourceFile().toUri()).equals(document.file());
  }
}
