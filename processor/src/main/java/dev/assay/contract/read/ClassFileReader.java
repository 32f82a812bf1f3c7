package dev.assay.contract.read;

import com.sun.tools.javac.code.Attribute;
import com.sun.tools.javac.code.Symbol;
import com.sun.tools.javac.code.TypeAnnotationPosition;
import dev.assay.contract.read.Declaration.Origin;
import dev.assay.finding.Finding;
import dev.assay.finding.Key;
import dev.assay.java.Nodes;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import org.jspecify.annotations.Nullable;

/** Reads declarations from the symbols that javac has loaded from class files. */
record ClassFileReader(Notes notes, Consumer<Finding> problems) {
  private static final Declaration BLANK = Declaration.blank(Origin.CLASS_FILE);

  /** How a class file numbers the superclass among the interfaces. */
  private static final int SUPERCLASS_INDEX = 0xFFFF;

  Declaration declaration(Element element) {
    Symbol symbol = (Symbol) element;
    List<? extends VariableElement> parameters =
        element instanceof ExecutableElement method ? method.getParameters() : List.of();
    if (!hasNotes(symbol)
        && parameters.stream().noneMatch(parameter -> hasNotes((Symbol) parameter))) {
      return BLANK;
    }
    OutsideSite site =
        new OutsideSite(
            "the class file of "
                + (element instanceof TypeElement ? "" : symbol.owner + ".")
                + element,
            0);
    Map<Position, NotedType> types = new LinkedHashMap<>();
    List<Note> own = new ArrayList<>();
    for (Note note : declarationNotes(symbol, site)) {
      if (element instanceof TypeElement || !note.isRefinement()) {
        own.add(note);
      } else if (note.role() == Note.Role.DECLARATION_REFINEMENT) {
        add(types, Position.TYPE, List.of(), List.of(note));
      }
    }
    own.removeIf(note -> note.is(Qual.RESOLVED) && !isReadable(note, site));
    for (int i = 0; i < parameters.size(); i++) {
      List<Note> all = declarationNotes((Symbol) parameters.get(i), site);
      add(
          types,
          Position.parameter(i),
          List.of(),
          all.stream().filter(note -> note.role() == Note.Role.DECLARATION_REFINEMENT).toList());
    }
    for (Attribute.TypeCompound annotation : symbol.getRawTypeAttributes()) {
      Position position = position(annotation.position);
      if (position != null) {
        add(types, position, path(annotation.position), notes.read(annotation, site));
      }
    }
    return new Declaration(
        Origin.CLASS_FILE, own, types, names(own, parameters), List.of(), imports(symbol, site));
  }

  private boolean hasNotes(Symbol symbol) {
    return symbol.getRawAttributes().stream().anyMatch(notes::matters)
        || symbol.getRawTypeAttributes().stream().anyMatch(notes::matters);
  }

  private List<Note> declarationNotes(Symbol symbol, OutsideSite site) {
    return symbol.getRawAttributes().stream()
        .flatMap(each -> notes.read(each, site).stream())
        .toList();
  }

  private boolean isReadable(Note resolved, OutsideSite site) {
    String version = resolved.text("version");
    boolean isReadable =
        IntStream.rangeClosed(1, Declarations.CLASS_FILE_VERSION)
            .mapToObj(String::valueOf)
            .anyMatch(version::equals);
    if (!isReadable) {
      problems.accept(
          Finding.of(
              Key.PREDICATE,
              site,
              site.describe()
                  + " holds contracts in format "
                  + version
                  + ", and this Assay reads formats up to "
                  + Declarations.CLASS_FILE_VERSION,
              new Finding.Detail(
                  Finding.Detail.HELP, "build both with the same version of Assay")));
    }
    return isReadable;
  }

  /**
   * Without recorded names, javac has those of {@code -parameters} or {@code -g}, or makes some up.
   */
  private static List<String> names(List<Note> own, List<? extends VariableElement> parameters) {
    for (Note note : own) {
      if (note.is(Qual.RESOLVED) && note.list("parameters").size() == parameters.size()) {
        return note.texts("parameters");
      }
    }
    List<String> names =
        parameters.stream().map(parameter -> parameter.getSimpleName().toString()).toList();
    return names.stream().allMatch(name -> name.matches("arg\\d+")) ? List.of() : names;
  }

  private Imports imports(Symbol symbol, OutsideSite site) {
    return declarationNotes((Symbol) Nodes.topLevel(symbol), site).stream()
        .filter(note -> note.is(Qual.RESOLVED))
        .map(note -> new Imports(note.texts("imports")))
        .findFirst()
        .orElse(Imports.NONE);
  }

  private static void add(
      Map<Position, NotedType> types, Position position, List<Integer> path, List<Note> more) {
    if (!more.isEmpty()) {
      types.put(position, types.getOrDefault(position, NotedType.NONE).plus(path, more));
    }
  }

  private static @Nullable Position position(TypeAnnotationPosition position) {
    return switch (position.type) {
      case FIELD, METHOD_RETURN -> Position.TYPE;
      case METHOD_RECEIVER -> Position.RECEIVER;
      case METHOD_FORMAL_PARAMETER -> Position.parameter(position.parameter_index);
      case CLASS_EXTENDS ->
          (position.type_index & SUPERCLASS_INDEX) == SUPERCLASS_INDEX
              ? Position.SUPERCLASS
              : Position.superinterface(position.type_index);
      case CLASS_TYPE_PARAMETER,
          METHOD_TYPE_PARAMETER,
          CLASS_TYPE_PARAMETER_BOUND,
          METHOD_TYPE_PARAMETER_BOUND ->
          Position.bound(position.parameter_index);
      default -> null;
    };
  }

  /** Steps into an inner class are dropped: source refuses refinements on an enclosing type. */
  private static List<Integer> path(TypeAnnotationPosition position) {
    return position.location.stream()
        .filter(step -> step.tag != TypeAnnotationPosition.TypePathEntryKind.INNER_TYPE)
        .map(step -> step.arg)
        .toList();
  }
}
