package dev.assay.incremental;

import dev.assay.project.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A private folder of class files with their summaries, and what each source was when it gave them.
 */
final class ClassCache implements AutoCloseable {
  private final ScratchFolder folder = new ScratchFolder();
  private final Map<Path, Built> built = new HashMap<>();
  private final Map<String, Path> owners = new HashMap<>();

  /** The files that have not changed themselves, but rest on something that has. */
  private final Set<Path> outdated = new HashSet<>();

  /**
   * What one source gave.
   *
   * @param classes binary names
   * @param members by simple name, what other classes compile into their own code: the signatures,
   *     and the values of constants
   */
  record Product(Set<String> classes, Map<String, String> members) {
    Product() {
      this(new HashSet<>(), new HashMap<>());
    }

    List<String> membersUnlike(Product other) {
      return members.entrySet().stream()
          .filter(member -> !member.getValue().equals(other.members.get(member.getKey())))
          .map(Map.Entry::getKey)
          .toList();
    }
  }

  /**
   * A source as it was last compiled.
   *
   * @param brokenAmong if it did not compile as written, a hash of the classes that there were
   */
  private record Built(SourceOutline source, Product product, Optional<Integer> brokenAmong) {}

  ClassCache() throws IOException {}

  Path folder() {
    return folder.path();
  }

  boolean has(Path file) {
    return built.containsKey(file);
  }

  boolean isCurrent(Path file, SourceGraph graph) {
    Built entry = built.get(file);
    return entry != null
        && entry.source().version().equals(graph.outline(file).version())
        && entry.brokenAmong().stream().allMatch(then -> then == graph.hashOfClassNames());
  }

  boolean isOutdated(Path file) {
    return outdated.contains(file);
  }

  void outdate(Path file) {
    outdated.add(file);
  }

  void outdateClass(String binaryName) {
    Optional.ofNullable(owners.get(binaryName)).ifPresent(outdated::add);
  }

  /** Drops the classes of files that have gone, or that no longer declare them. */
  void prune(SourceGraph graph) throws IOException {
    for (var entry : List.copyOf(built.entrySet())) {
      Path file = entry.getKey();
      if (!graph.has(file)
          || !entry.getValue().product().classes().stream()
              .allMatch(graph.outline(file)::mayGive)) {
        replace(file, new Product());
        built.remove(file);
      }
    }
  }

  /** Records a file that could not be compiled. It keeps the classes that it had. */
  void keep(Path file, SourceGraph graph) {
    Built old = built.get(file);
    record(file, old == null ? new Product() : old.product(), graph, false);
  }

  /** Records the files that javac has just written to the folder. */
  void store(Map<Path, Product> products, Set<Path> repaired, SourceGraph graph)
      throws IOException {
    for (var each : products.entrySet()) {
      for (String name : each.getValue().classes()) {
        Path other = owners.put(name, each.getKey());
        if (other != null && !products.containsKey(other)) {
          forget(other);
        }
      }
    }
    for (var each : products.entrySet()) {
      replace(each.getKey(), each.getValue());
    }
    products.forEach((file, product) -> record(file, product, graph, !repaired.contains(file)));
  }

  /** For a file whose class another file now declares. */
  private void forget(Path file) {
    built.remove(file);
    outdated.remove(file);
  }

  private void record(Path file, Product product, SourceGraph graph, boolean isAsWritten) {
    Optional<Integer> brokenAmong =
        isAsWritten ? Optional.empty() : Optional.of(graph.hashOfClassNames());
    built.put(file, new Built(graph.outline(file), product, brokenAmong));
    outdated.remove(file);
  }

  /**
   * Deletes the classes that a file gives no more, and outdates the users of changed members. A new
   * member can only matter to a file that did not compile.
   */
  private void replace(Path file, Product now) throws IOException {
    Product old = Optional.ofNullable(built.get(file)).map(Built::product).orElseGet(Product::new);
    for (String name : old.classes()) {
      if (!now.classes().contains(name) && owners.remove(name, file)) {
        Files.deleteIfExists(folder().resolve(name.replace('.', '/') + ".class"));
      }
    }
    List<String> changed = old.membersUnlike(now);
    List<String> added = now.membersUnlike(old);
    built.forEach(
        (user, its) -> {
          Set<String> words = its.source().words();
          if (changed.stream().anyMatch(words::contains)
              || (its.brokenAmong().isPresent() && added.stream().anyMatch(words::contains))) {
            outdated.add(user);
          }
        });
  }

  @Override
  public void close() throws IOException {
    folder.close();
  }
}
