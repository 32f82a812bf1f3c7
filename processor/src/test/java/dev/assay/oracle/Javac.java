package dev.assay.oracle;

import dev.assay.AssayChecker;
import dev.assay.testing.Assay;
import dev.assay.testing.Message;
import dev.assay.testing.OtherBuild;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** One compilation in memory. Sources are named by their paths, such as {@code p1/P.java}. */
final class Javac {
  private static final JavaCompiler COMPILER = ToolProvider.getSystemJavaCompiler();

  /** The build to test in place of this one, if a folder of its jars is named. */
  private static final @Nullable OtherBuild OTHER_BUILD = otherBuild();

  private final Map<String, ByteArrayOutputStream> classes = new HashMap<>();
  private final Map<String, List<Message>> messages = new HashMap<>();

  private final @Nullable Javac library;

  private @Nullable Path folder;

  private Javac(@Nullable Javac library) {
    this.library = library;
  }

  private static @Nullable OtherBuild otherBuild() {
    String jars = System.getProperty("assay.oracle.jars");
    try {
      return jars == null ? null : OtherBuild.inJars(Path.of(jars));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Javac plain(Map<String, String> sources) {
    return plain(sources, null);
  }

  /** Compiles against the classes of an earlier compilation, and may replace some. */
  static Javac plain(Map<String, String> sources, @Nullable Javac library) {
    return new Javac(library).run(sources, false, List.of("-proc:none", "-nowarn"));
  }

  /** Every finding is a warning, so that an error is javac's own. */
  static Javac withAssay(Map<String, String> sources, @Nullable Javac library, String... options) {
    List<String> all = new ArrayList<>(List.of("-Awarns"));
    all.addAll(List.of(options));
    return new Javac(library).run(sources, true, all);
  }

  private Javac run(Map<String, String> sources, boolean assay, List<String> options) {
    List<JavaFileObject> files = new ArrayList<>();
    sources.forEach((path, text) -> files.add(source(path, text)));
    List<String> all = new ArrayList<>(List.of("-Xmaxerrs", "1000000", "-Xmaxwarns", "1000000"));
    all.addAll(options);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    try (StandardJavaFileManager standard = COMPILER.getStandardFileManager(null, null, null)) {
      standard.setLocationFromPaths(StandardLocation.CLASS_PATH, classPath());
      JavaCompiler.CompilationTask task =
          COMPILER.getTask(null, inMemory(standard), diagnostics, all, null, files);
      task.setProcessors(
          assay
              ? List.of(OTHER_BUILD == null ? new AssayChecker() : OTHER_BUILD.processor())
              : List.of());
      task.call();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    for (Diagnostic<? extends JavaFileObject> diagnostic : diagnostics.getDiagnostics()) {
      String path =
          diagnostic.getSource() == null
              ? ""
              : diagnostic.getSource().toUri().getPath().substring(1);
      messages.computeIfAbsent(path, key -> new ArrayList<>()).add(Assay.messageOf(diagnostic));
    }
    return this;
  }

  private List<Path> classPath() {
    List<Path> path = new ArrayList<>(List.of(Assay.locationOf(Monitor.class)));
    path.addAll(Assay.annotations());
    if (library != null) {
      path.add(Objects.requireNonNull(library.folder));
    }
    return path;
  }

  /** Writes the classes to a folder, so that they can serve as a library. */
  Javac saveTo(Path target) throws IOException {
    for (Map.Entry<String, ByteArrayOutputStream> entry : classes.entrySet()) {
      Path file = target.resolve(entry.getKey().replace('.', '/') + ".class");
      Files.createDirectories(file.getParent());
      Files.write(file, entry.getValue().toByteArray());
    }
    folder = target;
    return this;
  }

  static JavaFileObject source(String path, String text) {
    return new SimpleJavaFileObject(URI.create("memory:///" + path), JavaFileObject.Kind.SOURCE) {
      @Override
      public CharSequence getCharContent(boolean ignoreEncodingErrors) {
        return text;
      }
    };
  }

  private JavaFileManager inMemory(StandardJavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///" + name), kind) {
          @Override
          public OutputStream openOutputStream() {
            return classes.computeIfAbsent(name, key -> new ByteArrayOutputStream());
          }
        };
      }
    };
  }

  /** What was said about a source, or with the empty path, about none. */
  List<Message> about(String path) {
    return messages.getOrDefault(path, List.of());
  }

  boolean rejects(String path) {
    return about(path).stream().anyMatch(message -> message.kind().equals("error"));
  }

  /** Loads the compiled classes, ahead of any of the same name on the class path. */
  ClassLoader loader() {
    return new ClassLoader(Javac.class.getClassLoader()) {
      @Override
      protected synchronized Class<?> loadClass(String name, boolean resolve)
          throws ClassNotFoundException {
        ByteArrayOutputStream bytes =
            classes.getOrDefault(name, library == null ? null : library.classes.get(name));
        Class<?> loaded = findLoadedClass(name);
        if (loaded != null || bytes == null) {
          return loaded != null ? loaded : super.loadClass(name, resolve);
        }
        return defineClass(name, bytes.toByteArray(), 0, bytes.size());
      }
    };
  }
}
