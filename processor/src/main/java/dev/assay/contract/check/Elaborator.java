package dev.assay.contract.check;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.TreePath;
import com.sun.tools.javac.code.Symbol.CompletionFailure;
import dev.assay.contract.model.Clause;
import dev.assay.contract.model.Inhabitation;
import dev.assay.contract.model.RefinedType;
import dev.assay.contract.model.Refinement;
import dev.assay.contract.read.Foreign;
import dev.assay.contract.read.Note;
import dev.assay.contract.read.NotedType;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.java.TreeSite;
import dev.assay.logic.Sort;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.predicate.Context;
import dev.assay.predicate.PredicateException;
import dev.assay.predicate.TypedPredicate;
import dev.assay.predicate.TypedTerm;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Turns annotations into refinements and clauses. What is wrong is reported and left out. */
final class Elaborator {
  /** For a predicate that need only hold at the moment when it is checked. */
  static final Consumer<Term> ANY_STATE = condition -> {};

  private final PredicateMembers members;
  private final Predicates predicates;
  private final Stability stability;
  private final Problems problems;
  private final Map<CompilationUnitTree, Map<Integer, Inhabitation>> written = new HashMap<>();

  Elaborator(
      PredicateMembers members, Predicates predicates, Stability stability, Problems problems) {
    this.members = members;
    this.predicates = predicates;
    this.stability = stability;
    this.problems = problems;
  }

  /**
   * A type with its refinements.
   *
   * @param ownNames the names of the value as a whole
   * @param stable refuses a refinement of the whole that could be broken unseen
   */
  RefinedType type(
      TypeMirror java,
      NotedType noted,
      JavaScope scope,
      Set<String> ownNames,
      Consumer<Term> stable) {
    if (noted.isEmpty()) {
      return RefinedType.plain(java);
    }
    if (java instanceof ArrayType array) {
      noted.part(0).notes().forEach(note -> checkNotMeantForArray(note, array, scope, ownNames));
    }
    List<? extends TypeMirror> javaParts = RefinedType.partsOf(java);
    List<RefinedType> parts = new ArrayList<>();
    for (int i = 0; i < Math.max(javaParts.size(), noted.parts().size()); i++) {
      if (i < javaParts.size()) {
        parts.add(part(javaParts.get(i), noted.part(i), scope));
      } else {
        noted.part(i).all().forEach(this::misplaced);
      }
    }
    return new RefinedType(
        java,
        refinements(java, noted.notes(), new Context(scope, ownNames, Map.of()), stable),
        parts);
  }

  /** A type argument, an element type or a bound. Its refinements may not read mutable state. */
  RefinedType part(TypeMirror java, NotedType noted, JavaScope scope) {
    return type(java, noted, scope, Set.of(), stability::checkPart);
  }

  /** The refinements on a receiver, a constructor or a class, as conditions on {@code this}. */
  List<Clause> onThis(TypeMirror java, NotedType noted, JavaScope scope, Consumer<Term> stable) {
    noted.parts().forEach(part -> part.all().forEach(this::misplaced));
    List<Clause> clauses = new ArrayList<>();
    TypedTerm receiver = members.value(Vocabulary.THIS, java);
    for (Note note : noted.notes()) {
      if (note.isRefinement()) {
        for (Refinement refinement :
            refinements(
                    note,
                    Vocabulary.THIS,
                    receiver,
                    new Context(scope, Set.of("this"), Map.of()),
                    stable)
                .refinements()) {
          Term condition =
              Traversal.substitute(
                  refinement.condition(), Map.of(Terms.isNull(Vocabulary.THIS), Terms.FALSE));
          clauses.add(new Clause(condition, refinement.text(), refinement.message()));
        }
      }
    }
    return clauses;
  }

  Optional<Clause> clause(Note note, JavaScope scope, Consumer<Term> stable) {
    String text = Foreign.isClause(note.name()) ? Foreign.predicate(note) : note.text("value");
    if (text.isEmpty() && Foreign.isClause(note.name())) {
      return Optional.empty();
    }
    return attempt(
        note,
        () -> {
          TypedPredicate meaning =
              TypedPredicate.ofCondition(predicates.parse(text), Context.of(scope));
          checkStable(note, stable, meaning.term());
          return new Clause(meaning.term(), meaning.text(), note.text("message"));
        });
  }

  private void checkStable(Note note, Consumer<Term> stable, Term condition) {
    try {
      stable.accept(condition);
    } catch (Stability.BrokenElsewhere e) {
      problems.report(note, e.problem);
    }
  }

  List<Term> measure(Note note, JavaScope scope) {
    return attempt(
            note,
            () ->
                note.texts("value").stream()
                    .map(
                        text ->
                            TypedPredicate.ofMeasure(predicates.parse(text), Context.of(scope))
                                .term())
                    .toList())
        .orElse(List.of());
  }

