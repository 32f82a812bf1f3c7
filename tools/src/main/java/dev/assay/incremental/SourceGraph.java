package dev.assay.incremental;

import dev.assay.project.SourceSet;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/** The files of a source set as they are now, and which of them each may need. */
final class SourceGraph {
  private static final String PACKAGE_INFO = "package-info.java";

  private final SourceSet sources;
  private final Map<String, List<Path>> declarers = new HashMap<>();
  private Map<Path, Scanned> files = new TreeMap<>();
  private Map<Path, String> unsaved = Map.of();
  private int hashOfClassNames;

  /**
   * A file is read again when its {@code stamp} changes: its unsaved text, or its size and time.
   */
  private record Scanned(Object stamp, SourceOutline outline) {}

  SourceGraph(SourceSet sources) {
    this.sources = sources;
  }

  /** Looks at the disk again. The editor's texts count in place of what is there, or is missing. */
  void refresh(Map<Path, String> texts) {
    Map<Path, Object> stamps = new HashMap<>();
    sources.places().forEach(place -> walk(place, stamps));
    stamps.putAll(texts);
    unsaved = texts;
    Map<Path, Scanned> now = new TreeMap<>();
    stamps.forEach(
        (file, stamp) -> {
          Scanned old = files.get(file);
          boolean isSame = old != null && old.stamp().equals(stamp);
          now.put(file, isSame ? old : new Scanned(stamp, SourceOutline.of(textOf(file))));
        });
    files = now;
    declarers.clear();
    now.forEach(
        (file, scanned) ->
            scanned
                .outline()
                .declared()
                .forEach(
                    name ->
                        declarers.computeIfAbsent(name, unused -> new ArrayList<>()).add(file)));
    hashOfClassNames = declarers.hashCode();
  }

  private void walk(Path place, Map<Path, Object> stamps) {
    SimpleFileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes unused) {
            String name = String.valueOf(folder.getFileName());
            return !folder.equals(place) && (name.startsWith(".") || name.equals("node_modules"))
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes about) {
            if (about.isRegularFile() && IncrementalBuild.canCheck(file)) {
              stamps.put(
                  files.containsKey(file) ? file : SourceSet.real(file),
                  List.of(about.size(), about.lastModifiedTime()));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      int depth = sources.isRecursive() ? Integer.MAX_VALUE : 1;
      Files.walkFileTree(place, Set.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      // What cannot be listed is missing, and javac says so wherever it is needed.
    }
  }

  /** Empty for a file that has just gone or cannot be read. */
  String textOf(Path file) {
    String text = unsaved.get(file);
    try {
      return text != null ? text : new String(Files.readAllBytes(file), sources.encoding());
    } catch (IOException e) {
      return "";
    }
  }

  boolean has(Path file) {
    return files.containsKey(file);
  }

  SourceOutline outline(Path file) {
    return Objects.requireNonNull(files.get(file)).outline();
  }

  /**
   * These files, and the {@code package-info.java} beside each, whose annotations apply to them.
   */
  Set<Path> withPackageInfo(Collection<Path> some) {
    Set<Path> all = new LinkedHashSet<>(some);
    some.stream()
        .map(file -> file.resolveSibling(PACKAGE_INFO))
        .filter(this::has)
        .forEach(all::add);
    return all;
  }

  /**
   * A file, and those that declare a class that it mentions, at any remove. Of several files that
   * declare the same class, as in a folder of exercises, the nearest counts.
   */
  Set<Path> neededBy(Path start) {
    Map<String, Path> chosen = new HashMap<>();
    List<Path> needed = new ArrayList<>();
    choose(start, chosen, needed);
    for (int i = 0; i < needed.size(); i++) {
      Path user = needed.get(i);
      for (String word : outline(user).words()) {
        List<Path> candidates = declarers.get(word);
        if (candidates != null) {
          candidates.stream()
              .filter(other -> outline(user).maySee(outline(other)))
              .sorted(Comparator.comparingInt(other -> -sharedFolders(user, other)))
              .filter(other -> !chosen.containsKey(outline(other).packageName() + "." + word))
              .forEachOrdered(other -> choose(other, chosen, needed));
        }
      }
    }
    return withPackageInfo(needed);
  }

  private void choose(Path file, Map<String, Path> chosen, List<Path> needed) {
    SourceOutline outline = outline(file);
    outline
        .declared()
        .forEach(name -> chosen.putIfAbsent(outline.packageName() + "." + name, file));
    needed.add(file);
  }

  private static int sharedFolders(Path one, Path other) {
    int shared = 0;
    while (shared < Math.min(one.getNameCount(), other.getNameCount())
        && one.getName(shared).equals(other.getName(shared))) {
      shared++;
    }
    return shared;
  }

  int hashOfClassNames() {
    return hashOfClassNames;
  }

  /** Changes whenever the text of any of these files does. */
  long versionOf(Collection<Path> some) {
    return some.stream()
        .mapToLong(
            file -> outline(file).version().getLeastSignificantBits() * (file.hashCode() | 1))
        .sum();
  }
}
