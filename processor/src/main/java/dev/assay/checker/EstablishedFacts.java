package dev.assay.checker;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.check.Getters;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.lower.body.Doubts;
import dev.assay.solve.Solvers;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;

/**
 * What initialisation establishes of final fields, found for a class when it is first asked for.
 * The result depends on neither the order of the questions nor the classes that are compiled along.
 */
final class EstablishedFacts {
  private final JavaProgram java;
  private final InitialiserAnalysis analysis;
  private final SummaryStore summaries;
  private final Getters getters;
  private final StoredFact<Term> finished;
  private final StoredFact<Fallback> fallbacks;
  private final Map<Owner, Draft> drafts = new HashMap<>();
  private final Map<Owner, Result> results = new HashMap<>();

  /** The instances of a class, or its static state. */
  record Owner(TypeElement type, boolean isStatic) {
    static Owner of(VariableElement field) {
      return new Owner(Nodes.owner(field), Nodes.isStatic(field));
    }
  }

  /**
   * Facts by field, over {@code this}. One that relates fields is filed under the last of them.
   *
   * @param finished what holds wherever another class can see the fields
   * @param throughout what holds also in the methods that initialisation calls
   */
  record Established(Map<VariableElement, Term> finished, Map<VariableElement, Term> throughout) {
    static final Established NOTHING = new Established(Map.of(), Map.of());
  }

  /** What is found without the facts of other owners, and the fields of theirs that are read. */
  private record Draft(
      Established facts, Set<VariableElement> read, Set<ExecutableElement> getters) {}

  /**
   * @param trusting what holds if no override of these getters does more than return the field
   * @param doubting what holds whatever overrides them
   */
  private record Result(
      Established trusting, List<ExecutableElement> getters, Established doubting) {
    static final Result NOTHING = new Result(Established.NOTHING, List.of(), Established.NOTHING);

    Optional<Fallback> fallback(
        VariableElement field, Function<Established, Map<VariableElement, Term>> when) {
      Term left = when.apply(doubting).getOrDefault(field, Terms.TRUE);
      return left.equals(when.apply(trusting).getOrDefault(field, Terms.TRUE))
          ? Optional.empty()
          : Optional.of(new Fallback(getters, left));
    }
  }

  /** What is left of a field's facts if one of the getters that they rest on is overridden. */
  private record Fallback(List<ExecutableElement> getters, Term facts) {
    static final Codec<Fallback> CODEC =
        Codec.of(
            (out, fallback) -> {
              out.list(fallback.getters, out::element);
              out.term(fallback.facts);
            },
            in -> new Fallback(in.list(() -> in.element(ExecutableElement.class)), in.term()));
  }

  EstablishedFacts(
      Stages stages,
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Solvers solvers) {
    this.java = java;
    this.analysis = new InitialiserAnalysis(stages, java, contracts, effects, solvers);
    this.summaries = contracts.summaries();
    this.getters = contracts.getters();
    this.finished =
        summaries.declare(
            "established",
            Codec.TERM,
            member -> resultOf(member).map(result -> result.trusting.finished.get(member)));
    this.fallbacks =
        summaries.declare(
            "established without getters",
            Fallback.CODEC,
            member ->
                resultOf(member)
                    .flatMap(
                        result ->
                            result.fallback((VariableElement) member, Established::finished)));
  }

  /** What a method, or a class's static initialiser, may assume when it reads a field. */
  Term factsFor(VariableElement field, Element reader, Doubts doubts) {
    Owner owner = Owner.of(field);
    if (!Nodes.isFinal(field) || initialises(reader, owner)) {
      return Terms.TRUE;
    }
    Predicate<ExecutableElement> isDoubted =
        getter -> doubts.include(getter) || !getters.deviations(getter).isEmpty();
    if (!mayRunEarly(reader, owner)) {
      return finished(field, isDoubted);
    }
    Result result = established(owner);
    return choose(
        result.trusting.throughout.getOrDefault(field, Terms.TRUE),
        result.fallback(field, Established::throughout),
        isDoubted);
  }

