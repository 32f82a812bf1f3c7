package dev.assay.checker;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import dev.assay.contract.model.EffectKind;
import dev.assay.core.Claim;
import dev.assay.finding.Site;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.solve.Verdict;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.explain.Inferences;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;

/**
 * The JSON of {@code -Aassay.report}: each method's obligations, totality, effects and inferences.
 */
final class MethodReport {
  private static final int VERSION = 1;

  private final Stages stages;
  private final EffectAnalysis effects;
  private final List<JsonObject> methods = new ArrayList<>();

  MethodReport(Stages stages, EffectAnalysis effects) {
    this.stages = stages;
    this.effects = effects;
  }

  void add(ClassCheck check) {
    for (ClassCheck.Details details : check.details()) {
      if (details.unit().element() instanceof ExecutableElement
          || !details.obligations().isEmpty()) {
        methods.add(method(details));
      }
    }
  }

  String json() {
    JsonObject report = new JsonObject();
    report.addProperty("version", VERSION);
    Comparator<JsonObject> byFile = Comparator.comparing(each -> each.get("file").getAsString());
    report.add(
        "methods",
        array(
            methods.stream()
                .sorted(byFile.thenComparingInt(each -> each.get("line").getAsInt()))
                .toList()));
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(report)
        + "\n";
  }

  private JsonObject method(ClassCheck.Details details) {
    Element element = details.unit().element();
    TreeSite site = details.unit().site();
    JsonObject json = new JsonObject();
    json.addProperty(
        "class",
        (element instanceof TypeElement type ? type : Nodes.owner(element))
            .getQualifiedName()
            .toString());
    json.addProperty(
        "name",
        element instanceof ExecutableElement ? element.getSimpleName().toString() : "<clinit>");
    json.addProperty("file", file(site));
    addPosition(json, site);
    if (element instanceof ExecutableElement method) {
      json.add(
          "parameters",
          strings(
              method.getParameters().stream().map(each -> DisplayNames.generic(each.asType()))));
      json.addProperty("totality", lowerCase(stages.totality.asFound(method)));
      json.add("effects", strings(effects.of(method).stream().sorted().map(EffectKind::name)));
    }
    json.add(
        "obligations",
        array(details.obligations().stream().map(MethodReport::obligation).toList()));
    json.add(
        "locals",
        array(
            details.inferences().locals().stream()
                .map(each -> inferred(each, "refinements"))
                .toList()));
    json.add(
        "loops",
        array(
            details.inferences().loops().stream()
                .map(each -> inferred(each, "invariants"))
                .toList()));
    return json;
  }

  private static JsonObject obligation(Assessment assessment) {
    Claim claim = assessment.obligation().claim();
    JsonObject json = new JsonObject();
    json.addProperty("key", claim.key().id());
    addPosition(json, claim.site());
    json.addProperty("required", claim.wording().get().required());
    json.addProperty(
        "verdict",
        assessment.verdict() == Verdict.REFUTED ? "failed" : lowerCase(assessment.verdict()));
    return json;
  }

  private static JsonObject inferred(Inferences.Entry entry, String label) {
    JsonObject json = new JsonObject();
    if (!entry.name().isEmpty()) {
      json.addProperty("name", entry.name());
    }
    addPosition(json, entry.site());
    json.add(label, strings(entry.conditions().get().stream()));
    return json;
  }

  private static void addPosition(JsonObject json, Site site) {
    json.addProperty("line", site.line());
    json.addProperty("column", ((TreeSite) site).column());
  }

  /** Relative to the working folder where it can be, so that reports compare across machines. */
  private static String file(TreeSite site) {
    var source = site.path().getCompilationUnit().getSourceFile();
    if (!"file".equals(source.toUri().getScheme())) {
      return source.getName();
    }
    Path path = Path.of(source.toUri()).normalize();
    Path here = Path.of("").toAbsolutePath();
    return (path.startsWith(here) ? here.relativize(path) : path).toString().replace('\\', '/');
  }

  private static String lowerCase(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static JsonArray strings(Stream<String> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }

  private static JsonArray array(List<JsonObject> items) {
    JsonArray array = new JsonArray();
    items.forEach(array::add);
    return array;
  }
}
