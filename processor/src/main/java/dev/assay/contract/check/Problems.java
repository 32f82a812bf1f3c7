package dev.assay.contract.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.OutsideSite;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.predicate.PredicateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/** Collects what is wrong with annotations: one finding for each, however often it is read. */
final class Problems {
  private static final int EXCERPT = 60;

  private final Map<CompilationUnitTree, Map<Integer, Finding>> inSource = new HashMap<>();
  private final Set<Finding> seenOutside = new HashSet<>();
  private final List<Finding> outside = new ArrayList<>();

  void report(Note note, PredicateException problem) {

    String headline = "in @" + note.simpleName() + ", " + problem.reason();
    if (note.site() instanceof OutsideSite site) {
      add(
          Finding.of(
              site.line() > 0 ? Key.STUB : Key.PREDICATE,
              site,
              site.describe() + ": " + headline,
              details(problem)));
    } else if (note.site() instanceof TreeSite site) {
      report(site, headline, problem);
    }
  }

  void report(TreeSite site, String headline, PredicateException problem) {
    inSource
        .computeIfAbsent(site.path().getCompilationUnit(), unit -> new TreeMap<>())
        .putIfAbsent(
            Nodes.offset(site.tree()), Finding.of(Key.PREDICATE, site, headline, details(problem)));
  }

  private static Detail[] details(PredicateException problem) {
    return problem.column() == 0 ? new Detail[0] : new Detail[] {place(problem)};
  }

  void add(Finding finding) {
    if (seenOutside.add(finding)) {
      outside.add(finding);
    }
  }

  /** The findings within a top-level class, in source order. */
  List<Finding> within(TreePath topLevelClass) {
    return inSource.getOrDefault(topLevelClass.getCompilationUnit(), Map.of()).values().stream()
        .filter(finding -> ((TreeSite) finding.site()).isWithin(topLevelClass))
        .toList();
  }

  /** The findings in stubs and class files that have not been taken before. */
  List<Finding> takeOutside() {
    List<Finding> taken = List.copyOf(outside);
    outside.clear();
    return taken;
  }

  private static Detail place(PredicateException problem) {
    String text = problem.text();
    int from = Math.max(0, problem.column() - EXCERPT);
    int to = Math.min(text.length(), problem.column() + EXCERPT);
    String excerpt =
        (from > 0 ? "..." : "") + text.substring(from, to) + (to < text.length() ? "..." : "");
    return new Detail(
        "place", "column " + problem.column() + " of \"" + excerpt.replaceAll("\\s", " ") + "\"");
  }
}
