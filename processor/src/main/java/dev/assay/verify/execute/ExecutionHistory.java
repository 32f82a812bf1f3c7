package dev.assay.verify.execute;

import dev.assay.core.Statement;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the values of an execution came from, and what changed its heap. Only messages ask. */
public final class ExecutionHistory {
  private static final int MOST_PLACES = 4;

  private Map<Term, Term> bound = Map.of();
  private final Map<Term, List<Term>> boundEarlier = new HashMap<>();
  private final Map<Term, List<HeapRead>> reads = new HashMap<>();
  private final Map<Integer, HeapChange> changes = new HashMap<>();
  private final Map<Term, Site> writes = new HashMap<>();

  /** The expression of the verified body that is changing the heap. */
  @Nullable Site cause;

  /** A place in the heap, at no particular time. */
  public record HeapRead(Symbol symbol, List<Term> arguments) {}

  /**
   * What made a version of the heap.
   *
   * @param site none for the start of code that runs later
   * @param loop the loop, if this is its head
   */
  public record HeapChange(Snapshot before, @Nullable Site site, Statement.@Nullable Loop loop) {}

  void start(Map<Term, Term> variables) {
    bound = variables;
  }

  void rebound(Variable variable, Term earlier) {
    boundEarlier.computeIfAbsent(variable, unused -> new ArrayList<>()).add(earlier);
  }

  void read(Symbol symbol, List<Term> arguments, Term value) {
    boolean showsItsPlace =
        value instanceof Application read && read.symbol().key().equals(symbol.key());
    if (!showsItsPlace && !(value instanceof Literal)) {
      List<HeapRead> places = reads.computeIfAbsent(value, unused -> new ArrayList<>(1));
      HeapRead place = new HeapRead(symbol, arguments);
      if (places.size() < MOST_PLACES && !places.contains(place)) {
        places.add(place);
      }
    }
  }

  void changed(int version, HeapChange change) {
    changes.putIfAbsent(version, change);
  }

  void mayHaveWritten(Term isSamePlace, @Nullable Site site) {
    if (site != null && !(isSamePlace instanceof Literal)) {
      writes.put(isSamePlace, site);
    }
  }

  /** The values of a variable that is bound once. A finalizer has one for each way into it. */
  public List<Term> valuesOf(Term variable) {
    List<Term> values = new ArrayList<>(boundEarlier.getOrDefault(variable, List.of()));
    values.add(bound.getOrDefault(variable, variable));
    return values;
  }

  /** The places from which a value was read, perhaps after it was written there. */
  public List<HeapRead> placesOf(Term value) {
    List<HeapRead> places = new ArrayList<>();
    if (value instanceof Application read) {
      places.add(new HeapRead(read.symbol().atVersion(0), read.arguments()));
    }
    places.addAll(reads.getOrDefault(value, List.of()));
    return places;
  }

  public @Nullable HeapChange changeAt(int version) {
    return changes.get(version);
  }

  /** The write that changed a place if this condition holds. */
  public @Nullable Site writeUnder(Term isSamePlace) {
    return writes.get(isSamePlace);
  }
}
