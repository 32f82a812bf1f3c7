package dev.assay.report;

import com.sun.source.tree.CompilationUnitTree;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;

/** The text of source files as javac decoded it, each read at most once. */
public final class SourceFiles {
  private final IdentityHashMap<CompilationUnitTree, String> texts = new IdentityHashMap<>();

  public String textOf(CompilationUnitTree unit) {
    return texts.computeIfAbsent(unit, SourceFiles::read);
  }

  private static String read(CompilationUnitTree unit) {
    try {
      return unit.getSourceFile().getCharContent(true).toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
