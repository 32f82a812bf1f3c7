package dev.assay.lower.match.matrix;

import static dev.assay.lower.match.matrix.Column.concat;

import dev.assay.core.Claim.Case;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * Lists the cases that patterns miss. A row is an arm and a column is a value still to be matched.
 * The first column is split until each row either matches all of it or none; then it is replaced by
 * its record components, or dropped. Whatever is left with no unguarded row is missing.
 */
public final class PatternMatrix {
  /** The most cases listed. */
  public static final int MOST_CASES = 256;

  /** Coverage is NP-hard, so the search is bounded too. */
  private static final int MOST_STEPS = 50_000;

  private int casesLeft = MOST_CASES;
  private int stepsLeft = MOST_STEPS;

  private PatternMatrix() {}

  /**
   * Disjoint cases that no unguarded pattern matches: all of them, unless a bound is reached.
   * Guarded patterns cover nothing, but each case lies wholly inside or outside each of them.
   */
  public static List<Case> missing(
      Term selector, ValueSet type, List<Pattern> unguarded, List<Pattern> guarded) {
    List<Row> rows = new ArrayList<>();
    unguarded.forEach(pattern -> rows.add(new Row(List.of(pattern), true)));
    guarded.forEach(pattern -> rows.add(new Row(List.of(pattern), false)));
    Column whole = Column.of(type, selector);
    PatternMatrix matrix = new PatternMatrix();
    List<Case> cases = new ArrayList<>();
    for (Column part : whole.splitByAlternatives().orElse(List.of(whole))) {
      for (Gap gap : matrix.gaps(List.of(part), rows)) {
        String source = gap.sources().get(0);
        cases.add(new Case(source.equals("_") ? type.source() : source, gap.condition()));
      }
    }
    return cases;
  }

  private List<Gap> gaps(List<Column> columns, List<Row> allRows) {
    if (casesLeft == 0 || --stepsLeft < 0 || allRows.stream().anyMatch(Row::coversAll)) {
      return List.of();
    }
    if (columns.isEmpty()) {
      casesLeft--;
      return List.of(new Gap(List.of(), Terms.TRUE));
    }
    Column first = columns.get(0);
    List<Column> others = columns.subList(1, columns.size());
    List<Row> rows = allRows.stream().filter(row -> row.mayMatch(first)).toList();
    Optional<List<Column>> parts = split(first, rows);
    if (parts.isEmpty()) {
      return gapsAfter(first, others, rows);
    }
    List<Gap> gaps = new ArrayList<>();
    for (Column part : parts.get()) {
      gaps.addAll(gaps(concat(List.of(part), others), rows));
    }
    return gaps;
  }

  /** The parts of a column that some row matches only in part. */
  private static Optional<List<Column>> split(Column column, List<Row> rows) {
    for (Row row : rows) {
      if (row.first() instanceof Pattern.Member member && !column.isWithin(member.set())) {
        return column.splitByAlternatives().or(() -> Optional.of(column.splitBy(member.set())));
      }
    }
    // A gap is named by a concrete case, since a refinement may exclude its siblings. And only its
    // alternatives show whether an overlap of types holds any value.
    return column.isOverlap() || (column.isSplit() && rows.isEmpty())
        ? column.splitByAlternatives()
        : Optional.empty();
  }

  /** The gaps once every row is known to match the first column's type. */
  private List<Gap> gapsAfter(Column first, List<Column> others, List<Row> rows) {
    List<Column> components = components(first, rows);
    int arity = components.size();
    List<Row> opened = rows.stream().map(row -> row.open(arity)).toList();
    List<Gap> gaps = new ArrayList<>();
    for (Gap gap : gaps(concat(components, others), opened)) {
      List<String> sources = gap.sources();
      String source = source(first, sources.subList(0, arity));
      gaps.add(
          new Gap(
              concat(List.of(source), sources.subList(arity, sources.size())),
              Terms.and(first.condition(), gap.condition())));
    }
    return gaps;
  }

  /** The column's components, if a row looks into them. That row knows their type arguments. */
  private static List<Column> components(Column column, List<Row> rows) {
    for (Row row : rows) {
      if (row.first() instanceof Pattern.Member member && !member.components().isEmpty()) {
        return member.set().components(column.value()).stream()
            .map(component -> Column.of(component.type(), component.value()))
            .toList();
      }
    }
    return List.of();
  }

  private static String source(Column column, List<String> components) {
    if (components.stream().allMatch("_"::equals)) {
      return column.isSplit() ? column.narrowest().source() : "_";
    }
    return column.narrowest().name() + "(" + String.join(", ", components) + ")";
  }

  /** A missing combination, with a pattern for each column. */
  private record Gap(List<String> sources, Term condition) {}

  private record Row(List<Pattern> patterns, boolean isUnguarded) {
    Pattern first() {
      return patterns.get(0);
    }

    boolean coversAll() {
      return isUnguarded && patterns.stream().allMatch(Pattern.Any.class::isInstance);
    }

    boolean mayMatch(Column column) {
      return !(first() instanceof Pattern.Member member && column.isDisjointFrom(member.set()));
    }

    /** This row with its first pattern replaced by that pattern's components. */
    Row open(int arity) {
      List<Pattern> components =
          first() instanceof Pattern.Member member && !member.components().isEmpty()
              ? member.components()
              : Collections.nCopies(arity, Pattern.ANY);
      return new Row(concat(components, patterns.subList(1, patterns.size())), isUnguarded);
    }
  }
}
