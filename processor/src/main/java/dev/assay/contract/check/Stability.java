package dev.assay.contract.check;

import dev.assay.java.Dispatch;
import dev.assay.java.DisplayNames;
import dev.assay.java.Nodes;
import dev.assay.logic.Application;
import dev.assay.logic.Printer;
import dev.assay.logic.Symbol.Storage;
import dev.assay.logic.Term;
import dev.assay.logic.Traversal;
import dev.assay.logic.Variable;
import dev.assay.predicate.PredicateException;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an invariant or a stored refinement that reads state which unchecked code could change.
 */
record Stability(
    DeclarationContext program,
    Vocabulary vocabulary,
    OverrideFamilies families,
    FieldOwnership ownership) {
  /**
   * A predicate that its own class keeps, and another undermines. It is reported but stays in
   * force.
   */
  static final class BrokenElsewhere extends RuntimeException {
    private static final long serialVersionUID = 1;
    final PredicateException problem;

    BrokenElsewhere(PredicateException problem) {
      super(problem.reason(), null, false, false);
      this.problem = problem;
    }
  }

  /** Nothing checks the elements of an array or a collection again when other state changes. */
  void checkPart(Term condition) {
    for (Application read : mutableReads(condition)) {
      throw unstable(read, "it can change while the value is stored in an array or a generic type");
    }
  }

  /** A refinement of a field may depend on what an invariant may. */
  void checkField(VariableElement field, Term condition) {
    Term self = vocabulary.read(field, Vocabulary.THIS);
    boolean namesMutableState = false;
    for (Application read : mutableReads(condition)) {
      boolean isOnSubject =
          !read.arguments().isEmpty()
              && read.argument(0) instanceof Variable subject
              && subject.name().equals("_");
      VariableElement holder = isOnSubject ? field : null;
      if (Nodes.isStatic(field)) {
        if (holder == null
            || read.symbol().storage() != Storage.MODEL
            || !ownership.isUnmodifiable(field)) {
          throw unstable(read, "any code could change it, and nothing checks a static field again");
        }
      } else if (!read.equals(self)) {
        checkRead(read, Nodes.owner(field), holder);
        namesMutableState = true;
      }
    }
    if (namesMutableState
        && vocabulary.field(field).storage() != Storage.FINAL_FIELD
        && !Nodes.isPrivate(field)) {
      throw new PredicateException(
          "the refinement is unstable: it depends on other mutable state, so "
              + field.getSimpleName()
              + " must be private");
    }
  }

  void checkInvariant(TypeElement owner, Term condition) {
    mutableReads(condition).forEach(read -> checkRead(read, owner, null));
  }

  /** An object's own methods must be the only code that can change what its invariant reads. */
  private void checkRead(
      Application read, TypeElement owner, @Nullable VariableElement subjectField) {
    Term receiver = read.arguments().isEmpty() ? null : read.argument(0);
    boolean isOwn = Vocabulary.THIS.equals(receiver);
    var element = vocabulary.element(read.symbol()).orElse(null);
    switch (read.symbol().storage()) {
      case FIELD, VOLATILE -> {
        if (!isOwn || !(element instanceof VariableElement field)) {
          throw unstable(read, "it is not a field of this object, so other code could change it");
        }
        checkOwnField(read, field, owner);
      }
      case MODEL, ELEMENT ->
          checkContents(read, subjectField != null ? subjectField : ownField(receiver), owner);
      case DERIVED -> {
        if (isOwn && !program.sources().hasSource(owner)) {
          // The body is out of sight, and was checked when the class was compiled.
          return;
        }
        Optional<ReadSet> reads =
            element instanceof ExecutableElement method && isOwn
                ? families.reads(method)
                : Optional.empty();
        if (reads.isPresent()) {
          reads.get().fields().forEach(field -> checkOwnField(read, field, owner));
          reads.get().contents().forEach(field -> checkContents(read, field, owner));
        } else {
          throw unstable(
              read,
              element instanceof ExecutableElement method && Dispatch.isOverridable(method) && isOwn
                  ? "an override could make it depend on anything; make the method final, or name the fields"
                  : "it may read state that other code could change");
        }
      }
      default -> throw unstable(read, "other code could change this ghost state");
    }
  }

  private static void checkOwnField(Application read, VariableElement field, TypeElement owner) {
    if (!Nodes.owner(field).equals(owner)) {
      throw unstable(
          read,
          "the methods of "
              + Nodes.owner(field).getSimpleName()
              + " could change "
              + field.getSimpleName());
    } else if (field.getModifiers().contains(Modifier.VOLATILE)) {
      throw unstable(read, field.getSimpleName() + " is volatile, so it is new at each read");
    } else if (!Nodes.isPrivate(field)) {
      throw unstable(
          read,
          field.getSimpleName() + " is neither private nor final, so other code could change it");
    }
  }

  private void checkContents(
      Application read, @Nullable VariableElement holder, TypeElement owner) {
    if (holder == null || !Nodes.owner(holder).equals(owner)) {
      throw unstable(read, "other code could hold the same object and change it");
    } else if (!ownership.isUnmodifiable(holder)) {
      Optional<String> leak = ownership.leak(holder);
      if (leak.isPresent()) {
        throw unstable(
            read, "other code could hold the same object and change it, because " + leak.get());
      }
      ownership
          .cloneableSubclass(owner)
          .ifPresent(
              subclass -> {
                throw new BrokenElsewhere(
                    unstable(
                        read,
                        "a clone of the subclass "
                            + DisplayNames.of(subclass)
                            + " would share "
                            + holder.getSimpleName()));
              });
    }
  }

  private @Nullable VariableElement ownField(@Nullable Term term) {
    return term instanceof Application read
            && read.arguments().equals(List.of(Vocabulary.THIS))
            && vocabulary.element(read.symbol()).orElse(null) instanceof VariableElement field
        ? field
        : null;
  }

  static List<Application> mutableReads(Term condition) {
    return Traversal.subterms(condition).stream()
        .filter(Application.class::isInstance)
        .map(Application.class::cast)
        .filter(
            read ->
                read.symbol().storage() != Storage.NONE
                    && read.symbol().storage() != Storage.FINAL_FIELD)
        .toList();
  }

  private static PredicateException unstable(Application read, String reason) {
    return new PredicateException(
        "the predicate is unstable: it depends on " + Printer.print(read) + ", and " + reason);
  }
}
