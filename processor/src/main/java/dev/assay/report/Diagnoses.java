package dev.assay.report;

import static java.util.Comparator.comparing;
import static java.util.Comparator.nullsFirst;

import dev.assay.finding.Finding;
import dev.assay.java.TreeSite;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import javax.annotation.processing.ProcessingEnvironment;
import javax.tools.Diagnostic;

/** Puts findings in an order that does not depend on how they were found, each once. */
public final class Diagnoses {
  private final Locations places;
  private final List<Diagnosis> added = new ArrayList<>();

  public Diagnoses(ProcessingEnvironment javacEnv, SourceFiles sources) {
    this.places = new Locations(javacEnv, sources);
  }

  public void add(Finding finding, Diagnostic.Kind severity) {
    Optional<Location> place =
        finding.site() instanceof TreeSite site
            ? Optional.of(places.of(site.path()))
            : Optional.empty();
    added.add(new Diagnosis(finding, severity, place, 1));
  }

  /** By file, position, key and message. */
  public List<Diagnosis> inOrder() {
    if (added.isEmpty()) {
      return List.of();
    }
    Comparator<Location> byPosition =
        comparing((Location place) -> place.file().toString()).thenComparing(Location::caret);
    SortedSet<Diagnosis> sorted =
        new TreeSet<>(
            comparing((Diagnosis d) -> d.place().orElse(null), nullsFirst(byPosition))
                .thenComparing(d -> d.finding().key())
                .thenComparing(Diagnosis::message));
    sorted.addAll(added);
    Map<String, Integer> seen = new HashMap<>();
    List<Diagnosis> numbered = new ArrayList<>();
    for (Diagnosis diagnosis : sorted) {
      numbered.add(diagnosis.withOccurrence(seen.merge(diagnosis.identity(), 1, Integer::sum)));
    }
    return numbered;
  }
}