  private Term finished(VariableElement field, Predicate<ExecutableElement> isDoubted) {
    Optional<Fallback> fallback = fallbacks.of(field);
    return fallback.isEmpty() && fallbacks.isInClassFile(field)
        ? Terms.TRUE
        : choose(finished.of(field).orElse(Terms.TRUE), fallback, isDoubted);
  }

  private static Term choose(
      Term trusting, Optional<Fallback> fallback, Predicate<ExecutableElement> isDoubted) {
    return fallback
        .filter(each -> each.getters.stream().anyMatch(isDoubted))
        .map(Fallback::facts)
        .orElse(trusting);
  }

  private Optional<Result> resultOf(Element field) {
    return field instanceof VariableElement variable
            && Nodes.isFinal(field)
            && field.getKind().isField()
        ? Optional.of(established(Owner.of(variable)))
        : Optional.empty();
  }

  private static boolean initialises(Element reader, Owner owner) {
    return owner.isStatic()
        ? reader.equals(owner.type())
        : Nodes.isConstructor(reader) && Nodes.owner(reader).equals(owner.type());
  }

  /** A static initialiser, or a superclass's constructor, may reach code by dispatch. */
  private boolean mayRunEarly(Element reader, Owner owner) {
    TypeElement type = owner.type();
    if (owner.isStatic()) {
      return java.sources()
          .topLevelTree(reader)
          .filter(path -> java.sources().isDeclaredIn(type, path.getCompilationUnit()))
          .isPresent();
    }
    TypeElement parent = Nodes.classOf(type.getSuperclass());
    return reader instanceof ExecutableElement method
        && Nodes.topLevel(method).equals(Nodes.topLevel(type))
        && (java.sources().around(method).isCalled(method)
            || (parent != null
                && !Nodes.isObject(parent)
                && !java.members().overridden(method).isEmpty()));
  }

  private Result established(Owner owner) {
    Result known = results.putIfAbsent(owner, Result.NOTHING);
    if (known == null) {
      Draft draft = draft(owner);
      List<VariableElement> read =
          draft.read().stream().filter(field -> !dependsOn(Owner.of(field), owner)).toList();
      read.forEach(field -> summaries.noteUse(owner.type(), field));
      Set<ExecutableElement> asked = new HashSet<>(draft.getters());
      Doubts noting = Doubts.noting(asked);
      Established trusting =
          read.stream().allMatch(field -> finished(field, noting::include).equals(Terms.TRUE))
              ? draft.facts()
              : run(owner, read, noting);
      known =
          new Result(
              trusting,
              Getters.inOrder(asked),
              asked.isEmpty() || trusting.finished.isEmpty()
                  ? trusting
                  : run(owner, read, Doubts.ALL));
      results.put(owner, known);
    }
    return known;
  }

  private Established run(Owner owner, List<VariableElement> read, Doubts doubts) {
    Map<VariableElement, Term> given = new HashMap<>();
    read.forEach(field -> given.put(field, finished(field, doubts::include)));
    return analysis.run(owner, field -> given.getOrDefault(field, Terms.TRUE), doubts);
  }

  /** Owners that read each other's fields use none of each other's facts. */
  private boolean dependsOn(Owner first, Owner second) {
    return Traversal.<Owner>reachable(
            List.of(first), each -> draft(each).read().stream().map(Owner::of).toList())
        .contains(second);
  }

  private Draft draft(Owner owner) {
    Draft known = drafts.putIfAbsent(owner, new Draft(Established.NOTHING, Set.of(), Set.of()));
    if (known == null) {
      Set<VariableElement> read = new LinkedHashSet<>();
      Set<ExecutableElement> asked = new HashSet<>();
      Established facts =
          analysis.run(
              owner,
              field -> {
                if (Nodes.isFinal(field) && !Platform.isJdk(field)) {
                  read.add(field);
                }
                return Terms.TRUE;
              },
              Doubts.noting(asked));
      known = new Draft(facts, read, asked);
      drafts.put(owner, known);
    }
    return known;
  }
}
