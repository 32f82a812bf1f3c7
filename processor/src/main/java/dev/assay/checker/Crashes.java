package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import dev.assay.java.SourceIndex;
import dev.assay.java.TreeSite;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

/** The faults in Assay that cost no check, but only something that it would have inferred. */
final class Crashes {
  private final SourceIndex sources;
  private final boolean failsBuild;
  private final Map<Element, Throwable> causes = new LinkedHashMap<>();

  Crashes(SourceIndex sources, boolean failsBuild) {
    this.sources = sources;
    this.failsBuild = failsBuild;
  }

  void add(Element member, Throwable cause) {
    causes.putIfAbsent(member, cause);
  }

  /** Adds a finding for each member whose own check has not already failed. */
  void reportIn(List<Finding> findings) {
    causes.forEach(
        (member, cause) -> {
          TreePath own = sources.declaration(member);
          TreeSite site =
              new TreeSite(own != null ? own : sources.topLevelTree(member).orElseThrow());
          if (findings.stream().noneMatch(each -> isCrashAt(site, each))) {
            findings.add(
                new Finding(
                    Key.INTERNAL,
                    failsBuild ? Key.CHECK : Key.INTERNAL,
                    site,
                    "Assay failed on " + name(member) + ", so it infers less of it",
                    List.of(detail(cause))));
          }
        });
  }

  private static boolean isCrashAt(TreeSite site, Finding finding) {
    return finding.key() == Key.INTERNAL
        && finding.site() instanceof TreeSite other
        && other.tree().equals(site.tree());
  }

  static String name(Element element) {
    return element instanceof ExecutableElement
        ? Nodes.owner(element).getSimpleName() + "." + element
        : element.toString();
  }

  /** The exception, and the innermost place in Assay that it passed. */
  static Finding.Detail detail(Throwable cause) {
    String where =
        Stream.of(cause.getStackTrace())
            .filter(frame -> frame.getClassName().startsWith("dev.assay"))
            .findFirst()
            .map(frame -> " at " + frame)
            .orElse("");
    return new Finding.Detail("cause", cause + where);
  }
}
