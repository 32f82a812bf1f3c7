package dev.assay.testing;

import static com.google.common.truth.Truth.assertWithMessage;

import com.google.testing.compile.Compilation;
import com.google.testing.compile.Compiler;
import com.google.testing.compile.JavaFileObjects;
import dev.assay.AssayChecker;
import dev.assay.qual.Refined;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;
import org.checkerframework.checker.index.qual.NonNegative;

/** Runs javac with Assay in this JVM. */
public final class Assay {
  private static final Pattern TYPE_NAME =
      Pattern.compile("\\b(?:class|interface|enum|record) (\\p{Lu}\\w*)");
  private static final String CLASS_OUTPUT = "/CLASS_OUTPUT/";

  private Assay() {}

  /** Asserts that a source gets exactly the diagnostics that its {@link Marks} ask for. */
  public static void assertMarks(String source, String... options) {
    List<String> mismatches = Marks.in(source).mismatches(compile(source, options).findings());
    assertWithMessage(String.join("\n", mismatches)).that(mismatches.size()).isEqualTo(0);
  }

  public static Result compile(String source, String... options) {
    return compile(List.of(source), options);
  }

  public static Result compile(List<String> sources, String... options) {
    return resultOf(run(sources.stream().map(Assay::file).toList(), List.of(), List.of(options)));
  }

  /** Compiles against the class files in a folder, and adds its own if it succeeds. */
  public static Result compileInto(Path classes, List<JavaFileObject> sources, String... options) {
    return compileInto(classes, List.of(), sources, options);
  }

  /** The same with more jars on the class path. */
  public static Result compileInto(
      Path classes, List<Path> jars, List<JavaFileObject> sources, String... options) {
    List<Path> libraries = new ArrayList<>(List.of(classes));
    libraries.addAll(jars);
    Compilation compilation = run(sources, libraries, List.of(options));
    if (compilation.status() == Compilation.Status.SUCCESS) {
      compilation.generatedFiles().forEach(file -> save(file, classes));
    }
    return resultOf(compilation);
  }

  /** A source file in memory, named after the first type that it declares. */
  public static JavaFileObject file(String source) {
    Matcher name = TYPE_NAME.matcher(source);
    return JavaFileObjects.forSourceString(name.find() ? name.group(1) : "package-info", source);
  }

  /** What a user has on the class path: Assay's annotations and the framework's. */
  public static List<Path> annotations() {
    return List.of(locationOf(Refined.class), locationOf(NonNegative.class));
  }

  /** The jar or folder that a class was loaded from. */
  public static Path locationOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Compilation run(
      List<JavaFileObject> sources, List<Path> libraries, List<String> options) {
    List<File> classPath = new ArrayList<>();
    libraries.forEach(path -> classPath.add(path.toFile()));
    annotations().forEach(path -> classPath.add(path.toFile()));
    return Compiler.javac()
        .withProcessors(new AssayChecker())
        .withClasspath(classPath)
        .withOptions(options)
        .compile(sources);
  }

  private static void save(JavaFileObject file, Path classes) {
    String path = file.toUri().getPath();
    if (!path.startsWith(CLASS_OUTPUT)) {
      return;
    }
    Path target = classes.resolve(path.substring(CLASS_OUTPUT.length()));
    try (InputStream in = file.openInputStream()) {
      Files.createDirectories(target.getParent());
      Files.write(target, in.readAllBytes());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result resultOf(Compilation compilation) {
    return new Result(
        compilation.status() == Compilation.Status.SUCCESS,
        compilation.diagnostics().stream().map(Assay::messageOf).toList());
  }

  public static Message messageOf(Diagnostic<? extends JavaFileObject> diagnostic) {
    String kind =
        switch (diagnostic.getKind()) {
          case ERROR -> "error";
          case WARNING, MANDATORY_WARNING -> "warning";
          case NOTE, OTHER -> "note";
        };
    JavaFileObject source = diagnostic.getSource();
    return new Message(
        source == null ? "" : new File(source.getName()).getName(),
        (int) diagnostic.getLineNumber(),
        kind,
        diagnostic.getMessage(Locale.ROOT));
  }
}
