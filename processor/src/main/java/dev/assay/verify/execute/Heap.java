package dev.assay.verify.execute;

import dev.assay.core.Precision;
import dev.assay.finding.Site;
import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A state of the heap, as the history of its changes. A read walks back through them and becomes a
 * choice between written values and applications of a numbered version of the symbol.
 *
 * <p>Each state has a version of its own, so a read may stop anywhere and take the unknown value of
 * that version. It does so where going on would make its cost grow with the length of the method.
 */
final class Heap {
  /** An element of a longer initialiser is known only at a constant index. */
  private static final int LONGEST_CHOICE = 32;

  /** A change that may or may not be to the place that is read counts as so many. */
  private static final int OPEN_CHANGE = 16;

  /** A reference that may be any of more new objects is unknown. */
  private static final int MOST_NEW_OBJECTS = 64;

  /** After so many steps of a run, its reads go back less far. */
  private static final int LONG_RUN = 5_000_000;

  private static final int STEPS_PER_READ = 100;

  private final SymbolicValues symbolic;

  private final Horizon horizon;
  private final int ownVersion;
  private final @Nullable Heap previous;
  private final @Nullable Change change;
  private @Nullable Map<Place, Term> reads;
  private @Nullable Map<Symbol, Heap> lastChanges;

  /**
   * How far a read goes.
   *
   * @param changes how many changes of its symbol it looks behind
   * @param receivers the most choices in a receiver whose cases are read one by one
   * @param references the most choices in a reference that is carried past a write
   */
  private record Horizon(int changes, int receivers, int references) {
    static Horizon of(Precision precision) {
      return precision == Precision.FULL
          ? new Horizon(64 * OPEN_CHANGE, 12, 32)
          : new Horizon(4 * OPEN_CHANGE, 0, 4);
    }
  }

  private record Place(Symbol symbol, List<Term> arguments) {
    Term object() {
      return arguments.get(0);
    }

    Term unknownAt(int version) {
      return Terms.apply(symbol.atVersion(version), arguments);
    }

    Place on(Term object) {
      List<Term> others = new ArrayList<>(arguments);
      others.set(0, object);
      return new Place(symbol, others);
    }
  }

  private interface Reader {
    Term read(Place place, Past past);
  }

  /** What a place held before a change. */
  private record Past(Heap heap, Place place, int changesLeft) {
    /** The value if the change surely left it alone. */
    Term kept() {
      return heap.read(place, changesLeft - 1);
    }

    /** The value as one case of a choice. */
    Term asCase() {
      Term value = heap.read(place, changesLeft - OPEN_CHANGE);
      return heap.symbolic.hasMoreChoices(value, heap.horizon.references())
          ? place.unknownAt(heap.lastChange(place.symbol()).ownVersion)
          : value;
    }

    /** The value on one of two branches. A long switch often sets a field, so that goes further. */
    Term onBranch() {
      return heap.read(
          place, changesLeft - (place.arguments().size() > 1 ? OPEN_CHANGE : OPEN_CHANGE / 4));
    }

    Term unless(Term isChanged, Supplier<Term> changed) {
      if (isChanged instanceof Literal) {
        return isChanged.equals(Terms.TRUE) ? changed.get() : kept();
      }
      return Terms.choose(isChanged, changed.get(), asCase());
    }
  }

  private record Change(Predicate<Symbol> symbols, Reader reader) {}

  Heap(SymbolicValues symbolic, Precision precision) {
    this.symbolic = symbolic;
    this.horizon = Horizon.of(precision);
    this.ownVersion = 0;
    this.previous = null;
    this.change = null;
  }

  private Heap(Heap previous, Change change) {
    this.symbolic = previous.symbolic;
    this.horizon = previous.horizon;
    this.ownVersion = symbolic.tick();
    this.previous = previous;
    this.change = change;
  }

  Term read(Symbol symbol, List<Term> arguments) {
    return symbol.storage() == Symbol.Storage.NONE
        ? Terms.apply(symbol, arguments)
        : read(
            new Place(symbol, arguments),
            symbolic.spent() < LONG_RUN
                ? horizon.changes()
                : Math.min(horizon.changes(), 8 * OPEN_CHANGE));
  }

  private Term read(Place place, int changesLeft) {
    return lastChange(place.symbol()).readHere(place, changesLeft);
  }

  /** The latest state, up to this one, in which the symbol may have changed. */
  private Heap lastChange(Symbol symbol) {
    Heap heap = this;
    while (heap.change != null) {
      Heap known = heap.lastChanges == null ? null : heap.lastChanges.get(symbol);
      if (known != null) {
        heap = known;
        break;
      } else if (heap.change.symbols().test(symbol)) {
        break;
      }
      symbolic.spend(1);
      heap = Objects.requireNonNull(heap.previous);
    }
    if (lastChanges == null) {
      lastChanges = new HashMap<>(2);
    }
    lastChanges.put(symbol, heap);
    return heap;
  }

