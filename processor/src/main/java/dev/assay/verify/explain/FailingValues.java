package dev.assay.verify.explain;

import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Printer;
import dev.assay.logic.Quantifier;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Chooses and words the values of a counterexample. A name has one value. An input that has been
 * replaced since the method began is shown with the method's line.
 */
final class FailingValues {
  private static final int MOST_VALUES = 6;

  private final PlaceNames here;
  private final PlaceNames onEntry;
  private final int entryLine;
  private final Set<Term> shown = new LinkedHashSet<>();

  FailingValues(PlaceNames here, PlaceNames onEntry, int entryLine) {
    this.here = here;
    this.onEntry = onEntry;
    this.entryLine = entryLine;
  }

  /** Shows those that can be said. The first are made the smallest. */
  void add(Collection<? extends Term> terms, boolean alsoEarlier) {
    for (Term term : terms) {
      if (here.sourceForm(term).isPresent() || (alsoEarlier && isInput(term))) {
        shown.add(term);
      }
    }
  }

  /** The same, as far as there is room. */
  void fill(Collection<? extends Term> terms, boolean alsoEarlier) {
    for (Term term : terms) {
      if (shown.size() < MOST_VALUES) {
        add(List.of(term), alsoEarlier);
      }
    }
  }

  private boolean isInput(Term term) {
    return !Inputs.isAliasing(term) && onEntry.sourceForm(term).isPresent();
  }

  /** The numbers that the place's own text names, or else the variables that the goal reads. */
  void addWritten(Term goal) {
    List<Term> written = new ArrayList<>(here.mentioned().keySet());
    written.removeIf(value -> value.sort() == Sort.REFERENCE || value.sort() == Sort.TEXT);
    here.sourceForm(goal).stream()
        .flatMap(form -> Inputs.of(List.of(form)).stream())
        .forEach(name -> written.add(here.meaning(name)));
    add(written.subList(0, Math.min(written.size(), MOST_VALUES)), false);
  }

  /** The index at which a quantified goal fails, and the elements there. */
  void addElements(Term goal) {
    for (Quantifier all : Quantifier.within(goal)) {
      add(List.of(all.index()), false);
      fill(
          Inputs.of(List.of(all.body())).stream()
              .filter(input -> Traversal.mentions(input, all.index()))
              .toList(),
          false);
    }
  }

  /** The terms whose values are needed. */
  List<Term> shown() {
    return shown.stream().filter(term -> !(term instanceof Literal)).toList();
  }

  /** Such as {@code count = 1, a.length = 0}. */
  String say(Map<Term, Literal> values) {
    Map<String, String> now = new LinkedHashMap<>();
    Map<String, String> earlier = new LinkedHashMap<>();
    List<String> aliases = new ArrayList<>();
    // A string has a length as a String and another as a CharSequence, and the text's own wins.
    List<Term> ordered = new ArrayList<>(shown);
    ordered.removeIf(
        term ->
            !here.mentioned().containsKey(term)
                && here.say(term).filter(this::isMentioned).isPresent());
    for (Term term : ordered) {
      Literal value = term instanceof Literal constant ? constant : values.get(term);
      if (value == null) {
        continue;
      }
      if (Inputs.isAliasing(term)) {
        here.say(term).filter(unused -> value.equals(Terms.TRUE)).ifPresent(aliases::add);
      } else if (here.mentioned().containsKey(term)) {
        for (SourceExpression name : here.mentioned().getOrDefault(term, List.of())) {
          now.putIfAbsent(name.text(), literal(value, name.domain() == Domain.CHAR));
        }
      } else {
        Term form = here.sourceForm(term).or(() -> onEntry.sourceForm(term)).orElseThrow();
        (here.sourceForm(term).isPresent() ? now : earlier)
            .putIfAbsent(Printer.asSource(form), literal(value, Printer.isCharacter(form)));
      }
    }
    List<String> parts = new ArrayList<>();
    earlier.entrySet().removeAll(now.entrySet());
    earlier.forEach((name, value) -> parts.add(name + " = " + value + " at line " + entryLine));
    parts.addAll(aliases);
    now.forEach((name, value) -> parts.add(name + " = " + value));
    return String.join(", ", parts);
  }

  private boolean isMentioned(String text) {
    return here.mentioned().entrySet().stream()
        .filter(entry -> shown.contains(entry.getKey()))
        .flatMap(entry -> entry.getValue().stream())
        .anyMatch(name -> name.text().equals(text));
  }

  private static String literal(Literal value, boolean isCharacter) {
    String character = isCharacter ? Printer.character(value) : null;
    return character != null
        ? character
        : value.toString().replaceFirst("^(Double|Float)\\.NaN$", "NaN");
  }
}
