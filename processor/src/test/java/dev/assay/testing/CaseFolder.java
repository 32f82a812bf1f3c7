package dev.assay.testing;

import static org.junit.jupiter.api.Assumptions.abort;

import com.google.testing.compile.JavaFileObjects;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaFileObject;
import org.jspecify.annotations.Nullable;

/**
 * A folder of {@linkplain Marks marked} files, compiled together and once, with each proof
 * rechecked.
 *
 * <p>A subfolder {@code lib} is compiled first and seen only as class files. A file {@code options}
 * holds a javac argument on each line, where {@code $DIR} is the folder. A file {@code jars} holds
 * Maven coordinates of jars for the class path, which the POM copies for the tests; their
 * processors run after Assay. A folder whose name ends in 21 is compiled by {@linkplain Jdk#newer a
 * newer JDK}.
 */
public final class CaseFolder {
  private final Path folder;
  private final Path classes;
  private @Nullable Result result;

  /** Class files go to {@code classes}, an empty folder. */
  public CaseFolder(Path folder, Path classes) {
    this.folder = folder.toAbsolutePath();
    this.classes = classes;
  }

  public List<Path> sources() {
    return javaFilesIn(folder);
  }

  /** The differences between one file's marks and its diagnostics. */
  public List<String> mismatches(Path source) throws IOException {
    if (result == null) {
      result = compileAll();
    }
    List<String> names = sources().stream().map(path -> path.getFileName().toString()).toList();
    List<Message> own = new ArrayList<>();
    for (Message message : result.findings()) {
      // A message that belongs to no case fails them all.
      if (message.file().equals(source.getFileName().toString())
          || !names.contains(message.file())) {
        own.add(message);
      }
    }
    return Marks.in(Files.readString(source)).mismatches(own);
  }

  private Result compileAll() throws IOException {
    List<Path> library = javaFilesIn(folder.resolve("lib"));
    if (!library.isEmpty()) {
      Result compiled = compile(library);
      if (!compiled.succeeded()) {
        return compiled;
      }
    }
    return compile(sources());
  }

  private Result compile(List<Path> files) throws IOException {
    List<String> options = new ArrayList<>(List.of("-encoding", "UTF-8", "-Aassay.recheck"));
    if (Files.exists(folder.resolve("options"))) {
      Files.readAllLines(folder.resolve("options")).stream()
          .filter(line -> !line.isBlank())
          .forEach(line -> options.add(line.replace("$DIR", folder.toString())));
    }
    List<Path> jars = jars();
    List<String> processors = processorsIn(jars);
    if (folder.toString().endsWith("21") && Jdk.current().version() < 21) {
      Jdk newer = Jdk.newer().orElseGet(() -> abort("needs JDK 21 or later; set JAVA21_HOME"));
      return fork(newer, files, jars, processors, options);
    } else if (!processors.isEmpty()) {
      // They patch the compiler, and look for their settings beside real files.
      return fork(Jdk.current(), files, jars, processors, options);
    }
    List<JavaFileObject> sources = new ArrayList<>();
    for (Path file : files) {
      String name = file.getFileName().toString().replaceFirst("\\.java$", "");
      sources.add(JavaFileObjects.forSourceString(name, Files.readString(file)));
    }
    return Assay.compileInto(classes, jars, sources, options.toArray(new String[0]));
  }

  private Result fork(
      Jdk jdk, List<Path> files, List<Path> jars, List<String> processors, List<String> options) {
    String classPath =
        joined(Stream.of(List.of(classes), Assay.annotations(), jars).flatMap(List::stream));
    String processorPath =
        joined(Stream.concat(Stream.of(System.getProperty("java.class.path")), jars.stream()));
    List<String> command = new ArrayList<>(List.of(jdk.tool("javac"), "-J-XX:TieredStopAtLevel=1"));
    command.addAll(List.of("-J-Duser.language=en", "-J-Dstderr.encoding=UTF-8"));
    command.addAll(
        List.of(
            "-processorpath",
            processorPath,
            "-processor",
            Stream.concat(Stream.of("dev.assay.AssayChecker"), processors.stream())
                .collect(Collectors.joining(","))));
    command.addAll(List.of("-cp", classPath, "-d", classes.toString()));
    command.addAll(options);
    files.forEach(file -> command.add(file.toString()));
    return Processes.run(Path.of("").toAbsolutePath(), command).asResult();
  }

  private static String joined(Stream<?> paths) {
    return paths.map(Object::toString).collect(Collectors.joining(File.pathSeparator));
  }

  private List<Path> jars() throws IOException {
    Path list = folder.resolve("jars");
    List<Path> jars = new ArrayList<>();
    for (String coordinates :
        Files.exists(list) ? Files.readString(list).strip().split("\\s+", -1) : new String[0]) {
      String name = coordinates.substring(coordinates.indexOf(':') + 1).replace(':', '-') + ".jar";
      Path jar = Assay.locationOf(CaseFolder.class).resolveSibling("case-jars").resolve(name);
      if (!Files.exists(jar)) {
        throw new IOException(
            "add " + coordinates + " to the case-jars execution in processor/pom.xml");
      }
      jars.add(jar);
    }
    return jars;
  }

  private static List<String> processorsIn(List<Path> jars) throws IOException {
    List<String> names = new ArrayList<>();
    for (Path jar : jars) {
      try (FileSystem contents = FileSystems.newFileSystem(jar)) {
        Path services = contents.getPath("META-INF/services/javax.annotation.processing.Processor");
        if (Files.exists(services)) {
          Files.readAllLines(services).stream()
              .filter(line -> !line.isBlank() && !line.startsWith("#"))
              .forEach(names::add);
        }
      }
    }
    return names;
  }

  private static List<Path> javaFilesIn(Path folder) {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.filter(file -> file.toString().endsWith(".java")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