  private Term readHere(Place place, int changesLeft) {
    if (reads == null) {
      reads = new HashMap<>();
    }
    Map<Place, Term> known = reads;
    Term value = known.get(place);
    if (value != null) {
      return value;
    }
    symbolic.spend(STEPS_PER_READ);
    if (change != null
        && !place.arguments().isEmpty()
        && Terms.is(place.object(), Op.IF)
        && !symbolic.hasMoreChoices(place.object(), horizon.receivers())) {
      List<Term> choice = place.object().arguments();
      value =
          Terms.choose(
              choice.get(0),
              readHere(place.on(choice.get(1)), changesLeft),
              readHere(place.on(choice.get(2)), changesLeft));
    } else if (change == null || changesLeft < 0) {
      value = place.unknownAt(ownVersion);
    } else {
      value =
          change
              .reader()
              .read(place, new Past(Objects.requireNonNull(previous), place, changesLeft));
    }
    if (value.sort() == Sort.REFERENCE && symbolic.allocationsIn(value).size() > MOST_NEW_OBJECTS) {
      value = place.unknownAt(ownVersion);
    }
    known.put(place, value);
    return value;
  }

  Heap write(Symbol symbol, List<Term> arguments, Term value, BitSet escaped) {
    int now = symbolic.tick();
    Site site = symbolic.history().cause;
    return after(
        symbol::equals,
        (place, before) -> {
          List<Term> same = new ArrayList<>();
          for (int i = 0; i < arguments.size(); i++) {
            Term read = place.arguments().get(i);
            same.add(
                i == 0
                    ? alias(read, arguments.get(0), escaped, now)
                    : Terms.same(read, arguments.get(i)));
          }
          Term isWritten = Terms.and(same);
          symbolic.history().mayHaveWritten(isWritten, site);
          return before.unless(isWritten, () -> value);
        });
  }

  Heap fill(Symbol symbol, Term array, List<Term> values, @Nullable Term rest) {
    return after(
        symbol::equals,
        (place, before) ->
            before.unless(
                symbolic.same(place.object(), array),
                () -> element(place.arguments().get(1), values, rest, before::asCase)));
  }

  /** Havocs the symbols on the given objects. */
  Heap havocOn(List<Term> objects, Predicate<Symbol> symbols, int version, BitSet escaped) {
    int now = symbolic.tick();
    return after(
        symbols,
        (place, before) ->
            place.arguments().isEmpty()
                ? before.kept()
                : before.unless(
                    Terms.or(
                        objects.stream().map(o -> alias(place.object(), o, escaped, now)).toList()),
                    () -> place.unknownAt(version)));
  }

  /** Havocs the symbols everywhere, except on the objects that are kept. */
  Heap havocExcept(Predicate<Term> kept, Predicate<Symbol> symbols, int version) {
    return after(
        symbols,
        (place, before) ->
            !place.arguments().isEmpty() && kept.test(place.object())
                ? before.kept()
                : place.unknownAt(version));
  }

  /** Havocs the results of pure methods whose arguments pass the test. */
  Heap havocDerived(Predicate<List<Term>> affected, int version) {
    return after(
        symbol -> symbol.storage() == Symbol.Storage.DERIVED,
        (place, before) ->
            affected.test(place.arguments()) ? place.unknownAt(version) : before.kept());
  }

  /** This heap where the condition holds, and the other one elsewhere. */
  Heap merge(Term condition, Heap other) {
    return this == other
        ? this
        : after(
            symbol -> lastChange(symbol) != other.lastChange(symbol),
            (place, before) ->
                Terms.choose(
                    condition,
                    before.onBranch(),
                    new Past(other, place, before.changesLeft()).onBranch()));
  }

  private Heap after(Predicate<Symbol> symbols, Reader reader) {
    return new Heap(this, new Change(symbols, reader));
  }

  /** An object that is private now may escape later, and then newer terms can denote it. */
  private Term alias(Term read, Term written, BitSet escaped, int now) {
    boolean isApart =
        (symbolic.isPrivate(read, escaped) && !symbolic.allocationsIn(written).contains(read))
            || (symbolic.isPrivate(written, escaped)
                && symbolic.isHeldBefore(read, now)
                && !symbolic.allocationsIn(read).contains(written));
    return isApart ? Terms.FALSE : symbolic.same(read, written);
  }

  private static Term element(
      Term index, List<Term> values, @Nullable Term rest, Supplier<Term> unknown) {
    if (index instanceof Literal at
        && !values.isEmpty()
        && Interval.of(0, values.size() - 1L).contains(at.integer())) {
      return values.get(at.integer().intValue());
    }
    if (values.size() > LONGEST_CHOICE) {
      return unknown.get();
    }
    Term value = rest != null ? rest : unknown.get();
    for (int i = values.size() - 1; i >= 0; i--) {
      value = Terms.choose(Terms.same(index, Terms.of(i)), values.get(i), value);
    }
    return value;
  }
}
