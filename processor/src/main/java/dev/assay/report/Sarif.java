package dev.assay.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.TreePath;
import dev.assay.finding.Help;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Writes findings as SARIF 2.1.0. */
public final class Sarif {
  private static final String SCHEMA =
      "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
  private static final String FINGERPRINT = "assay/v1";

  private Sarif() {}

  /** Writes the file, with source paths relative to {@code root}. */
  public static void write(Path file, List<Diagnosis> findings, Path root, List<TreePath> classes)
      throws ReportException {
    SarifLocations places = new SarifLocations(root, classes);
    List<String> ruleIds =
        findings.stream().map(d -> d.finding().key().id()).distinct().sorted().toList();

    Catalogue catalogue = Catalogue.load();
    Json driver =
        Json.of("name", "Assay")
            .and("version", Catalogue.version())
            .and("rules", ruleIds.stream().map(id -> rule(id, catalogue)).toList());
    Json run =
        Json.of("tool", Json.of("driver", driver))
            .and("originalUriBaseIds", places.baseIds())
            .and("columnKind", "utf16CodeUnits")
            .and("results", findings.stream().map(d -> result(d, ruleIds, places)).toList());
    Json log = Json.of("$schema", SCHEMA).and("version", "2.1.0").and("runs", List.of(run));
    AtomicFile.write(file, log.print());
  }

  private static Json rule(String id, Catalogue catalogue) {
    return Json.of("id", id)
        .and("shortDescription", text(catalogue.summary(id).orElseThrow()))
        .and("fullDescription", text(catalogue.description(id).orElseThrow()))
        .and(
            "help",
            text(catalogue.text(id).orElseThrow())
                .and("markdown", withoutPlaceholders(catalogue.markdown(id).orElseThrow())));
  }

  private static Json result(Diagnosis diagnosis, List<String> ruleIds, SarifLocations places) {
    String id = diagnosis.finding().key().id();
    Map<String, String> details = new LinkedHashMap<>();
    for (var detail : diagnosis.finding().details()) {
      details.merge(detail.label(), detail.text(), (first, next) -> first + "\n" + next);
    }
    return Json.of("ruleId", id)
        .and("ruleIndex", ruleIds.indexOf(id))
        .and("level", diagnosis.severity().name().toLowerCase(Locale.ROOT))
        .and("message", text(diagnosis.message()))
        .and("locations", List.of(places.of(diagnosis)))
        .and(
            "fixes",
            diagnosis.finding().help().flatMap(help -> fix(help, places)).stream().toList())
        .and("partialFingerprints", Json.of(FINGERPRINT, fingerprint(diagnosis)))
        .and("properties", details);
  }

  private static Optional<Json> fix(Help help, SarifLocations places) {
    return Optional.of(places.changes(help.edits()))
        .filter(changes -> !changes.isEmpty())
        .map(changes -> Json.of("description", text(help.text())).and("artifactChanges", changes));
  }

  private static Json text(String message) {
    return Json.of("text", withoutPlaceholders(message));
  }

  /** A single brace would start a placeholder (section 3.11.5). */
  private static String withoutPlaceholders(String message) {
    return message.replace("{", "{{").replace("}", "}}");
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
