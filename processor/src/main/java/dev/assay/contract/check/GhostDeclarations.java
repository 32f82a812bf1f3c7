package dev.assay.contract.check;

import dev.assay.contract.read.Note;
import dev.assay.contract.read.Qual;
import dev.assay.logic.Symbol;
import dev.assay.predicate.BasicType;
import dev.assay.predicate.PredicateException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.lang.model.SourceVersion;
import javax.lang.model.element.TypeElement;

/** The state that only contracts see. */
final class GhostDeclarations {
  private final DeclarationContext program;
  private final Vocabulary vocabulary;
  private final Problems problems;
  private final Map<TypeElement, List<Symbol>> known = new HashMap<>();

  GhostDeclarations(DeclarationContext program, Vocabulary vocabulary, Problems problems) {
    this.program = program;
    this.vocabulary = vocabulary;
    this.problems = problems;
  }

  /** A class's own ghosts and those that it inherits. */
  List<Symbol> of(TypeElement type) {
    List<Symbol> ghosts = known.get(type);
    if (ghosts == null) {
      List<TypeElement> ancestors = program.types().ancestors(type);
      ghosts =
          new ArrayList<>(
              ancestors.stream()
                  .skip(1)
                  .flatMap(ancestor -> of(ancestor).stream())
                  .distinct()
                  .toList());
      for (Note note : program.declarations().of(type).notes(Qual.GHOST)) {
        try {
          ghosts.add(declare(type, note.text("value"), ghosts));
        } catch (PredicateException e) {
          problems.report(note, e);
        }
      }
      known.put(type, ghosts);
    }
    return ghosts;
  }

  Optional<Symbol> named(TypeElement type, String name) {
    return of(type).stream().filter(ghost -> ghost.name().equals(name)).findFirst();
  }

  private Symbol declare(TypeElement owner, String text, List<Symbol> others) {
    String[] words = text.strip().split("\\s+", -1);
    Optional<BasicType> type = BasicType.named(words[0]);
    if (words.length != 2
        || type.isEmpty()
        || !SourceVersion.isIdentifier(words[1])
        || SourceVersion.isKeyword(words[1])) {
      throw new PredicateException("expected a primitive type and a name, as in \"boolean open\"");
    }
    String name = words[1];
    boolean hidesField =
        program.sources().hasSource(owner) && program.members().field(owner, name).isPresent();
    if (hidesField || others.stream().anyMatch(other -> other.name().equals(name))) {
      throw new PredicateException(
          owner.getSimpleName()
              + " already has a "
              + (hidesField ? "field" : "ghost")
              + " named "
              + name);
    }
    return vocabulary.ghost(owner, name, type.get().domain());
  }
}
