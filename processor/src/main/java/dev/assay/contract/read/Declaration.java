package dev.assay.contract.read;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * All that is written on a class, method or field.
 *
 * @param types only the annotated ones
 * @param parameterNames empty if they are not known
 * @param thrown the exceptions that a stub declares, as it names them
 */
public record Declaration(
    Origin origin,
    List<Note> notes,
    Map<Position, NotedType> types,
    List<String> parameterNames,
    List<String> thrown,
    Imports imports) {

  /** Where a declaration was read. */
  public enum Origin {
    SOURCE,
    CLASS_FILE,
    STUB
  }

  static Declaration blank(Origin origin) {
    return new Declaration(origin, List.of(), Map.of(), List.of(), List.of(), Imports.NONE);
  }

  Declaration plus(Note note) {
    List<Note> all = Stream.concat(notes.stream(), Stream.of(note)).toList();
    return new Declaration(origin, all, types, parameterNames, thrown, imports);
  }

  public boolean isBlank() {
    return notes.isEmpty() && types.isEmpty();
  }

  public boolean isStub() {
    return origin == Origin.STUB;
  }

  public NotedType type(Position position) {
    return types.getOrDefault(position, NotedType.NONE);
  }

  public List<Note> notes(String name) {
    return has(name) ? notes.stream().filter(note -> note.is(name)).toList() : List.of();
  }

  public boolean has(String name) {
    for (Note note : notes) {
      if (note.is(name)) {
        return true;
      }
    }
    return false;
  }

  /** What an earlier compilation recorded in the class file. */
  public Optional<Note> resolved() {
    return origin == Origin.CLASS_FILE
        ? notes(Qual.RESOLVED).stream().findFirst()
        : Optional.empty();
  }
}
