package dev.assay.contract.check;

import dev.assay.contract.model.Clause;
import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.Declaration;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.logic.Domain;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;

/** What stubs say of test libraries: their chains of assertions, and where they expect failure. */
public final class TestContracts {
  /** The value that a chain of assertions is about. */
  public static final Variable ACTUAL = new Variable("actual", Domain.REFERENCE);

  private final PredicateMembers members;
  private final DeclarationContext program;
  private final EffectContracts effects;
  private final Elaborator elaborator;
  private final Map<ExecutableElement, Optional<Term>> assertions = new HashMap<>();

  TestContracts(PredicateMembers members, EffectContracts effects, Elaborator elaborator) {
    this.members = members;
    this.program = members.program();
    this.effects = effects;
    this.elaborator = elaborator;
  }

  /** The parameter that the chain which this method starts is about. */
  public Optional<Integer> inspected(ExecutableElement method) {
    return effects.operands(program.declarations().of(method), Qual.INSPECTS, "value").stream()
        .flatMap(List::stream)
        .filter(index -> index >= 0)
        .findFirst();
  }

  /**
   * What a link of a chain has shown when it returns, over {@link #ACTUAL} and its parameters.
   * Empty for any other method, and for an override in the sources.
   */
  public Optional<Term> asserted(ExecutableElement method) {
    return assertions.computeIfAbsent(
        method,
        key ->
            program.sources().hasSource(method)
                ? Optional.empty()
                : program
                    .members()
                    .withOverridden(method)
                    .flatMap(
                        link ->
                            notes(link, Qual.ASSERTS).stream()
                                .map(note -> condition(note, link, method)))
                    .reduce(Terms::and));
  }

  /** Whether a method is a link that can fail, and then prints the value that it is about. */
  public boolean printsSubjectOnFailure(ExecutableElement method) {
    return asserted(method).isPresent()
        && effects
            .of(method)
            .filter(bound -> bound.effects().contains(EffectKind.EXCEPTION))
            .isPresent();
  }

  /** Whether a link's result is about another value. */
  public boolean endsChain(ExecutableElement link) {
    return program
        .members()
        .withOverridden(link)
        .flatMap(each -> notes(each, Qual.ASSERTS).stream())
        .anyMatch(note -> note.text("ends").equals("true"));
  }

  private Term condition(Note note, ExecutableElement link, ExecutableElement override) {
    if (note.text("value").isEmpty()) {
      return Terms.TRUE;
    }
    JavaScope scope = JavaScope.of(members, link, false);
    scope.define(
        ACTUAL.name(),
        ACTUAL,
        program.types().platform("java.lang.Object").asType(),
        "the inspected value");
    Map<Term, Term> renaming = new HashMap<>();
    for (int i = 0; i < link.getParameters().size(); i++) {
      renaming.put(
          members.vocabulary().local(link.getParameters().get(i)),
          members.vocabulary().local(override.getParameters().get(i)));
    }
    return Traversal.substitute(
        elaborator
            .clause(note, scope, Elaborator.ANY_STATE)
            .map(Clause::condition)
            .orElse(Terms.TRUE),
        renaming);
  }

  /**
   * Whether a method, or an element of an annotation, expects some code to throw.
   *
   * @param next the name of the method that is called on its result, or empty
   */
  public boolean expectsFailure(ExecutableElement method, String next) {
    return notes(method, Qual.EXPECTS_FAILURE).stream()
        .map(note -> note.texts("before"))
        .anyMatch(names -> names.isEmpty() || names.contains(next));
  }

  private List<Note> notes(ExecutableElement method, String annotation) {
    Declaration declaration = program.declarations().of(method);
    return declaration.isStub() ? declaration.notes(annotation) : List.of();
  }
}
