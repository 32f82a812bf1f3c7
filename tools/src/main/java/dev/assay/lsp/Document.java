package dev.assay.lsp;

import dev.assay.incremental.Span;
import dev.assay.project.SourceSet;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;

/**
 * One version of a file that is open in the editor.
 *
 * @param uri as the editor spells it
 */
record Document(String uri, Path file, int version, String text) {
  /** Nothing for what is not a file, such as a class that the editor has decompiled. */
  static Optional<Path> fileAt(String uri) {
    try {
      URI parsed = URI.create(uri.replace(" ", "%20"));
      return "file".equalsIgnoreCase(parsed.getScheme())
          ? Optional.of(SourceSet.real(Path.of(URI.create(parsed.toASCIIString()))))
          : Optional.empty();
    } catch (IllegalArgumentException malformed) {
      return Optional.empty();
    }
  }

  Document after(List<TextDocumentContentChangeEvent> changes, int newVersion) {
    String now = text;
    for (TextDocumentContentChangeEvent change : changes) {
      Span span =
          change.getRange() == null
              ? new Span(0, now.length())
              : new LineIndex(now).spanOf(change.getRange());
      now = now.substring(0, span.start()) + change.getText() + now.substring(span.end());
    }
    return new Document(uri, file, newVersion, now);
  }
}
