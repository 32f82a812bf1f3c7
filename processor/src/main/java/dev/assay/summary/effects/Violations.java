package dev.assay.summary.effects;

import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.OutsideSite;
import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Key;
import dev.assay.java.TreeSite;
import dev.assay.summary.model.Occurrence;
import dev.assay.summary.model.Step;
import dev.assay.summary.model.Summaries;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import javax.lang.model.element.ExecutableElement;

/** Turns the effects that exceed a bound into findings, one for each site. */
final class Violations {
  /** The most steps of a chain that are shown. Its middle is left out. */
  private static final int LONGEST_CHAIN = 12;

  private final EffectInference inference;
  private final Map<Tree, Finding> findings = new LinkedHashMap<>();

  Violations(EffectInference inference) {
    this.inference = inference;
  }

  List<Finding> findings() {
    return findings.values().stream()
        .sorted(Comparator.comparingInt(finding -> finding.site().line()))
        .toList();
  }

  /** Reports each effect of a method or a lambda where it happens. */
  void inBody(TreePath code, Bound bound) {
    EffectInference reader = inference.against(bound);
    ExecutableElement method = AllocationScope.of(code).method();
    Map<Tree, List<Occurrence>> bySite = new LinkedHashMap<>();
    for (Occurrence each : reader.summaries.occurrences(reader.behaviour(code).steps())) {
      if (method == null || MethodCheck.isVisible(method, each.action())) {
        bySite.computeIfAbsent(path(each.label()).getLeaf(), site -> new ArrayList<>()).add(each);
      }
    }
    bySite.forEach((tree, here) -> report(path(here.get(0).label()), culprit(tree), here, bound));
  }

  private static String culprit(Tree site) {
    return switch (site.getKind()) {
      case METHOD_INVOCATION, NEW_CLASS -> "this call";
      case MEMBER_REFERENCE -> "this method reference";
      case ENHANCED_FOR_LOOP -> "this loop";
      case THROW -> "this throw";
      case VARIABLE -> "this resource";
      default -> "this expression";
    };
  }

  /** Reports all effects of the steps at one site, blaming a culprit such as "this function". */
  void at(TreePath site, String culprit, Function<EffectInference, List<Step>> steps, Bound bound) {
    EffectInference reader = inference.against(bound);
    report(site, culprit, reader.summaries.occurrences(steps.apply(reader)), bound);
  }

  private void report(
      TreePath site, String culprit, Collection<Occurrence> occurrences, Bound bound) {
    Map<EffectKind, List<Step.Label>> chains = new EnumMap<>(EffectKind.class);
    for (Occurrence occurrence : occurrences) {
      occurrence
          .action()
          .effect()
          .filter(effect -> !bound.allowed().contains(effect))
          .ifPresent(
              effect ->
                  chains.merge(
                      effect,
                      inference.against(bound).summaries.explain(occurrence),
                      BinaryOperator.minBy(Summaries.shortestFirst())));
    }
    if (chains.isEmpty()) {
      return;
    }
    List<Detail> details = new ArrayList<>();
    Set<Detail> remedies = new LinkedHashSet<>();
    chains.forEach(
        (effect, chain) -> {
          details.add(new Detail(effect.name(), describe(chain, site)));
          String remedy = chain.get(chain.size() - 1).remedy();
          if (remedy != null) {
            remedies.add(new Detail(Detail.HELP, remedy));
          }
        });
    details.addAll(remedies);
    String effects = (chains.size() == 1 ? "effect " : "effects ") + Bound.list(chains.keySet());
    add(site, culprit + " has the " + effects + ", but " + bound.describe(), details);
  }

  void add(TreePath site, String headline, List<Detail> details) {
    findings.putIfAbsent(
        site.getLeaf(), new Finding(Key.EFFECT, Key.EFFECT, new TreeSite(site), headline, details));
  }

  private static String describe(List<Step.Label> chain, TreePath site) {
    List<String> links = new ArrayList<>();
    for (Step.Label label : chain) {
      boolean isHere = label.site().equals(new TreeSite(site));
      links.add(isHere ? label.text() : label.text() + " (" + place(label) + ")");
    }
    if (links.size() > LONGEST_CHAIN) {
      List<String> middle = links.subList(LONGEST_CHAIN / 2, links.size() - LONGEST_CHAIN / 2 + 1);
      int skipped = middle.size();
      middle.clear();
      middle.add("makes " + skipped + " more calls");
    }
    return String.join(" -> ", links);
  }

  private static String place(Step.Label label) {
    if (label.site() instanceof OutsideSite classFile) {
      return classFile.describe();
    }
    String file = path(label).getCompilationUnit().getSourceFile().getName();
    int nameStart = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1;
    return file.substring(nameStart) + ":" + label.site().line();
  }

  private static TreePath path(Step.Label label) {
    return ((TreeSite) label.site()).path();
  }
}
