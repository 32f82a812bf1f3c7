package dev.assay.verify.explain;

import dev.assay.finding.Finding;
import dev.assay.finding.Finding.Detail;
import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.HornVariable.LoopHead;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A loop's round, or a recursive call, that lowers none of its measures.
 *
 * @param loop none for a call
 * @param isGiven whether the measures are written, and not guessed
 * @param values those of a run in which the first measure does not fall, in the order to show
 */
public record EndlessStep(
    Key key,
    Site site,
    String headline,
    Execution execution,
    Optional<LoopHead> loop,
    List<Term> measures,
    boolean isGiven,
    Map<Term, Literal> values) {
  private static final int MOST_MEASURES_SHOWN = 5;

  /** The unknowns worth a value. Those that the measures read come first. */
  public static List<Term> unknowns(List<Term> measures, Term goal, List<Term> facts) {
    Set<Term> read = Inputs.of(measures);
    List<Term> unknowns = new ArrayList<>(Inputs.of(List.of(goal)));
    unknowns.sort(Comparator.comparing(term -> !read.contains(term)));
    if (unknowns.isEmpty()) {
      Inputs.of(facts).stream().filter(Variable.class::isInstance).forEach(unknowns::add);
    }
    return unknowns;
  }

  /** A name means its value before the step. This reads trees, on the compiler's thread. */
  public Finding asFinding(MethodSource source) {
    PlaceNames names =
        loop.map(head -> PlaceNames.at(execution, head, source))
            .orElseGet(() -> PlaceNames.onEntry(execution, source.onEntry()));
    String tried =
        measures.stream()
            .flatMap(measure -> names.say(withoutHeights(measure)).stream())
            .distinct()
            .limit(isGiven ? Long.MAX_VALUE : MOST_MEASURES_SHOWN)
            .collect(Collectors.joining(", "));
    List<Detail> details = new ArrayList<>();
    if (!tried.isEmpty()) {
      details.add(new Detail(isGiven ? "measure" : "measures tried", tried));
    } else if (!isGiven) {
      details.add(new Detail("measures tried", "none: nothing here counts down"));
    }
    FailingValues example = new FailingValues(names, names, source.line());
    example.fill(values.keySet(), false);
    String said = example.say(values);
    if (!said.isEmpty()) {
      details.add(new Detail(Detail.COUNTEREXAMPLE, said));
    }
    return new Finding(key, Key.TERMINATION, site, headline, details);
  }

  /** A structure stands for its own height, as it does in a written measure. */
  private static Term withoutHeights(Term measure) {
    return measure.arguments().size() == 1
            && measure.arguments().get(0).sort() == Sort.REFERENCE
            && measure.equals(Terms.height(measure.arguments().get(0)))
        ? measure.arguments().get(0)
        : measure;
  }
}
