package dev.assay.oracle;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A generated class {@code P}, whose entry is the method {@code run}.
 *
 * @param claims by number; in the code, {@code #n:x#} is claim n about x, and {@code #@n#} is that
 *     claim as a refinement
 */
record GeneratedProgram(
    long seed,
    Set<Feature> features,
    List<Parameter> parameters,
    Snippet code,
    Map<Integer, GeneratedClaim> claims) {
  private static final Pattern ONLY_CHECKED = Pattern.compile("<\\?(.*?)\\?>");
  private static final Pattern ONLY_RUN = Pattern.compile("<!(.*?)!>");
  private static final Pattern CLAIM = Pattern.compile("#(@?)(\\d+)(?::(.*?))?#");

  /** A parameter of the entry, and the range of its values or lengths that the contract allows. */
  record Parameter(String name, Type type, long low, long high) {}

  GeneratedProgram with(Snippet other) {
    return new GeneratedProgram(seed, features, parameters, other, claims);
  }

  GeneratedProgram with(Map<Integer, GeneratedClaim> others) {
    return new GeneratedProgram(seed, features, parameters, code, others);
  }

  /** Free of loops, calls and inferred state, so that a counterexample must be a real one. */
  boolean isReplayable() {
    return features.stream().allMatch(feature -> feature.compareTo(Feature.LOOPS) < 0)
        && !code.text().contains("new P()");
  }

  /** The source that Assay sees. */
  String checked(String packageName) {
    String text =
        ONLY_CHECKED.matcher(ONLY_RUN.matcher(code.text()).replaceAll("")).replaceAll("$1");
    return "package "
        + packageName
        + "; import dev.assay.qual.*; import java.util.*;\n"
        + CLAIM.matcher(text).replaceAll(match -> Matcher.quoteReplacement(claim(match)));
  }

  private String claim(MatchResult match) {
    GeneratedClaim claim = claims.get(Integer.valueOf(match.group(2)));
    if (match.group(1).isEmpty()) {
      return claim == null ? "true" : claim.about(match.group(3));
    } else if (claim == null) {
      return "";
    }
    return match.group(3) == null
        ? "@Refined(\"" + claim.about("_") + "\") "
        : "@Ensures(\"" + claim.about(match.group(3)) + "\") ";
  }

  /** The same program with no contracts, which tells a {@link Monitor} what it does. */
  String runnable(String packageName) {
    return "package "
        + packageName
        + "; import "
        + Monitor.class.getName()
        + "; import java.util.*;\n"
        + ONLY_RUN.matcher(ONLY_CHECKED.matcher(code.text()).replaceAll("")).replaceAll("$1");
  }
}
