package dev.assay.verify.infer;

import dev.assay.logic.Application;
import dev.assay.logic.Domain;
import dev.assay.logic.Literal;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Finds what holds of some values at each of several program points, with no goal to guide it. The
 * candidates are the tests that the code has made, bounds by its constants, and comparisons of one
 * value with another. Nothing is claimed of a value that is null.
 */
public final class CommonFacts {
  private static final int MOST_CONSTANTS = 8;
  private static final int MOST_RELATED = 8;
  private static final int MOST_RESTATED = 64;
  private static final int LARGEST_FACT = 40;

  private final Solver solver;
  private final List<Measured> subjects;
  private final Predicate<Symbol> isConstant;

  /** A program point: what is known there, and the values that the subjects have. */
  public record Point(List<Term> facts, UnaryOperator<Term> instance) {}

  /**
   * @param isConstant whether a static field has one value whenever it is read
   */
  public CommonFacts(Solver solver, List<Measured> subjects, Predicate<Symbol> isConstant) {
    this.solver = solver;
    this.subjects = subjects;
    this.isConstant = isConstant;
  }

  /** The candidates that the points suggest; none if no run gets to any. */
  public List<Term> candidates(List<Point> points) {
    Set<Term> found = new LinkedHashSet<>();
    List<Known> known = points.stream().map(Known::new).toList();
    List<Measured> open =
        subjects.stream()
            .filter(each -> known.stream().anyMatch(point -> point.constrains(each)))
            .toList();
    if (open.isEmpty() || !holding(List.of(Terms.FALSE), points).isEmpty()) {
      return List.of();
    }
    List<Term> related = new ArrayList<>();
    for (Measured subject : open) {
      Set<Term> measures = new LinkedHashSet<>(subject.measures());
      known.forEach(point -> measures.addAll(point.observations(subject)));
      for (Term measure : measures) {
        found.addAll(bounds(measure, known));
        if (known.stream().anyMatch(point -> !(point.value(measure) instanceof Literal))
            && related.size() < MOST_RELATED) {
          related.add(measure);
        }
      }
    }
    known.stream()
        .flatMap(point -> point.restated(open).stream())
        .distinct()
        .limit(MOST_RESTATED)
        .forEach(found::add);
    for (Term first : related) {
      for (Term second : related) {
        if (!first.equals(second) && first.sort() == second.sort()) {
          found.add(Terms.less(first, second));
          found.add(Terms.atMost(first, second));
        }
      }
    }
    List<Term> all = new ArrayList<>();
    references(found).forEach(each -> all.add(Terms.nonNull(each)));
    found.stream().map(this::unlessNull).forEach(all::add);
    return all.stream().filter(each -> !(each instanceof Literal)).distinct().toList();
  }

  /** Those of the candidates that hold at every point. */
  public List<Term> holding(List<Term> candidates, List<Point> points) {
    List<Term> left = candidates;
    for (Point point : points) {
      List<Term> goals = left.stream().map(point.instance()).toList();
      if (!goals.stream().allMatch(Terms.TRUE::equals)) {
        left = solver.implied(point.facts(), goals).stream().mapToObj(left::get).toList();
      }
    }
    return left;
  }

  /** The facts without those that follow from earlier ones, or from the types alone. */
  public List<Term> strongest(List<Term> facts) {
    Map<Set<Term>, List<Term>> bySubjects = new LinkedHashMap<>();
    facts.forEach(
        each -> bySubjects.computeIfAbsent(mentioned(each), key -> new ArrayList<>()).add(each));
    Map<Set<Term>, List<Term>> kept = new LinkedHashMap<>();
    bySubjects.keySet().stream()
        .sorted(Comparator.comparingInt(Set::size))
        .forEach(
            about -> {
              List<Term> given = new ArrayList<>();
              about.forEach(each -> given.addAll(kept.getOrDefault(Set.of(each), List.of())));
              kept.put(about, irredundant(given, bySubjects.getOrDefault(about, List.of())));
            });
    return kept.values().stream().flatMap(List::stream).toList();
  }

  private List<Term> irredundant(List<Term> given, List<Term> facts) {
    List<Term> known = new ArrayList<>(given);
    List<Term> left = facts;
    while (!left.isEmpty()) {
      BitSet implied = solver.implied(known, left);
      implied.flip(0, left.size());
      left = implied.stream().mapToObj(left::get).toList();
      if (!left.isEmpty()) {
        known.add(left.get(0));
        left = left.subList(1, left.size());
      }
    }
    return known.subList(given.size(), known.size());
  }

  /** Each side's tightest bound comes first, so that {@link #strongest} drops the others. */
  private List<Term> bounds(Term measure, List<Known> points) {
    Set<Literal> constants = new LinkedHashSet<>();
    List<Literal> exact = new ArrayList<>();
    for (Known point : points) {
      Term value = point.value(measure);
      if (value instanceof Literal literal) {
        exact.add(literal);
      } else {
        point.constantsNear(value).stream()
            .filter(each -> constants.size() < 2 * MOST_CONSTANTS)
            .forEach(constants::add);
      }
    }
    exact.stream().min(CommonFacts::compare).ifPresent(constants::add);
    exact.stream().max(CommonFacts::compare).ifPresent(constants::add);
    Term zero = Terms.defaultValue(Domain.of(measure.sort()));
    constants.add((Literal) zero);
    List<Literal> rising = constants.stream().sorted(CommonFacts::compare).toList();
    List<Term> bounds = new ArrayList<>();
    for (int i = 0; i < rising.size(); i++) {
      Literal low = rising.get(rising.size() - 1 - i);
      bounds.addAll(List.of(Terms.less(low, measure), Terms.atMost(low, measure)));
    }
    for (Literal high : rising) {
      bounds.addAll(List.of(Terms.less(measure, high), Terms.atMost(measure, high)));
    }
    bounds.add(Terms.not(Terms.equal(measure, zero)));
    return bounds;
  }

