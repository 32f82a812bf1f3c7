package dev.assay.benchmark;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The sources of JDK 25's modules, which are checked by patching that same JDK. */
final class JdkSources {
  private static final String ARCHIVE = "lib/src.zip";

  private JdkSources() {}

  static boolean isModule(String project) {
    return project.startsWith("java.");
  }

  /** The first JDK 25 with sources among the given ones, or else beside the running one. */
  static Optional<Path> find(List<Path> given) throws IOException {
    List<Path> homes = new ArrayList<>(given);
    try (Stream<Path> beside = Files.list(Path.of(System.getProperty("java.home"), ".."))) {
      beside.map(Path::normalize).sorted().forEach(homes::add);
    }
    for (Path home : homes) {
      Path release = home.resolve("release");
      if (Files.isRegularFile(home.resolve(ARCHIVE))
          && Files.isRegularFile(release)
          && Files.readString(release).contains("JAVA_VERSION=\"25")) {
        return Optional.of(home);
      }
    }
    return Optional.empty();
  }

  /** Copies a module's classes, without its declaration. */
  static void unpack(Path jdk, String module, Path folder) throws IOException {
    try (FileSystem archive = FileSystems.newFileSystem(jdk.resolve(ARCHIVE))) {
      Path top = archive.getPath(module);
      for (Path file : Workload.javaFilesUnder(top)) {
        if (!file.endsWith("module-info.java")) {
          Path copy = folder.resolve(top.relativize(file).toString());
          Files.createDirectories(copy.resolveSibling(""));
          Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }
}
