package dev.assay.verify.explain;

import dev.assay.finding.Site;
import dev.assay.logic.Term;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.likely.Witness;
import java.util.Objects;
import java.util.Optional;

/** Words the {@code likely} line. It reads source text, so it runs on the compiler's thread. */
public final class LikelyReasons {
  public static final String EVERY_RUN = "every run that gets here fails";

  private static final int LONGEST_CONDITION = 60;
  private static final int LONGEST_CALL = 32;

  private final PlaceNames names;

  public LikelyReasons(Execution execution, Obligation obligation, MethodSource source) {
    this.names = PlaceNames.at(execution, obligation, source);
  }

  public String of(Witness witness) {
    Optional<String> condition = say(witness.condition());
    return switch (witness.source()) {
      case EVERY_RUN -> EVERY_RUN;
      case FIRST_ITERATION -> "it fails in the first round of the loop";
      case RESULT ->
          condition
              .map(text -> "ordinary input gives " + text + ", and no test stops that")
              .orElseGet(
                  () ->
                      call(Objects.requireNonNull(witness.call()))
                          + " can give a failing value, and no test stops it");
      case ARITHMETIC ->
          "the code's own arithmetic can give " + condition.orElse("a failing value");
      case WRAP ->
          "the code's own arithmetic wraps"
              + condition.map(text -> " if " + text).orElse(" around");
      case BOUNDARY ->
          "the code's own tests let " + condition.orElse("a failing value") + " through";
      case BRANCH ->
          "the code itself picks a failing value"
              + condition.map(text -> " if " + text).orElse(" on one of its branches");
      case SPENT_TEST -> "one test guards two calls, and the first has used it up";
      case MISSING_CASE -> "the type has a case that no arm takes";
    };
  }

  private static String call(Site site) {
    String text = site.text();
    return text.length() <= LONGEST_CALL && !text.contains("\n")
        ? text
        : "the call at line " + site.line();
  }

  /** Nothing if it is long, or needs a value that has no name at this place. */
  private Optional<String> say(Term condition) {
    return names
        .sourceForm(Inputs.withoutNullCases(condition))
        .filter(form -> !names.isTrivial(form))
        .map(names::asCode)
        .filter(text -> text.length() <= LONGEST_CONDITION);
  }
}
