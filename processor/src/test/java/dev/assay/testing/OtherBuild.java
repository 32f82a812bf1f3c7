package dev.assay.testing;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.annotation.processing.Processor;
import javax.tools.ToolProvider;

/** A build of Assay other than the one under test, in a class loader of its own. */
public final class OtherBuild {
  private final ClassLoader loader;

  private OtherBuild(List<Path> classPath) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path entry : classPath) {
      urls.add(entry.toUri().toURL());
    }
    loader = new URLClassLoader(urls.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
  }

  /** The build whose jars, with those of its libraries, are in a folder. */
  public static OtherBuild inJars(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return new OtherBuild(
          files.filter(file -> file.toString().endsWith(".jar")).sorted().toList());
    }
  }

  /** This build with a fault planted in one source file, such as {@code solve/Solvers.java}. */
  public static OtherBuild planted(Path scratch, String file, String right, String wrong)
      throws IOException {
    Path original = Path.of("src/main/java/dev/assay", file);
    String source = Files.readString(original);
    if (!source.contains(right)) {
      throw new AssertionError(file + " no longer has: " + right);
    }
    Path copy =
        Files.writeString(scratch.resolve(original.getFileName()), source.replace(right, wrong));
    String classPath = System.getProperty("java.class.path");
    String[] arguments = {
      "-proc:none", "-cp", classPath, "-d", scratch.toString(), copy.toString()
    };
    if (ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments) != 0) {
      throw new AssertionError("the planted fault does not compile");
    }
    return new OtherBuild(
        Stream.concat(
                Stream.of(scratch), Stream.of(classPath.split(File.pathSeparator)).map(Path::of))
            .toList());
  }

  /** A processor for one compilation. */
  public Processor processor() {
    try {
      return loader
          .loadClass("dev.assay.AssayChecker")
          .asSubclass(Processor.class)
          .getConstructor()
          .newInstance();
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("this is no build of Assay", e);
    }
  }
}
