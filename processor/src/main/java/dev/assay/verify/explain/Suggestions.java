package dev.assay.verify.explain;

import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.solve.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Finds one annotation that proves a failed goal without making its code unreachable. */
record Suggestions(
    Solver solver,
    List<Term> facts,
    Term goal,
    List<Variable> parameters,
    Map<Term, Literal> counterexample) {
  private static final int LARGEST_GUARD = 16;

  private record Candidate(Remedy remedy, Term gives) {}

  Optional<Remedy> best() {
    return remedies().stream()
        .filter(remedy -> !(remedy.gives() instanceof Literal))
        .filter(this::works)
        .findFirst()
        .map(Candidate::remedy);
  }

  /** Weaker remedies come first. */
  private List<Candidate> remedies() {
    Set<Term> mentioned = Traversal.subterms(goal);
    List<Candidate> remedies = new ArrayList<>();
    for (Variable parameter : parameters) {
      if (parameter.sort() == Sort.INTEGER && mentioned.contains(parameter)) {
        Term nonNegative = Terms.atMost(Terms.ZERO, parameter);
        remedies.add(on(parameter, "@NonZero", Terms.not(Terms.same(parameter, Terms.ZERO))));
        remedies.add(on(parameter, "@NonNegative", nonNegative));
        remedies.add(on(parameter, "@Positive", Terms.less(Terms.ZERO, parameter)));
        for (Variable array : parameters) {
          if (array.sort() == Sort.REFERENCE && mentioned.contains(Terms.arrayLength(array))) {
            Term within = Terms.and(nonNegative, Terms.less(parameter, Terms.arrayLength(array)));
            remedies.add(on(parameter, "@IndexFor(\"" + array + "\")", within));
          }
        }
      } else if (parameter.sort() == Sort.REFERENCE && !parameter.name().equals("this")) {
        for (Term length : lengths(parameter)) {
          if (mentioned.contains(length)) {
            Term gives = Terms.or(Terms.isNull(parameter), Terms.less(Terms.ZERO, length));
            remedies.add(on(parameter, "@NonEmpty", gives));
          }
        }
      }
    }
    Term named =
        Terms.or(
            Terms.disjuncts(goal).stream()
                .filter(
                    each -> !(each instanceof Application read && read.symbol().name().isEmpty()))
                .toList());
    if (mentioned.size() <= LARGEST_GUARD
        && Traversal.subterms(named).stream().allMatch(this::isSayableOnEntry)) {
      Term guard = asWritten(named);
      remedies.add(
          new Candidate(
              new Remedy.OnMethod("@Requires(" + Printer.quote(Printer.print(guard)) + ")"),
              guard));
    }
    return remedies;
  }

  private static List<Term> lengths(Variable reference) {
    return List.of(Terms.arrayLength(reference), Terms.make(Op.TEXT_LENGTH, Terms.text(reference)));
  }

  private static Candidate on(Variable parameter, String annotation, Term gives) {
    return new Candidate(new Remedy.OnParameter(parameter, annotation), gives);
  }

  private boolean isSayableOnEntry(Term term) {
    if (term instanceof Application read) {
      return read.symbol().version() == 0
          && !read.symbol().name().isEmpty()
          && read.symbol().storage() != Symbol.Storage.ELEMENT;
    }
    return !Terms.is(term, Op.IF) && (!(term instanceof Variable) || parameters.contains(term));
  }

  private static Term asWritten(Term term) {
    return Traversal.rewrite(
        term,
        part ->
            Terms.is(part, Op.TO_INT) || Terms.is(part, Op.TO_LONG)
                ? asWritten(part.arguments().get(0))
                : Terms.isNullTest(part) ? Terms.FALSE : null);
  }

  private boolean works(Candidate remedy) {
    if (Traversal.substitute(remedy.gives(), counterexample).equals(Terms.TRUE)) {
      return false;
    }
    List<Term> stronger = new ArrayList<>(facts);
    stronger.add(remedy.gives());
    return solver.decide(stronger, goal) == Verdict.PROVED
        && solver.decide(facts, Terms.not(remedy.gives())) == Verdict.REFUTED;
  }
}
