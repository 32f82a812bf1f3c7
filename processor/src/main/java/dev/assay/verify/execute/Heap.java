package dev.assay.verify.execute;

import dev.assay.logic.Interval;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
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
 */
final class Heap {
  /** An element of a longer initialiser is known only at a constant index. */
  private static final int LONGEST_CHOICE = 32;

  private final SymbolicValues symbolic;
  private final @Nullable Heap previous;
  private final @Nullable Change change;
  private @Nullable Map<Place, Term> reads;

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
    Term read(Place place, Supplier<Term> before);
  }

  private record Change(Predicate<Symbol> symbols, Reader reader) {}

  Heap(SymbolicValues symbolic) {
    this(symbolic, null, null);
  }

  private Heap(SymbolicValues symbolic, @Nullable Heap previous, @Nullable Change change) {
    this.symbolic = symbolic;
    this.previous = previous;
    this.change = change;
  }

  Term read(Symbol symbol, List<Term> arguments) {
    return symbol.storage() == Symbol.Storage.NONE
        ? Terms.apply(symbol, arguments)
        : read(new Place(symbol, arguments));
  }

  private Term read(Place place) {
    Heap heap = this;
    while (heap.change != null && !heap.change.symbols().test(place.symbol())) {
      heap = Objects.requireNonNull(heap.previous);
    }
    return heap.readHere(place);
  }

  private Term readHere(Place place) {
    if (change == null) {
      return place.unknownAt(0);
    }
    if (reads == null) {
      reads = new HashMap<>();
    }
    Map<Place, Term> known = reads;
    Term value = known.get(place);
    if (value == null) {
      List<Term> choice =
          !place.arguments().isEmpty() && Terms.is(place.object(), Op.IF)
              ? place.object().arguments()
              : List.of();
      value =
          choice.isEmpty()
              ? change.reader().read(place, () -> Objects.requireNonNull(previous).read(place))
              : Terms.choose(
                  choice.get(0),
                  readHere(place.on(choice.get(1))),
                  readHere(place.on(choice.get(2))));
      known.put(place, value);
    }
    return value;
  }

  Heap write(Symbol symbol, List<Term> arguments, Term value, BitSet escaped) {
    int now = symbolic.tick();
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
          return choose(Terms.and(same), () -> value, before);
        });
  }

  Heap fill(Symbol symbol, Term array, List<Term> values, @Nullable Term rest) {
    return after(
        symbol::equals,
        (place, before) ->
            choose(
                symbolic.same(place.object(), array),
                () -> element(place.arguments().get(1), values, rest, before),
                before));
  }

  /** Havocs the symbols on the given objects. */
  Heap havocOn(List<Term> objects, Predicate<Symbol> symbols, int version, BitSet escaped) {
    int now = symbolic.tick();
    return after(
        symbols,
        (place, before) ->
            place.arguments().isEmpty()
                ? before.get()
                : choose(
                    Terms.or(
                        objects.stream().map(o -> alias(place.object(), o, escaped, now)).toList()),
                    () -> place.unknownAt(version),
                    before));
  }

  /** Havocs the symbols everywhere, except on the objects that are kept. */
  Heap havocExcept(Predicate<Term> kept, Predicate<Symbol> symbols, int version) {
    return after(
        symbols,
        (place, before) ->
            !place.arguments().isEmpty() && kept.test(place.object())
                ? before.get()
                : place.unknownAt(version));
  }

  /** Havocs the results of pure methods whose arguments pass the test. */
  Heap havocDerived(Predicate<List<Term>> affected, int version) {
    return after(
        symbol -> symbol.storage() == Symbol.Storage.DERIVED,
        (place, before) ->
            affected.test(place.arguments()) ? place.unknownAt(version) : before.get());
  }

  /** This heap where the condition holds, and the other one elsewhere. */
  Heap merge(Term condition, Heap other) {
    return this == other
        ? this
        : after(
            symbol -> true,
            (place, before) -> Terms.choose(condition, before.get(), other.read(place)));
  }

  private Heap after(Predicate<Symbol> symbols, Reader reader) {
    return new Heap(symbolic, this, new Change(symbols, reader));
  }

  /** An object that is private now may escape later, and then newer terms can denote it. */
  private Term alias(Term read, Term written, BitSet escaped, int now) {
    boolean isApart =
        symbolic.isPrivate(read, escaped)
            || (symbolic.isPrivate(written, escaped) && symbolic.isHeldBefore(read, now));
    return isApart && !SymbolicValues.alternatives(written).contains(read)
        ? Terms.FALSE
        : symbolic.same(read, written);
  }

  private static Term choose(Term condition, Supplier<Term> then, Supplier<Term> otherwise) {
    if (condition instanceof Literal) {
      return condition.equals(Terms.TRUE) ? then.get() : otherwise.get();
    }
    return Terms.choose(condition, then.get(), otherwise.get());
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
