package dev.assay.testing;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The real jars of the libraries for which Assay ships stubs. */
public final class LibraryJars {
  private static final Path LIST = Path.of("src/test/resources/cases/third-party/jars");

  private LibraryJars() {}

  public static List<Path> paths() {
    Path folder = Assay.locationOf(LibraryJars.class).resolveSibling("case-jars");
    try {
      return Files.readAllLines(LIST).stream()
          .map(
              line ->
                  folder.resolve(line.substring(line.indexOf(':') + 1).replace(':', '-') + ".jar"))
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Loads the jars and some folders of classes, apart from the versions that the tests use. */
  public static URLClassLoader loader(Path... folders) {
    List<Path> all = new ArrayList<>(paths());
    all.addAll(List.of(folders));
    List<URL> urls = new ArrayList<>();
    try {
      for (Path path : all) {
        urls.add(path.toUri().toURL());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new URLClassLoader(urls.toArray(new URL[0]), ClassLoader.getPlatformClassLoader());
  }
}
