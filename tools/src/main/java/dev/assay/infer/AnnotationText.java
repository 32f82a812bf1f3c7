package dev.assay.infer;

import dev.assay.logic.Printer;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** An annotation as it is written, and the contracts that it states. */
record AnnotationText(String source, Contract.Kind kind, List<Contract> contracts) {
  private static final List<String> SUBJECT = List.of("_");
  private static final Pattern LENGTH = Pattern.compile("(.+)\\.(length|length\\(\\)|size\\(\\))");
  private static final Map<String, String> ALIASES =
      Map.of(
          "_ >= 0", "@NonNegative",
          "_ > 0", "@Positive",
          "_ <= 0", "@NonPositive",
          "_ < 0", "@Negative",
          "_ != 0", "@NonZero",
          "_.length > 0", "@NonEmpty",
          "_.length() > 0", "@NonEmpty",
          "_.size() > 0", "@NonEmpty",
          "_ >= 0 && _ <= 100", "@Percentage",
          "_ >= 0 && _ <= 255", "@UnsignedByte");

  /** Lower bounds come before upper ones, as people write them. */
  private static final Comparator<Contract> READING_ORDER =
      Comparator.comparing(Contract::kind)
          .thenComparing(Contract::unless)
          .thenComparing(each -> each.bound().map(bound -> bound.left().size()).orElse(0))
          .thenComparing(Contract::predicate);

  /** The annotations for the contracts of one declaration. */
  static List<AnnotationText> of(Collection<Contract> ofOneDeclaration) {
    Map<List<Object>, List<Contract>> groups = new LinkedHashMap<>();
    for (Contract each : ofOneDeclaration.stream().sorted(READING_ORDER).toList()) {
      Contract strongest = strongest(each, ofOneDeclaration);
      boolean standsAlone = !each.kind().refinesType() && strongest.unless().isEmpty();
      groups
          .computeIfAbsent(
              List.of(each.kind(), standsAlone ? strongest.predicate() : strongest.unless()),
              unused -> new ArrayList<>())
          .add(each);
    }
    return groups.values().stream()
        .map(
            group ->
                new AnnotationText(source(group, ofOneDeclaration), group.get(0).kind(), group))
        .toList();
  }

  private static Contract strongest(Contract contract, Collection<Contract> all) {
    Contract strongest = contract;
    for (Contract other : all) {
      strongest = other.subsumes(strongest) ? other : strongest;
    }
    return strongest;
  }

  private static String source(List<Contract> group, Collection<Contract> all) {
    List<Contract> said =
        group.stream().map(each -> strongest(each, all)).distinct().sorted(READING_ORDER).toList();
    String unless = said.get(0).unless();
    String joined =
        said.stream()
            .map(Contract::predicate)
            .map(text -> said.size() > 1 && text.contains("||") ? "(" + text + ")" : text)
            .collect(Collectors.joining(" && "));
    String quoted = "(" + Printer.quote(unless.isEmpty() ? joined : unless + " || " + joined) + ")";
    return switch (said.get(0).kind()) {
      case PURE -> "@Pure";
      case INVARIANT -> "@Invariant" + quoted;
      case GUARD -> "@Requires" + quoted;
      case POSTCONDITION -> "@Ensures" + quoted;
      case PARAMETER, FUNCTION_INPUT, ELEMENT, RESULT, FIELD ->
          alias(joined, said).orElse("@Refined" + quoted);
    };
  }

  /** The ready-made annotation that says just this. */
  private static Optional<String> alias(String joined, List<Contract> said) {
    Set<String> parts = said.stream().map(Contract::predicate).collect(Collectors.toSet());
    if (ALIASES.containsKey(joined)) {
      return Optional.of(ALIASES.get(joined));
    } else if (parts.contains("_ != 0") && Set.of("_ != 0", "_ >= 0", "_ > 0").containsAll(parts)) {
      return Optional.of("@Positive");
    }
    List<LinearBound> bounds = said.stream().flatMap(each -> each.bound().stream()).toList();
    if (said.size() != 2 || bounds.size() != 2) {
      return Optional.empty();
    }
    LinearBound low = bounds.get(0);
    LinearBound high = bounds.get(1);
    if (!low.left().isEmpty() || !low.right().equals(SUBJECT) || !high.left().equals(SUBJECT)) {
      return Optional.empty();
    } else if (high.right().isEmpty() && isSmall(low.constant()) && isSmall(high.constant())) {
      return Optional.of(
          "@Range(from = " + low.constant() + ", to = " + high.constant().negate() + ")");
    }
    Matcher length = LENGTH.matcher(high.right().size() == 1 ? high.right().get(0) : "");
    return low.constant().signum() == 0
            && high.is(SUBJECT, 1, high.right())
            && length.matches()
            && !length.group(1).contains("*")
        ? Optional.of("@IndexFor(" + Printer.quote(length.group(1)) + ")")
        : Optional.empty();
  }

  private static boolean isSmall(BigInteger number) {
    return number.bitLength() < Integer.SIZE - 2;
  }
}