  private static int compare(Literal first, Literal second) {
    return Terms.less(first, second).equals(Terms.TRUE)
        ? -1
        : Terms.less(second, first).equals(Terms.TRUE) ? 1 : 0;
  }

  private static boolean isNumber(Term term) {
    return term.sort() != Sort.BOOLEAN && term.sort() != Sort.REFERENCE && term.sort() != Sort.TEXT;
  }

  /** A term's parts, breadth first, until there are more than a useful fact has. */
  private static Set<Term> outermostParts(Term term) {
    Set<Term> parts = new LinkedHashSet<>(List.of(term));
    Deque<Term> pending = new ArrayDeque<>(parts);
    while (!pending.isEmpty() && parts.size() <= LARGEST_FACT) {
      pending.remove().arguments().stream().filter(parts::add).forEach(pending::add);
    }
    return parts;
  }

  private Set<Term> mentioned(Term fact) {
    Set<Term> parts = Traversal.subterms(fact);
    Set<Term> found = new LinkedHashSet<>();
    subjects.stream().map(Measured::value).filter(parts::contains).forEach(found::add);
    return found;
  }

  private List<Term> references(Collection<Term> facts) {
    Set<Term> parts = Traversal.subterms(facts);
    return subjects.stream()
        .map(Measured::value)
        .filter(each -> each.sort() == Sort.REFERENCE && parts.contains(each))
        .toList();
  }

  private Term unlessNull(Term fact) {
    List<Term> cases = new ArrayList<>();
    references(List.of(fact)).forEach(each -> cases.add(Terms.isNull(each)));
    cases.add(fact);
    return Terms.or(cases);
  }

  /** The facts at one point, indexed by the terms in them. */
  private final class Known {
    private final Point point;
    private final List<Term> facts = new ArrayList<>();
    private final Map<Term, List<Term>> factsWith = new HashMap<>();
    private final Set<Symbol> functions = new LinkedHashSet<>();

    Known(Point point) {
      this.point = point;
      for (Term fact : point.facts()) {
        Set<Term> parts = outermostParts(fact);
        if (parts.size() <= LARGEST_FACT
            && !Terms.isNullTest(fact)
            && !Terms.isNullTest(Terms.not(fact))) {
          facts.add(fact);
          parts.forEach(part -> index(part, fact));
        }
      }
    }

    private void index(Term part, Term fact) {
      if (!(part instanceof Literal)) {
        factsWith.computeIfAbsent(part, key -> new ArrayList<>()).add(fact);
      }
      if (part instanceof Application call
          && call.arguments().size() == 1
          && call.symbol().storage() == Symbol.Storage.NONE
          && isNumber(call)) {
        functions.add(call.symbol());
      }
    }

    Term value(Term term) {
      return point.instance().apply(term);
    }

    /** False for a value that is only passed through, as most constructors do. */
    boolean constrains(Measured subject) {
      Term value = value(subject.value());
      return !(value instanceof Variable) || factsWith.containsKey(value);
    }

    List<Term> observations(Measured subject) {
      return functions.stream()
          .filter(subject.isObserver())
          .map(each -> Terms.apply(each, subject.value()))
          .toList();
    }

    /** The constants in a value, and then in the facts that lead from it, nearest first. */
    List<Literal> constantsNear(Term value) {
      Set<Literal> constants = new LinkedHashSet<>();
      List<Term> pending = new ArrayList<>(List.of(value));
      Set<Term> seen = new HashSet<>();
      for (int i = 0; i < pending.size() && i < LARGEST_FACT; i++) {
        for (Term part : outermostParts(pending.get(i))) {
          if (part instanceof Literal literal && part.sort() == value.sort()) {
            constants.add(literal);
          } else if (seen.add(part)) {
            factsWith.getOrDefault(part, List.of()).stream()
                .filter(seen::add)
                .forEach(pending::add);
          }
        }
      }
      return constants.stream()
          .filter(each -> Terms.equal(each, each).equals(Terms.TRUE))
          .limit(MOST_CONSTANTS)
          .toList();
    }

    /** The facts that can be said of the subjects alone. */
    List<Term> restated(List<Measured> open) {
      Map<Term, Term> names = new HashMap<>();
      for (Measured subject : open) {
        subject.measures().forEach(measure -> name(measure, names));
        name(subject.value(), names);
      }
      Set<Term> own = new HashSet<>(names.values());
      List<Term> restated = new ArrayList<>();
      for (Term fact : facts) {
        Term named = Traversal.substitute(fact, names);
        if (!mentioned(named).isEmpty() && isLasting(named, own)) {
          restated.add(named);
        }
      }
      return restated;
    }

    private void name(Term subject, Map<Term, Term> names) {
      Term value = value(subject);
      if (!(value instanceof Literal)) {
        names.putIfAbsent(value, subject);
      }
    }

    private boolean isLasting(Term term, Set<Term> own) {
      if (own.contains(term)) {
        return true;
      } else if (term instanceof Variable
          || (term instanceof Application read
              && read.symbol().storage() != Symbol.Storage.NONE
              && !isConstant.test(read.symbol()))) {
        return false;
      }
      return term.arguments().stream().allMatch(each -> isLasting(each, own));
    }
  }
}
