package dev.assay.checker;

import dev.assay.contract.check.Contracts;
import dev.assay.contract.stored.Codec;
import dev.assay.contract.stored.StoredFact;
import dev.assay.contract.stored.SummaryStore;
import dev.assay.java.JavaProgram;
import dev.assay.java.Nodes;
import dev.assay.java.Platform;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.solve.Solvers;
import dev.assay.summary.effects.EffectAnalysis;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final StoredFact<Term> finished;
  private final Map<Owner, Draft> drafts = new HashMap<>();
  private final Map<Owner, Established> results = new HashMap<>();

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
  private record Draft(Established facts, Set<VariableElement> read) {}

  EstablishedFacts(
      Stages stages,
      JavaProgram java,
      Contracts contracts,
      EffectAnalysis effects,
      Solvers solvers) {
    this.java = java;
    this.analysis = new InitialiserAnalysis(stages, java, contracts, effects, solvers);
    this.summaries = contracts.summaries();
    this.finished = summaries.declare("established", Codec.TERM, this::infer);
  }

  /** What a method, or a class's static initialiser, may assume when it reads a field. */
  Term factsFor(VariableElement field, Element reader) {
    Owner owner = Owner.of(field);
    if (!Nodes.isFinal(field) || initialises(reader, owner)) {
      return Terms.TRUE;
    } else if (mayRunEarly(reader, owner)) {
      return established(owner).throughout().getOrDefault(field, Terms.TRUE);
    }
    return finished.of(field).orElse(Terms.TRUE);
  }

  private Optional<Term> infer(Element field) {
    return field instanceof VariableElement variable
            && Nodes.isFinal(field)
            && field.getKind().isField()
        ? Optional.ofNullable(established(Owner.of(variable)).finished().get(field))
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

  private Established established(Owner owner) {
    Established known = results.get(owner);
    if (known == null) {
      results.put(owner, Established.NOTHING);
      Draft draft = draft(owner);
      Map<VariableElement, Term> given = new HashMap<>();
      for (VariableElement field : draft.read()) {
        if (!dependsOn(Owner.of(field), owner)) {
          summaries.noteUse(owner.type(), field);
          finished.of(field).ifPresent(facts -> given.put(field, facts));
        }
      }
      known =
          given.isEmpty()
              ? draft.facts()
              : analysis.run(owner, field -> given.getOrDefault(field, Terms.TRUE));
      results.put(owner, known);
    }
    return known;
  }

  /** Owners that read each other's fields use none of each other's facts. */
  private boolean dependsOn(Owner first, Owner second) {
    return Traversal.<Owner>reachable(
            List.of(first), each -> draft(each).read().stream().map(Owner::of).toList())
        .contains(second);
  }

  private Draft draft(Owner owner) {
    Draft known = drafts.putIfAbsent(owner, new Draft(Established.NOTHING, Set.of()));
    if (known == null) {
      Set<VariableElement> read = new LinkedHashSet<>();
      Established facts =
          analysis.run(
              owner,
              field -> {
                if (Nodes.isFinal(field) && !Platform.isJdk(field)) {
                  read.add(field);
                }
                return Terms.TRUE;
              });
      known = new Draft(facts, read);
      drafts.put(owner, known);
    }
    return known;
  }
}
