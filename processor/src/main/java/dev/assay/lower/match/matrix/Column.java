package dev.assay.lower.match.matrix;

import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The selector or one of its components, with what the splits so far have settled about it.
 *
 * @param inside sets that hold the value: its declared type, then one for each split
 * @param outside sets that do not hold it
 */
record Column(Term value, List<ValueSet> inside, List<ValueSet> outside) {
  static Column of(ValueSet type, Term value) {
    return new Column(value, List.of(type), List.of());
  }

  boolean isWithin(ValueSet set) {
    return inside.stream().anyMatch(known -> known.isWithin(set));
  }

  boolean isDisjointFrom(ValueSet set) {
    return inside.stream().anyMatch(set::isDisjointFrom)
        || outside.stream().anyMatch(set::isWithin);
  }

  /** Disjoint parts, one for each possible alternative, if the narrowest type is closed. */
  Optional<List<Column>> splitByAlternatives() {
    return narrowest().alternatives().map(this::splitAmong);
  }

  private List<Column> splitAmong(List<ValueSet> alternatives) {
    List<Column> parts = new ArrayList<>();
    List<ValueSet> earlier = new ArrayList<>();
    for (ValueSet alternative : alternatives) {
      List<ValueSet> overlapping =
          earlier.stream().filter(set -> !set.isDisjointFrom(alternative)).toList();
      Column rest = new Column(value, inside, concat(outside, overlapping));
      if (!rest.isDisjointFrom(alternative)) {
        parts.add(rest.narrowedTo(alternative));
        earlier.add(alternative);
      }
    }
    return parts;
  }

  /** The part in the set, then the part that is not. */
  List<Column> splitBy(ValueSet set) {
    return List.of(narrowedTo(set), new Column(value, inside, concat(outside, List.of(set))));
  }

  private Column narrowedTo(ValueSet set) {
    return new Column(value, concat(inside, List.of(set)), outside);
  }

  ValueSet narrowest() {
    return inside.get(inside.size() - 1);
  }

  /** Whether more is known of the value than its narrowest type. */
  boolean isOverlap() {
    return !outside.isEmpty() || !inside.stream().allMatch(narrowest()::isWithin);
  }

  boolean isSplit() {
    return inside.size() > 1 || !outside.isEmpty();
  }

  /** What the splits have settled. A set that a later one implies is left out. */
  Term condition() {
    List<Term> tests = new ArrayList<>();
    for (int i = 1; i < inside.size(); i++) {
      ValueSet set = inside.get(i);
      if (inside.stream().skip(i + 1L).noneMatch(later -> later.isWithin(set))) {
        tests.add(set.contains(value));
      }
    }
    for (ValueSet set : outside) {
      if (inside.stream().noneMatch(set::isDisjointFrom)) {
        tests.add(Terms.not(set.contains(value)));
      }
    }
    return Terms.and(tests);
  }

  static <T> List<T> concat(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
