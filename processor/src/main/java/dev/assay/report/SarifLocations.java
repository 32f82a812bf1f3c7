package dev.assay.report;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.LineMap;
import com.sun.source.util.TreePath;
import dev.assay.contract.read.OutsideSite;
import dev.assay.finding.SourceEdit;
import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Names files, and ranges in them, as SARIF does. */
final class SarifLocations {
  private static final String BASE = "%SRCROOT%";

  private final Path root;
  private final Map<URI, LineMap> lineMaps = new HashMap<>();

  SarifLocations(Path root, List<TreePath> classes) {
    this.root = root;
    for (TreePath path : classes) {
      CompilationUnitTree unit = path.getCompilationUnit();
      lineMaps.put(unit.getSourceFile().toUri(), unit.getLineMap());
    }
  }

  /** What the relative paths start from. */
  Json baseIds() {
    return Json.of(BASE, Json.of("uri", root.toUri().toASCIIString()));
  }

  Json of(Diagnosis diagnosis) {
    if (diagnosis.place().isPresent()) {
      Location place = diagnosis.place().get();
      String member = place.member().equals("-") ? "" : "." + place.member();
      Json physical = artifact(place.file()).and("region", region(place.start(), place.end()));
      return named(place.topLevelClass() + member, Json.of("physicalLocation", physical));
    }
    Json location = new Json();
    if (diagnosis.finding().site() instanceof OutsideSite site && site.file().isPresent()) {
      Json physical = artifact(site.file().get().toAbsolutePath().toUri());
      location.and("physicalLocation", physical);
      if (!site.isInArchive()) {
        return site.line() > 0
            ? Json.of("physicalLocation", physical.and("region", Json.of("startLine", site.line())))
            : location;
      }
    }
    return named(diagnosis.finding().site().text(), location);
  }

  private static Json named(String name, Json location) {
    return location.and("logicalLocations", List.of(Json.of("fullyQualifiedName", name)));
  }

  /** The edits by file, or none if one of the files is not being checked. */
  List<Json> changes(List<SourceEdit> edits) {
    List<Json> changes = new ArrayList<>();
    for (var file :
        edits.stream().collect(groupingBy(SourceEdit::file, TreeMap::new, toList())).entrySet()) {
      LineMap lines = lineMaps.get(file.getKey());
      if (lines == null) {
        return List.of();
      }
      List<Json> replacements =
          SourceEdit.inOrder(file.getValue()).stream().map(e -> replacement(e, lines)).toList();
      changes.add(artifact(file.getKey()).and("replacements", replacements));
    }
    return changes;
  }

  private static Json replacement(SourceEdit edit, LineMap lines) {
    Json deleted = region(Locations.point(lines, edit.start()), Locations.point(lines, edit.end()));
    return Json.of("deletedRegion", deleted).and("insertedContent", Json.of("text", edit.text()));
  }

  private static Json region(Location.Point start, Location.Point end) {
    return Json.of("startLine", start.line())
        .and("startColumn", start.column())
        .and("endLine", end.line())
        .and("endColumn", end.column());
  }

  private Json artifact(URI file) {
    boolean isOnDisk = "file".equals(file.getScheme());
    if (isOnDisk && !root.getRoot().equals(Path.of(file).getRoot())) {
      return Json.of("artifactLocation", Json.of("uri", file.toASCIIString()));
    }
    String path = file.isOpaque() ? file.getSchemeSpecificPart() : file.getPath();
    if (isOnDisk) {
      path = root.relativize(Path.of(file).normalize()).toString().replace(File.separatorChar, '/');
    }
    return Json.of("artifactLocation", Json.of("uri", encode(path)).and("uriBaseId", BASE));
  }

  private static String encode(String path) {
    try {
      // Encoded as an absolute path: in a relative one, "a:b" would be read as a scheme.
      String absolute = "/" + (path.isEmpty() ? "." : path.replaceFirst("^/+", ""));
      return new URI(null, null, absolute, null).toASCIIString().substring(1).replace(":", "%3A");
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }
}
