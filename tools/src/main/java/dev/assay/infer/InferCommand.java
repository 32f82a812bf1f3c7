package dev.assay.infer;

import dev.assay.project.ProjectException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * Runs {@code assay infer}.
 *
 * @param out takes the diff
 * @param err takes the summary
 */
public record InferCommand(Path workingFolder, PrintStream out, PrintStream err) {
  private static final String WRITE = "--write";

  /** Fewer files than this take so little time that progress is not worth printing. */
  private static final int MANY_FILES = 20;

  public void run(List<String> args) throws ProjectException {
    Workspace workspace =
        Workspace.of(args.stream().filter(arg -> !arg.equals(WRITE)).toList(), workingFolder);
    List<SourceText> sources = workspace.read();
    ContractSearch.Outcome outcome = infer(workspace, sources);
    Map<Path, String> changed = new HashMap<>(outcome.texts());
    sources.forEach(source -> changed.remove(source.path(), source.text()));
    if (args.contains(WRITE)) {
      SourceWriter.write(sources, changed);
    } else {
      for (SourceText source : sources) {
        String text = changed.get(source.path());
        if (text != null) {
          out.writeBytes(UnifiedDiff.of(source, text, workingFolder));
        }
      }
      out.flush();
    }
    summarise(outcome, changed.size(), args.contains(WRITE));
    if (!changed.isEmpty()) {
      workspace.notes().forEach(note -> err.println("assay: " + note));
    }
  }

  /** Searches again until a search adds nothing. That one is just what a second run would do. */
  private ContractSearch.Outcome infer(Workspace workspace, List<SourceText> sources)
      throws ProjectException {
    Map<Path, String> texts = new HashMap<>();
    Set<Path> editable = new HashSet<>();
    for (SourceText source : sources) {
      texts.put(source.path(), source.text());
      if (source.canBeRewritten() && workspace.editable().contains(source.path())) {
        editable.add(source.path());
      }
    }
    ContractSearch.Progress progress =
        (files, contracts) -> {
          if (sources.size() >= MANY_FILES) {
            err.println(
                "assay: checking "
                    + count(files, "file")
                    + " with "
                    + count(contracts, "contract")
                    + " on trial");
          }
        };
    ContractSearch.Outcome first =
        new ContractSearch(workspace.check(), texts, editable, progress).run();
    List<WrittenAnnotation> written = new ArrayList<>();
    ContractSearch.Outcome last = first;
    while (!last.written().isEmpty()) {
      written.addAll(last.written());
      last = new ContractSearch(workspace.check(), last.texts(), editable, progress).run();
    }
    return new ContractSearch.Outcome(last.texts(), written, first.before(), last.after());
  }

  private void summarise(ContractSearch.Outcome outcome, int files, boolean isWritten) {
    if (files == 0) {
      err.println("assay: no contracts to add; " + count(outcome.before(), "finding"));
      return;
    }
    Map<Contract.Kind, Integer> kinds = new TreeMap<>();
    outcome.written().forEach(each -> kinds.merge(each.kind(), 1, Integer::sum));
    err.println(
        (isWritten ? "assay: wrote " : "assay: --write would write ")
            + count(outcome.written().size(), "annotation")
            + " in "
            + count(files, "file")
            + kinds.entrySet().stream()
                .map(each -> count(each.getValue(), noun(each.getKey())))
                .collect(Collectors.joining(", ", ": ", "")));
    err.println(
        "assay: " + count(outcome.before(), "finding") + " before, " + outcome.after() + " after");
    List<String> guards =
        outcome.written().stream().flatMap(each -> each.publicGuard().stream()).sorted().toList();
    if (!guards.isEmpty()) {
      err.println(
          "assay: review the new guards on public and protected methods, which bind all callers:");
      guards.forEach(guard -> err.println("  " + guard));
    }
  }

  private static String noun(Contract.Kind kind) {
    return switch (kind) {
      case PURE -> "pure method";
      case INVARIANT -> "invariant";
      case GUARD -> "guard";
      case POSTCONDITION -> "postcondition";
      case PARAMETER -> "parameter";
      case FUNCTION_INPUT -> "type argument";
      case ELEMENT -> "element type";
      case RESULT -> "result";
      case FIELD -> "field";
    };
  }

  private static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
