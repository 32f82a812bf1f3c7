package dev.assay.summary.model;

import dev.assay.logic.Symbol;
import java.util.Collection;
import java.util.HashSet;
import java.util.Set;

/**
 * What running some code shows of the fields and objects around it.
 *
 * @param fields those that it reads or writes
 * @param read those that it reads
 * @param readsAny whether it may read others too
 * @param writtenOnReceiver those that it writes on its receiver and on no other object
 * @param leaksReceiver whether {@code this} may escape
 * @param isOpen whether it may do that, or run other classes' code
 */
public record Summary(
    Set<Symbol> fields,
    Set<Symbol> read,
    boolean readsAny,
    Set<Symbol> writtenOnReceiver,
    boolean leaksReceiver,
    boolean isOpen) {
  public static final Summary UNKNOWN =
      new Summary(Set.of(), Set.of(), false, Set.of(), true, true);

  public static Summary of(Collection<Action> actions) {
    Set<Symbol> fields = new HashSet<>();
    Set<Symbol> read = new HashSet<>();
    Set<Symbol> onReceiver = new HashSet<>();
    Set<Symbol> elsewhere = new HashSet<>();
    for (Action action : actions) {
      if (action instanceof Action.Access access) {
        fields.add(access.field());
        (!access.isWrite() ? read : access.isOnSelf() ? onReceiver : elsewhere).add(access.field());
      } else if (action instanceof Action.Write write
          && write.root() != Origin.RECEIVER
          && write.place() instanceof HeapLocation.Field field) {
        elsewhere.add(field.symbol());
      }
    }
    onReceiver.removeAll(elsewhere);
    boolean leaks = actions.contains(Action.Exposure.KEEPS_RECEIVER);
    boolean isOpen = leaks || actions.contains(Action.Exposure.RUNS_OTHERS);
    boolean readsAny = actions.contains(Action.Exposure.READS_ANY_FIELD);
    return new Summary(fields, read, readsAny, isOpen ? Set.of() : onReceiver, leaks, isOpen);
  }

  public boolean mayRead(Symbol field) {
    return readsAny || read.contains(field);
  }

  /** The same for a method that turns out to run other code. */
  public Summary opened() {
    return new Summary(fields, read, readsAny, Set.of(), leaksReceiver, true);
  }

  /** The same if that code may also get the receiver. */
  public Summary leaking() {
    return new Summary(fields, read, readsAny, Set.of(), true, true);
  }
}
