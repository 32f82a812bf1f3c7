package dev.assay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Writes findings as SARIF 2.1.0. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String FINGERPRINT = "assay/v1";

  private Sarif() {}

  /** Writes the file, with source paths relative to {@code root}. */
  public static void write(Path file, List<Diagnosis> findings, Path root) throws ReportException {
    List<String> ruleIds =
        findings.stream().map(d -> d.finding().key().id()).distinct().sorted().toList();

    Catalogue catalogue = Catalogue.load();
    Json driver =
        Json.of("name", "Assay")
            .and("version", Catalogue.version())
            .and("rules", ruleIds.stream().map(id -> rule(id, catalogue)).toList());
    Json run =
        Json.of("tool", Json.of("driver", driver))
            .and("columnKind", "utf16CodeUnits")
            .and("results", findings.stream().map(d -> result(d, ruleIds, root)).toList());
    Json log = Json.of("$schema", SCHEMA).and("version", "2.1.0").and("runs", List.of(run));
    AtomicFile.write(file, log.print());
  }

  private static Json rule(String id, Catalogue catalogue) {
    return Json.of("id", id)
        .and("shortDescription", Json.of("text", catalogue.summary(id).orElseThrow()))
        .and(
            "help",
            Json.of("text", catalogue.text(id).orElseThrow())
                .and("markdown", catalogue.markdown(id).orElseThrow()));
  }

  private static Json result(Diagnosis diagnosis, List<String> ruleIds, Path root) {
    String id = diagnosis.finding().key().id();
    Map<String, String> details = new LinkedHashMap<>();
    for (var detail : diagnosis.finding().details()) {
      details.merge(detail.label(), detail.text(), (first, next) -> first + "\n" + next);
    }
    return Json.of("ruleId", id)
        .and("ruleIndex", ruleIds.indexOf(id))
        .and("level", diagnosis.severity().name().toLowerCase(Locale.ROOT))
        .and("message", Json.of("text", diagnosis.message()))
        .and("locations", diagnosis.place().map(at -> location(at, root)).stream().toList())
        .and("partialFingerprints", Json.of(FINGERPRINT, fingerprint(diagnosis)))
        .and("properties", details);
  }

  private static Json location(Location place, Path root) {
    Json region =
        Json.of("startLine", place.start().line())
            .and("startColumn", place.start().column())
            .and("endLine", place.end().line())
            .and("endColumn", place.end().column());
    Json artifact = Json.of("uri", relativeUri(place.file(), root)).and("uriBaseId", "%SRCROOT%");
    String name = place.topLevelClass() + (place.member().equals("-") ? "" : "." + place.member());
    return Json.of("physicalLocation", Json.of("artifactLocation", artifact).and("region", region))
        .and("logicalLocations", List.of(Json.of("fullyQualifiedName", name)));
  }

  private static String relativeUri(URI file, Path root) {
    String path = file.isOpaque() ? file.getSchemeSpecificPart() : file.getPath();
    if ("file".equals(file.getScheme()) && root.getRoot().equals(Path.of(file).getRoot())) {
      path = root.relativize(Path.of(file).normalize()).toString().replace(File.separatorChar, '/');
    }
    try {
      // Encoded as an absolute path: in a relative one, "a:b" would be read as a scheme.
      String absolute = "/" + path.replaceFirst("^/+", "");
      return new URI(null, null, absolute, null).toASCIIString().substring(1).replace(":", "%3A");
    } catch (URISyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  private static String fingerprint(Diagnosis diagnosis) {
    try {
      byte[] hash =
          MessageDigest.getInstance("SHA-256").digest(diagnosis.identity().getBytes(UTF_8));
      return HexFormat.of().formatHex(hash, 0, 16) + ":" + diagnosis.occurrence();
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every JDK has SHA-256", e);
    }
  }
}
