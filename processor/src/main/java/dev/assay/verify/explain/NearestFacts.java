package dev.assay.verify.explain;

import static java.util.Comparator.comparingInt;

import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Operation;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Fact;
import dev.assay.verify.execute.PathCondition;
import dev.assay.verify.infer.Inequality;
import dev.assay.verify.infer.Subsumption;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Picks the few facts that bear most on some inputs. Each is proved again as it is printed, read as
 * Java at the place.
 */
final class NearestFacts {
  private static final int MOST_TRIED = 8;
  private static final int LONGEST = 70;
  private static final int MOST_CASES = 3;

  private final Solver solver;
  private final List<Term> facts;
  private final PlaceNames names;

  /** Only these are shown if they have cases. The others come from merged paths and inference. */
  private final Set<Term> tests = new HashSet<>();

  /** For an earlier value of a counter: the form of its value now, less the steps since. */
  private final Map<Term, Term> stepsBack = new HashMap<>();

  NearestFacts(Solver solver, List<Term> facts, PathCondition path, PlaceNames names) {
    this.solver = solver;
    this.facts = facts;
    this.names = names;
    for (Fact fact : path.facts()) {
      if (fact instanceof Fact.Known test) {
        tests.add(test.condition());
      }
    }
    names.named().forEach(this::noteSteps);
  }

  /** Source forms, in the order in which they became known. */
  List<Term> about(Set<Term> inputs, int most) {
    Set<Term> near = Inputs.related(inputs, facts, 1);
    Set<Term> forms = new LinkedHashSet<>();
    for (Term fact : Inputs.factsOn(near, facts)) {
      for (Term part : Terms.conjuncts(Inputs.withoutNullCases(fact))) {
        if (!Terms.is(part, Op.OR) || tests.contains(fact)) {
          form(part).filter(form -> isPlain(form, names)).ifPresent(forms::add);
        }
      }
    }
    List<Term> all = Subsumption.forDisplay(List.copyOf(forms));
    List<Term> ranked = new ArrayList<>();
    Map<Term, Integer> distances = new HashMap<>();
    for (Term form : all) {
      distances.put(form, distance(form, inputs));
      ranked.add(0, form);
    }
    ranked.sort(comparingInt(form -> distances.getOrDefault(form, 0)));
    List<Term> tried = ranked.subList(0, Math.min(ranked.size(), Math.max(MOST_TRIED, most)));
    BitSet holds = solver.implied(facts, tried.stream().map(names::meaningInCode).toList());
    List<Term> chosen = new ArrayList<>();
    for (Term form : holds.stream().mapToObj(tried::get).toList()) {
      if (chosen.size() < most
          && (touches(form, inputs) || touches(form, inputsOf(chosen)))
          && !implies(chosen, form)) {
        chosen.removeIf(weaker -> implies(List.of(form), weaker));
        chosen.add(form);
      }
    }
    return all.stream().filter(chosen::contains).toList();
  }

  private boolean implies(List<Term> forms, Term form) {
    return solver.follows(forms, form);
  }

  Set<Term> inputsOf(Collection<Term> forms) {
    return Inputs.of(forms.stream().map(names::meaning).toList());
  }

  private boolean touches(Term form, Set<Term> inputs) {
    return inputsOf(List.of(form)).stream().anyMatch(inputs::contains);
  }

  /** Facts on the inputs alone come first, and those that only exclude one value last. */
  private int distance(Term form, Set<Term> inputs) {
    Set<Term> own = inputsOf(List.of(form));
    int others = (int) own.stream().filter(each -> !inputs.contains(each)).count();
    boolean isWeak = Terms.is(form, Op.NOT) || Terms.is(form, Op.OR);
    return (others == own.size() ? 100 : 0) + 2 * others + (isWeak ? 1 : 0);
  }

  private void noteSteps(Term value) {
    Term start = value;
    Term steps = Terms.ZERO;
    while (start instanceof Operation step && value.sort() == Sort.INTEGER) {
      if ((step.op() == Op.ADD || step.op() == Op.SUBTRACT)
          && step.lastArgument() instanceof Literal amount) {
        steps = Terms.make(step.op(), steps, amount);
      } else if (step.op() != Op.TO_INT && step.op() != Op.TO_LONG) {
        break;
      }
      start = step.argument(0);
    }
    Term earlier = start;
    Term since = steps;
    if (!earlier.equals(value) && names.sourceForm(earlier).isEmpty()) {
      names
          .sourceForm(value)
          .ifPresent(now -> stepsBack.putIfAbsent(earlier, Terms.subtract(now, since)));
    }
  }

  /** After {@code i++}, what was known of {@code i} is known of {@code i - 1}. */
  private Optional<Term> form(Term fact) {
    Optional<Term> form = names.ofParts(fact).or(() -> names.sourceForm(fact));
    if (form.isPresent() || !(Terms.is(fact, Op.LESS) || Terms.is(fact, Op.AT_MOST))) {
      return form;
    }
    Set<Inequality> sums = Inequality.within(fact);
    if (sums.size() != 1
        || !sums.iterator().next().atoms().stream()
            .allMatch(atom -> stepsBack.containsKey(atom) || names.sourceForm(atom).isPresent())) {
      return Optional.empty();
    }
    Term shifted =
        Traversal.rewrite(
            sums.iterator().next().condition(),
            part ->
                sums.iterator().next().atoms().contains(part)
                    ? names.sourceForm(part).orElse(stepsBack.get(part))
                    : null);
    return Inequality.within(shifted).stream().findFirst().map(Inequality::condition);
  }

  static boolean isPlain(Term form, PlaceNames names) {
    List<Term> cases =
        Terms.is(form, Op.NOT) && Terms.is(form.arguments().get(0), Op.AND)
            ? List.of()
            : Terms.disjuncts(form);
    return !names.isTrivial(form)
        && !cases.isEmpty()
        && cases.size() <= MOST_CASES
        && cases.stream().allMatch(NearestFacts::isOneTest)
        && (cases.size() == 1 || Traversal.variables(form).size() <= 2)
        && names.asCode(form).length() <= LONGEST;
  }

  private static boolean isOneTest(Term form) {
    return Terms.is(form, Op.NOT)
        ? isOneTest(form.arguments().get(0))
        : form.arguments().stream().noneMatch(part -> part.sort() == Sort.BOOLEAN);
  }
}
