package dev.assay.verify.explain;

import dev.assay.finding.Help;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.solve.Solver;
import dev.assay.verify.execute.Execution;
import dev.assay.verify.execute.Obligation;
import dev.assay.verify.infer.Houdini;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Finds the one annotation that proves some failed goals: on a parameter or the method if its
 * callers can meet it, or else on the field, the result or the class that the goals depend on.
 */
final class Suggestions {
  /** A help must fit on its line, for source cannot be broken anywhere. */
  private static final int LONGEST = 108;

  private static final int MOST_SUBJECTS = 3;

  private final Execution execution;
  private final MethodSource source;
  private final List<Obligation> obligations;
  private final List<Term> facts;
  private final MissingConditions missing;

  Suggestions(
      Solver solver,
      Houdini houdini,
      Execution execution,
      MethodSource source,
      List<Obligation> obligations) {
    this.execution = execution;
    this.source = source;
    this.obligations = obligations;
    this.facts = houdini.facts(obligations.get(0).path());
    this.missing = new MissingConditions(solver, houdini, execution, obligations);
  }

  /** A contract of the method itself. */
  Optional<Help> guard() {
    if (!execution.program().canBeGuarded()) {
      return Optional.empty();
    }
    PlaceNames names = PlaceNames.onEntry(execution, source.inGuard());
    return missing
        .in(names)
        .flatMap(
            forms ->
                onParameter(forms, names)
                    .or(() -> write(new Remedy.OnMethod(annotation("@Requires", forms)))));
  }

  private Optional<Help> onParameter(List<Term> forms, PlaceNames names) {
    return execution.program().routine().parameters().stream()
        .flatMap(
            parameter ->
                aliases(parameter, forms, names)
                    .flatMap(alias -> write(new Remedy.OnParameter(parameter, alias)).stream()))
        .findFirst();
  }

  /** A contract of something that the method reads. */
  Optional<Help> elsewhere() {
    return Traversal.subterms(obligations.stream().map(Obligation::goal).toList()).stream()
        .flatMap(subject -> target(subject).map(remedy -> new Subject(subject, remedy)).stream())
        .filter(subject -> write(subject.remedy().apply("@NonZero")).isPresent())
        .limit(MOST_SUBJECTS)
        .flatMap(subject -> refinement(subject).stream())
        .findFirst()
        .or(this::invariant);
  }

  /** A value whose declaration can be refined. */
  private record Subject(Term value, Function<String, Remedy> remedy) {}

  private Optional<Function<String, Remedy>> target(Term value) {
    Site call = execution.symbolic().originOf(value);
    if (call != null) {
      return Optional.of(annotation -> new Remedy.OnResult(call, annotation));
    }
    return value instanceof Application read
            && (read.symbol().storage() == Symbol.Storage.FIELD
                || read.symbol().storage() == Symbol.Storage.FINAL_FIELD)
        ? Optional.of(annotation -> new Remedy.OnField(read.symbol(), annotation))
        : Optional.empty();
  }

  private Optional<Help> refinement(Subject subject) {
    PlaceNames names = PlaceNames.ofSubject(execution, subject.value());
    return missing
        .in(names)
        .flatMap(
            forms ->
                Stream.concat(
                        aliases(subject.value(), forms, names),
                        Stream.of(annotation("@Refined", forms)))
                    .flatMap(each -> write(subject.remedy().apply(each)).stream())
                    .findFirst());
  }

  /** A count may reach its limit, so a strict bound between fields is seldom an invariant. */
  private Optional<Help> invariant() {
    return missing
        .in(PlaceNames.onEntry(execution, source.inInvariant()))
        .filter(forms -> forms.stream().noneMatch(Suggestions::isStrictRelation))
        .flatMap(forms -> write(new Remedy.OnClass(annotation("@Invariant", forms))));
  }

  private static boolean isStrictRelation(Term form) {
    return Traversal.variables(form).size() > 1
        && !(Terms.is(form, Op.AT_MOST)
            && form.arguments().stream().allMatch(Variable.class::isInstance));
  }

  /** Those that ask, at this place, just what the conditions do. */
  private Stream<String> aliases(Term subject, List<Term> forms, PlaceNames names) {
    List<Term> conditions = MissingConditions.meanings(forms, names);
    return new ReadyMadeAliases(source, names)
        .on(subject, conditions).entrySet().stream()
            .filter(alias -> !(alias.getValue() instanceof Literal))
            .filter(alias -> missing.follows(facts, conditions, alias.getValue()))
            .filter(alias -> missing.prove(List.of(alias.getValue())))
            .filter(alias -> missing.isPossible(List.of(alias.getValue())))
            .map(alias -> alias.getKey());
  }

  private static String annotation(String name, List<Term> forms) {
    List<Term> simplestFirst = new ArrayList<>(forms);
    simplestFirst.sort(Comparator.comparingInt(form -> Traversal.variables(form).size()));
    return name + "(" + Printer.quote(Printer.asSource(Terms.and(simplestFirst))) + ")";
  }

  private Optional<Help> write(Remedy remedy) {
    return source.write(remedy).filter(help -> help.text().length() <= LONGEST);
  }
}
