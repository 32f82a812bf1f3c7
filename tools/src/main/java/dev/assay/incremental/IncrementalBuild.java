package dev.assay.incremental;

import com.sun.source.util.Trees;
import dev.assay.checker.Inspector;
import dev.assay.project.ProjectException;
import dev.assay.project.SourceSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * Checks the files of one source set. A check compiles the file and those that it needs whose class
 * files are missing or stale, so it gives a full build's verdicts. It is used by one thread.
 */
public final class IncrementalBuild implements AutoCloseable {
  /** With more characters than this still to compile, the findings so far are shown meanwhile. */
  private static final int LONG_WAIT = 40_000;

  private final SourceSet sources;
  private final SourceGraph graph;
  private final ClassCache cache;
  private final Map<Path, History> open = new HashMap<>();

  /** What is remembered of an open file. */
  private static final class History {
    /** Its last text that compiled with all its members. */
    Optional<String> good = Optional.empty();

    Optional<FileReport> report = Optional.empty();

    /** The version of all that it needs, when its last check ended. */
    Optional<Long> checkedAt = Optional.empty();
  }

  public IncrementalBuild(SourceSet sources) throws IOException {
    this.sources = sources;
    this.graph = new SourceGraph(sources);
    this.cache = new ClassCache();
  }

  /** A module's declaration holds nothing to check, and its code is compiled without it. */
  public static boolean canCheck(Path file) {
    return file.toString().endsWith(".java") && !file.endsWith("module-info.java");
  }

  /** Takes in what is on disk now, and the texts of the open files. */
  public void refresh(Map<Path, String> texts) throws IOException {
    graph.refresh(texts);
    cache.prune(graph);
    open.keySet().retainAll(texts.keySet());
  }

  /** The last report on a file, if neither it nor anything that it needs has changed since. */
  public Optional<FileReport> currentReport(Path file) {
    History history = historyOf(file);
    long version = graph.versionOf(graph.neededBy(file));
    return history.checkedAt.filter(at -> at == version).flatMap(unused -> history.report);
  }

  /**
   * Checks an open file.
   *
   * @param meanwhile gets a report that may have too many findings, if the last will take long
   * @throws CancellationException unless it is building classes for the first time, which would
   *     otherwise never end while the user types
   */
  public FileReport check(Path file, BooleanSupplier isCancelled, Consumer<FileReport> meanwhile)
      throws IOException, ProjectException {
    Set<Path> needed = graph.neededBy(file);
    History history = historyOf(file);
    history.checkedAt = Optional.empty();
    Map<Path, RepairedText> batch = new LinkedHashMap<>();
    List<Path> more =
        needed.stream().filter(each -> each.equals(file) || !cache.isCurrent(each, graph)).toList();
    boolean isFirst = more.stream().anyMatch(each -> !each.equals(file) && !cache.has(each));
    Set<Path> tried = new HashSet<>();
    while (true) {
      graph.withPackageInfo(more).forEach(each -> batch.computeIfAbsent(each, this::draftOf));
      tried.addAll(batch.keySet());
      Compilation done =
          compile(file, batch, isFirst ? () -> false : isCancelled, Optional.empty());
      store(done, batch);
      FileReport report = reportOn(done, Objects.requireNonNull(batch.get(file)), history);
      history.report = Optional.of(report);
      more =
          needed.stream().filter(each -> cache.isOutdated(each) && !tried.contains(each)).toList();
      if (more.isEmpty() || !done.hasWritten) {
        history.checkedAt = Optional.of(graph.versionOf(needed));
        return report;
      }
      // These were inferred without the others' summaries, which matters if the rest is cancelled.
      batch.keySet().forEach(cache::outdate);
      if (more.stream().mapToInt(each -> graph.textOf(each).length()).sum() > LONG_WAIT) {
        meanwhile.accept(report);
      }
      isFirst = false;
    }
  }

  /**
   * Asks a question of a text of a file that has been checked, without its broken members.
   *
   * @param question is not asked if the text cannot be made to compile
   */
  public void inspect(
      Path file, String text, BooleanSupplier isCancelled, BiConsumer<Inspector, Trees> question)
      throws ProjectException {
    Map<Path, RepairedText> batch = new LinkedHashMap<>(Map.of(file, new RepairedText(text, null)));
    graph
        .withPackageInfo(List.of(file))
        .forEach(each -> batch.computeIfAbsent(each, this::draftOf));
    compile(file, batch, isCancelled, Optional.of(question));
  }

  private History historyOf(Path file) {
    return open.computeIfAbsent(file, unused -> new History());
  }

  private RepairedText draftOf(Path file) {
    History history = open.get(file);
    return new RepairedText(graph.textOf(file), history == null ? null : history.good.orElse(null));
  }

  /** Repairs the drafts until they compile. Those of other files are dropped if they never do. */
  private Compilation compile(
      Path file,
      Map<Path, RepairedText> batch,
      BooleanSupplier isCancelled,
      Optional<BiConsumer<Inspector, Trees>> question)
      throws ProjectException {
    while (true) {
      Map<Path, String> texts = new LinkedHashMap<>();
      batch.forEach((each, draft) -> texts.put(each, draft.text()));
      Compilation compilation = new Compilation(file, texts, isCancelled, question);
      compilation.run(sources.options(), cache.folder());
      if (compilation.errors.isEmpty()) {
        return compilation;
      }
      compilation.findings = Optional.empty();
      for (var errors : compilation.errors.entrySet()) {
        Path broken = errors.getKey();
        if (!Objects.requireNonNull(batch.get(broken)).repair(errors.getValue())) {
          if (broken.equals(file)) {
            return compilation;
          }
          batch.remove(broken);
          cache.keep(broken, graph);
        }
      }
    }
  }

  private void store(Compilation done, Map<Path, RepairedText> batch) throws IOException {
    if (done.hasWritten) {
      Set<Path> repaired = new HashSet<>(batch.keySet());
      repaired.removeIf(each -> Objects.requireNonNull(batch.get(each)).errors().isEmpty());
      cache.store(done.products, repaired, graph);
      done.missed.forEach(cache::outdateClass);
    }
  }

  /** If nothing compiled, the findings of the last report stay wherever their code is unchanged. */
  private static FileReport reportOn(Compilation done, RepairedText draft, History history) {
    List<Problem> problems = new ArrayList<>(draft.errors());
    List<Problem> found = new ArrayList<>(done.remarks);
    done.findings.ifPresent(found::addAll);
    TextDiff diff = TextDiff.between(draft.text(), draft.written());
    found.forEach(
        each ->
            problems.addAll(
                each.span().end() == 0 ? List.of(each) : each.after(diff).stream().toList()));
    if (done.errors.isEmpty()) {
      history.good = draft.isWhole() ? Optional.of(draft.text()) : history.good;
      return new FileReport(draft.written(), List.copyOf(problems), draft.text());
    }
    history.report.ifPresent(
        last -> {
          TextDiff since = TextDiff.between(last.text(), draft.written());
          last.problems().stream()
              .filter(each -> !each.key().isEmpty())
              .forEach(each -> each.after(since).ifPresent(problems::add));
        });
    return new FileReport(draft.written(), List.copyOf(problems), "");
  }

  @Override
  public void close() throws IOException {
    cache.close();
  }
}
