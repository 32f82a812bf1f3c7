package dev.assay.contract.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * The annotations at each position of a type.
 *
 * @param parts as in a refined type, except that unannotated ones at the end may be missing
 */
public record NotedType(List<Note> notes, List<NotedType> parts) {
  public static final NotedType NONE = new NotedType(List.of(), List.of());

  static NotedType of(List<Note> notes, List<NotedType> parts) {
    return notes.isEmpty() && parts.stream().allMatch(NotedType::isEmpty)
        ? NONE
        : new NotedType(notes, parts);
  }

  public boolean isEmpty() {
    return notes.isEmpty() && parts.isEmpty();
  }

  public NotedType part(int index) {
    return index < parts.size() ? parts.get(index) : NONE;
  }

  /** The annotations of all positions. */
  public List<Note> all() {
    List<Note> all = new ArrayList<>(notes);
    parts.forEach(part -> all.addAll(part.all()));
    return all;
  }

  /** Leaves out what {@code other} says at the same position. */
  public NotedType without(NotedType other) {
    List<NotedType> rest = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      rest.add(parts.get(i).without(other.part(i)));
    }
    return of(
        notes.stream().filter(note -> other.notes.stream().noneMatch(note::saysTheSameAs)).toList(),
        rest);
  }

  /** Adds annotations to the type as a whole. */
  public NotedType plus(List<Note> more) {
    return more.isEmpty() ? this : plus(List.of(), more);
  }

  NotedType plus(NotedType other) {
    List<Note> both = new ArrayList<>(notes);
    both.addAll(other.notes);
    List<NotedType> merged = new ArrayList<>();
    for (int i = 0; i < Math.max(parts.size(), other.parts.size()); i++) {
      merged.add(part(i).plus(other.part(i)));
    }
    return of(both, merged);
  }

  /** Adds annotations at the position reached by taking these parts in turn. */
  NotedType plus(List<Integer> path, List<Note> more) {
    NotedType added = of(more, List.of());
    for (int i = path.size() - 1; i >= 0; i--) {
      List<NotedType> siblings = new ArrayList<>(Collections.nCopies(path.get(i), NONE));
      siblings.add(added);
      added = of(List.of(), siblings);
    }
    return plus(added);
  }
}
