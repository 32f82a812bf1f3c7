package dev.assay.summary.model;

import dev.assay.logic.Domain;
import dev.assay.logic.Symbol;
import java.util.List;
import java.util.Set;

/**
 * What one call may do to the heap that existed before it.
 *
 * @param everything it may write anything, whatever the other components say
 * @param fields the fields that it may write on any object, a constructor's own included
 * @param elements the element domains of the arrays that it may write
 * @param libraryState it may change any library object's own state, the arrays that such objects
 *     are views of, and any ghost state
 * @param modified for a direct library call, the only other objects that change, along with what
 *     they are views of: -1 for the receiver, or an argument's index
 * @param runsUserCode it may run code outside the library that touches instance fields or calls
 *     instance methods, and so may see an object whose invariant is broken
 * @param observers the library types whose observers, such as {@code size}, show those fields
 * @param calledBack what the program's code shows when the callee calls it back
 * @param mayThrow it, or code that it runs, is seen to throw, apart from what its own stub lists
 * @param assumptions what all this takes for granted of the getters that it calls
 */
public record Footprint(
    boolean everything,
    Set<Symbol> fields,
    Set<Domain> elements,
    boolean libraryState,
    List<Integer> modified,
    boolean runsUserCode,
    Set<String> observers,
    Summary calledBack,
    boolean mayThrow,
    Set<? extends Action> assumptions) {

  public static final Footprint EVERYTHING =
      new Footprint(
          true,
          Set.of(),
          Set.of(),
          true,
          List.of(),
          true,
          Set.of(),
          Summary.UNKNOWN,
          false,
          Set.of());

  public static final Footprint NOTHING =
      new Footprint(
          false,
          Set.of(),
          Set.of(),
          false,
          List.of(),
          false,
          Set.of(),
          Summary.of(Set.of()),
          false,
          Set.of());

  /** Whether it may change anything other than its {@link #modified} operands. */
  public boolean writesShared() {
    return everything || libraryState || !fields.isEmpty() || !elements.isEmpty();
  }
}