  void misplaced(Note note) {
    if (note.isRefinement()) {
      problems.report(note, new PredicateException("a refinement has no meaning in this position"));
    }
  }

  <T> Optional<T> attempt(Note note, Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (PredicateException e) {
      problems.report(note, e);
    } catch (CompletionFailure e) {
      problems.report(
          note,
          new PredicateException(
              "the predicate needs " + e.sym + ", which is not on the class path"));
    }
    return Optional.empty();
  }

  /** The refined types that have been elaborated within a top-level class, in source order. */
  List<Inhabitation> writtenWithin(TreePath topLevelClass) {
    return written.getOrDefault(topLevelClass.getCompilationUnit(), Map.of()).values().stream()
        .filter(type -> ((TreeSite) type.site()).isWithin(topLevelClass))
        .toList();
  }

  /** The refinements of one annotation, and whether any of them compares the value with null. */
  private record Expanded(List<Refinement> refinements, boolean speaksOfNull) {}

  private List<Refinement> refinements(
      TypeMirror java, List<Note> notes, Context context, Consumer<Term> stable) {
    if (java.getKind() == TypeKind.VOID) {
      notes.forEach(this::misplaced);
      return List.of();
    }
    Variable subject = new Variable("_", members.vocabulary().domain(java));
    TypedTerm value = members.value(subject, java);
    List<Note> refining =
        notes.stream().filter(note -> note.isRefinement() && !isForElements(note, value)).toList();
    List<Refinement> all = new ArrayList<>();
    boolean needsObject = value.isReference();
    for (Note note : refining) {
      Expanded expanded = refinements(note, subject, value, context, stable);
      all.addAll(expanded.refinements());
      needsObject &= !expanded.speaksOfNull();
    }
    if (!all.isEmpty() && refining.get(0).site() instanceof TreeSite site) {
      Term condition =
          Terms.and(
              Terms.and(all.stream().map(Refinement::condition).toList()),
              needsObject ? Terms.nonNull(subject) : Terms.TRUE);
      String text = all.stream().map(Refinement::text).collect(Collectors.joining(" && "));
      written
          .computeIfAbsent(site.path().getCompilationUnit(), unit -> new TreeMap<>())
          .putIfAbsent(
              Nodes.offset(site.path().getLeaf()), new Inhabitation(site, condition, text));
    }
    return List.copyOf(all);
  }

  private Expanded refinements(
      Note note, Variable subject, TypedTerm value, Context context, Consumer<Term> stable) {
    return attempt(
            note,
            () -> {
              List<Refinement> all = new ArrayList<>();
              boolean speaksOfNull = false;
              for (Predicates.Written predicate : predicates.of(note, context, value)) {
                TypedPredicate meaning =
                    TypedPredicate.ofRefinement(predicate.expression(), predicate.context(), value);
                checkStable(note, stable, meaning.term());
                all.add(
                    new Refinement(subject, meaning.term(), meaning.text(), predicate.message()));
                speaksOfNull |= meaning.speaksOfNull();
              }
              return new Expanded(all, speaksOfNull);
            })
        .orElse(new Expanded(List.of(), false));
  }

  /** Explains the commonest slip: {@code @NonEmpty int[]} for {@code int @NonEmpty []}. */
  private void checkNotMeantForArray(
      Note note, ArrayType array, JavaScope scope, Set<String> ownNames) {
    Optional<PredicateException> onElements =
        note.isRefinement()
            ? fault(note, array.getComponentType(), Context.of(scope))
            : Optional.empty();
    if (onElements.isPresent()
        && fault(note, array, new Context(scope, ownNames, Map.of())).isEmpty()) {
      String annotation = " @" + note.simpleName() + (note.values().isEmpty() ? "" : "(...)");
      problems.report(
          note,
          onElements
              .get()
              .advising(
                  "here it refines the elements, so for the array itself write "
                      + DisplayNames.raw(array.getComponentType())
                      + annotation
                      + " []"));
    }
  }

  private Optional<PredicateException> fault(Note note, TypeMirror java, Context context) {
    TypedTerm value = members.value(new Variable("_", members.vocabulary().domain(java)), java);
    try {
      for (Predicates.Written predicate : predicates.of(note, context, value)) {
        TypedPredicate unused =
            TypedPredicate.ofRefinement(predicate.expression(), predicate.context(), value);
      }
      return Optional.empty();
    } catch (PredicateException e) {
      return Optional.of(e);
    } catch (CompletionFailure reportedLater) {
      return Optional.empty();
    }
  }

  /** An Android range on an array or a collection bounds the elements. It is ignored here. */
  private static boolean isForElements(Note note, TypedTerm value) {
    return note.role() == Note.Role.DECLARATION_REFINEMENT
        && note.alias() == null
        && note.simpleName().endsWith("Range")
        && value.unboxed().term().sort() == Sort.REFERENCE;
  }
}
