package dev.assay.verify.explain;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.verify.infer.Inequality;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The aliases of {@code dev.assay.qual} that could say what some conditions say of one value. */
record ReadyMadeAliases(MethodSource source, PlaceNames names) {
  /** Each annotation with its meaning, the weaker first. */
  Map<String, Term> on(Term subject, List<Term> conditions) {
    Map<String, Term> aliases = new LinkedHashMap<>();
    Set<Term> parts = Traversal.subterms(conditions);
    for (Term part : parts) {
      if (isNumberIn(part, subject)) {
        Term zero = Terms.defaultValue(Domain.of(part.sort()));
        aliases.put("@NonZero", Terms.not(Terms.equal(part, zero)));
        aliases.put("@NonNegative", Terms.atMost(zero, part));
        aliases.put("@Positive", Terms.less(zero, part));
        aliases.put("@NonPositive", Terms.atMost(part, zero));
        aliases.put("@Negative", Terms.less(part, zero));
        if (part.sort() == Sort.INTEGER) {
          addIndices(part, parts, aliases);
          addRange(part, conditions, aliases);
        } else if (part.sort() == Sort.DOUBLE) {
          aliases.put("@Probability", Terms.between(zero, part, Terms.ofDouble(1)));
        }
      } else if (sequenceOf(part).contains(subject)) {
        aliases.put("@NonEmpty", Terms.less(Terms.ZERO, part));
      }
    }
    return aliases;
  }

  private static boolean isNumberIn(Term part, Term subject) {
    boolean isContent =
        part instanceof Application read
            && read.symbol().notation() == Symbol.Notation.TRANSPARENT
            && read.argument(0).equals(subject);
    return (isContent || part.equals(subject))
        && (part.sort() == Sort.INTEGER || part.sort() == Sort.DECIMAL || part.sort().isFloating());
  }

  /** What a term is the {@code len} of, if anything. */
  private List<Term> sequenceOf(Term term) {
    if (Terms.is(term, Op.TEXT_LENGTH)) {
      return term.arguments().get(0) instanceof Application text ? text.arguments() : List.of();
    }
    return term instanceof Application read && source.isLength(read.symbol())
        ? read.arguments()
        : List.of();
  }

  private void addIndices(Term index, Set<Term> parts, Map<String, Term> aliases) {
    for (Term length : parts) {
      sequenceOf(length).stream()
          .flatMap(sequence -> names.say(sequence).stream())
          .forEach(
              name ->
                  aliases.put(
                      "@IndexFor(" + Printer.quote(name) + ")", Terms.isIndex(index, length)));
    }
  }

  private static void addRange(Term number, List<Term> conditions, Map<String, Term> aliases) {
    List<BigInteger> lows = new ArrayList<>();
    List<BigInteger> highs = new ArrayList<>();
    for (Inequality bound : Inequality.within(Terms.and(conditions))) {
      if (bound.coefficients().equals(Map.of(number, BigInteger.ONE))) {
        highs.add(bound.constant().negate());
      } else if (bound.coefficients().equals(Map.of(number, BigInteger.ONE.negate()))) {
        lows.add(bound.constant());
      }
    }
    if (lows.size() == 1 && highs.size() == 1) {
      Literal low = Terms.of(lows.get(0));
      Literal high = Terms.of(highs.get(0));
      String range = "from = " + Printer.asSource(low) + ", to = " + Printer.asSource(high);
      String annotation =
          switch (range) {
            case "from = 0, to = 100" -> "@Percentage";
            case "from = 0, to = 255" -> "@UnsignedByte";
            default -> "@Range(" + range + ")";
          };
      aliases.put(annotation, Terms.between(low, number, high));
    }
  }
}
