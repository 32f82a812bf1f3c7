package dev.assay.lsp;

import dev.assay.incremental.IncrementalBuild;
import dev.assay.project.ProjectException;
import dev.assay.project.SourceSet;
import dev.assay.project.SourceSets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.lsp4j.MessageType;

/** The editor's folders, and a build for each source set that has an open file. */
final class Projects {
  /** How many builds are kept that have no open file, in case one is opened again. */
  private static final int MOST_IDLE = 4;

  private final Editor editor;
  private final SourceSets finder;
  private final Set<Path> roots = ConcurrentHashMap.newKeySet();

  /** The least recently used first. */
  private final Map<SourceSet, IncrementalBuild> builds = new LinkedHashMap<>(16, 0.75f, true);

  private final Map<Path, SourceSet> homes = new HashMap<>();
  private final Set<SourceSet> refreshed = new HashSet<>();
  private long seen = -1;

  Projects(Editor editor) {
    this.editor = editor;
    this.finder = new SourceSets(text -> editor.log(MessageType.Info, text), editor::showError);
  }

  void addRoot(String uri) {
    Document.fileAt(uri).ifPresent(roots::add);
  }

  void removeRoot(String uri) {
    Document.fileAt(uri).ifPresent(roots::remove);
  }

  /**
   * The build of an open file, as things are now. Only the scheduler's thread may ask.
   *
   * @param events counts the editor's notices. The disk is looked at once after each.
   */
  IncrementalBuild buildOf(Path file, Collection<Document> open, long events)
      throws IOException, ProjectException {
    if (events != seen) {
      refreshed.clear();
      seen = events;
    }
    Optional<Path> root =
        roots.stream().filter(file::startsWith).max(Comparator.comparingInt(Path::getNameCount));
    SourceSet sources = finder.of(file, root);
    IncrementalBuild build = builds.get(sources);
    if (build == null) {
      editor.log(MessageType.Info, "sources and options come from " + sources.origin());
      build = new IncrementalBuild(sources);
      builds.put(sources, build);
    }
    boolean isNew = !sources.equals(homes.put(file, sources));
    if (refreshed.add(sources) || isNew) {
      homes.keySet().retainAll(open.stream().map(Document::file).toList());
      Map<Path, String> texts = new HashMap<>();
      open.stream()
          .filter(each -> sources.contains(each.file()) || sources.equals(homes.get(each.file())))
          .forEach(each -> texts.put(each.file(), each.text()));
      build.refresh(texts);
      List<SourceSet> idle =
          builds.keySet().stream().filter(each -> !homes.containsValue(each)).toList();
      idle.stream().limit(Math.max(0, idle.size() - MOST_IDLE)).forEach(this::discard);
    }
    return build;
  }

  /** Whether a check of the file has been started before. */
  boolean knows(Path file) {
    return homes.containsKey(file);
  }

  private void discard(SourceSet sources) {
    refreshed.remove(sources);
    IncrementalBuild build = builds.remove(sources);
    try {
      if (build != null) {
        build.close();
      }
    } catch (IOException e) {
      editor.log(MessageType.Warning, "cannot delete a temporary folder: " + e.getMessage());
    }
  }

  void close() {
    List.copyOf(builds.keySet()).forEach(this::discard);
  }
}
