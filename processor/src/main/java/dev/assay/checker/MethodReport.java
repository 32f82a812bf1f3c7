package dev.assay.checker;

import dev.assay.contract.model.EffectKind;
import dev.assay.core.Claim;
import dev.assay.finding.Finding;
import dev.assay.finding.Site;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.report.Json;
import dev.assay.solve.Verdict;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.explain.Inferences;
import dev.assay.verify.explain.MethodSource;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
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
  private final Map<Element, Entry> entries = new LinkedHashMap<>();
  private final Map<List<Object>, Json> failed = new HashMap<>();

  /** A unit's JSON, and the list in it to which the search for likely faults adds. */
  private record Entry(Json json, List<Json> obligations, boolean isMethod) {}

  MethodReport(Stages stages, EffectAnalysis effects) {
    this.stages = stages;
    this.effects = effects;
  }

  void add(ClassCheck check) {
    for (ClassCheck.Details details : check.details()) {
      Entry entry = entries.computeIfAbsent(details.unit().element(), unused -> entry(details));
      for (Assessment each : details.obligations()) {
        Claim claim = each.obligation().claim();
        boolean isUnchecked = stages.policy.isUnchecked(Finding.of(claim.key(), claim.site(), ""));
        // Each obligation is listed from the one pass that answers for it.
        if (stages.options.safety() != Options.Safety.LIKELY || check.isSearch() == isUnchecked) {
          Json json = obligation(each);
          details.likelyReason().apply(each).ifPresent(reason -> json.and("likely", reason));
          entry.obligations().add(json);
          if (each.verdict() == Verdict.REFUTED) {
            failed.put(List.of(claim.key(), claim.site()), json);
          }
        }
      }
    }
  }

  /** For an obligation that a call has shown the way to fail. */
  void markLikely(Claim claim, String reason) {
    Json json = failed.get(List.of(claim.key(), claim.site()));
    if (json != null) {
      json.putIfAbsent("likely", reason);
    }
  }

  String json() {
    List<Json> methods = new ArrayList<>();
    entries.values().stream()
        .filter(entry -> entry.isMethod() || !entry.obligations().isEmpty())
        .forEach(entry -> methods.add(entry.json()));
    Comparator<Json> byFile = Comparator.comparing(each -> String.valueOf(each.get("file")));
    methods.sort(byFile.thenComparingInt(each -> (int) each.getOrDefault("line", 0)));
    return Json.of("version", VERSION).and("methods", methods).print();
  }

  private Entry entry(ClassCheck.Details details) {
    Element element = details.unit().element();
    TreeSite site = details.unit().site();
    TypeElement owner = element instanceof TypeElement type ? type : Nodes.owner(element);
    String name = element.equals(owner) ? "<clinit>" : element.getSimpleName().toString();
    Json json = Json.of("class", owner.getQualifiedName().toString()).and("name", name);
    at(site, json.and("file", file(site)));
    if (element instanceof ExecutableElement method) {
      json.and("parameters", map(method.getParameters(), p -> DisplayNames.generic(p.asType())))
          .and("totality", lowerCase(stages.totality.asFound(method)))
          .and("effects", effects.of(method).stream().sorted().map(EffectKind::name).toList());
    }
    List<Json> obligations = new ArrayList<>();
    MethodSource source = stages.sourceOf(details.unit());
    json.and("obligations", obligations)
        .and(
            "locals",
            map(details.inferences().locals(), each -> inferred(each, "refinements", source)))
        .and(
            "loops",
            map(details.inferences().loops(), each -> inferred(each, "invariants", source)));
    return new Entry(json, obligations, element instanceof ExecutableElement);
  }

  private static Json obligation(Assessment assessment) {
    Claim claim = assessment.obligation().claim();
    Verdict verdict = assessment.verdict();
    return at(claim.site(), Json.of("key", claim.key().id()))
        .and("required", claim.wording().get().required())
        .and("verdict", verdict == Verdict.REFUTED ? "failed" : lowerCase(verdict));
  }

  private static Json inferred(Inferences.Entry entry, String label, MethodSource source) {
    Json json = entry.name().isEmpty() ? new Json() : Json.of("name", entry.name());
    return at(entry.site(), json).and(label, entry.conditions().apply(source));
  }

  private static Json at(Site site, Json json) {
    return json.and("line", site.line()).and("column", ((TreeSite) site).column());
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

  private static <T> List<?> map(List<T> items, Function<T, ?> toJson) {
    return items.stream().map(toJson).toList();
  }
}
