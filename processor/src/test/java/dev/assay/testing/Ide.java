package dev.assay.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javax.annotation.processing.Processor;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** Compiles files on disk through {@code javax.tools}, as an editor or a build tool does. */
public final class Ide {
  private final Path folder;

  /** Sources go into {@code folder}; class files go into, and are read from, its "classes". */
  public Ide(Path folder) {
    this.folder = folder;
  }

  public Path save(String name, String source) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, source);
  }

  public Path classes() {
    return folder.resolve("classes");
  }

  public List<Diagnostic<? extends JavaFileObject>> diagnostics(
      Processor processor, List<Path> files, String... options) {
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    compile(processor, files, List.of(options), diagnostics);
    return diagnostics.getDiagnostics();
  }

  /** What javac would print on a terminal. */
  public String output(Processor processor, List<Path> files, String... options) {
    return compile(processor, files, List.of(options), null);
  }

  private String compile(
      Processor processor,
      List<Path> files,
      List<String> options,
      @Nullable DiagnosticCollector<JavaFileObject> listener) {
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter output = new StringWriter();
    try (StandardJavaFileManager manager = javac.getStandardFileManager(null, Locale.ROOT, UTF_8)) {
      List<Path> classPath = new ArrayList<>(Assay.annotations());
      classPath.add(Files.createDirectories(classes()));
      manager.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath);
      manager.setLocationFromPaths(StandardLocation.CLASS_OUTPUT, List.of(classes()));
      var task =
          javac.getTask(
              output, manager, listener, options, null, manager.getJavaFileObjectsFromPaths(files));
      task.setLocale(Locale.ROOT);
      task.setProcessors(List.of(processor));
      task.call();
      return output.toString();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
