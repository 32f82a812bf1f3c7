package callers;

import static callers.Expect.*;
import static java.util.Arrays.asList;
import static java.util.Collections.*;

import app.Entries;
import java.math.BigDecimal;
import java.util.*;
import java.util.stream.Stream;
import other.Limits;

public class EntryCalls extends Entries {
  public static void run() {
    accepts(() -> open(1));
    refuses("Entries.open: n must satisfy _ > 0", () -> open(0));
    refuses("Entries.guarded: n must satisfy _ > 0", () -> guarded(0));
    accepts(() -> viaPackage(0));
    accepts(() -> viaOverride(1));
    refuses("Step.step: size must satisfy _ > 0", () -> viaOverride(0));
    Sink<Integer> sink = new Positives();
    accepts(() -> sink.put(null));
    refuses("Positives.put: value must satisfy _ > 0", () -> sink.put(0));
    accepts(() -> new Slicer().rename("a"));
    refuses("Named.rename: name must satisfy _.matches(\"[a-z]+\")", () -> new Slicer().rename("A"));
    refuses("Named.count: n must satisfy _ >= 0", () -> Named.count(-1));
    accepts(() -> new Slicer().slice(1, 1));
    refuses("Slicer.slice: start, end must satisfy from <= to", () -> new Slicer().slice(2, 1));
    refuses("Entries$Op$1.apply: n must satisfy _ != 0", () -> Op.HALVE.apply(0));
    fails("java.lang.IndexOutOfBoundsException: own", () -> new Empty().get(-1));

    Entries entries = new Entries();
    refuses("new Child: n must satisfy _ > 0", () -> new Child(0));
    refuses("new Child: s must satisfy len(_) > 0", () -> new Child(""));
    refuses("new Child: n must satisfy _ > 0", () -> new Child(0L));
    refuses("new Inner: n must satisfy _ > 0", () -> entries.new Inner(0));
    refuses("new Outside: n must satisfy _ > 0", () -> new Outside(entries, 0));
    accepts(() -> logged());
    accepts(() -> { new Child(1); logged("argument", "parent", "field"); });
    accepts(() -> { new Child("s"); logged("parent", "field"); });
    accepts(() -> { new Child(1L); logged("argument", "argument", "parent", "field"); });
    accepts(() -> new Outside(entries, 1).take(10));
    refuses("Inner.take: amount must satisfy _ <= balance", () -> entries.new Inner(1).take(11));
    accepts(() -> local(new int[2], 0).accept(1));
    refuses("Cell.at: i must satisfy 0 <= _ && _ < len(cells)", () -> local(new int[2], 0).accept(2));
    refuses("new Cell: size must satisfy _ <= cells.length", () -> local(new int[2], 0).accept(3));
    accepts(() -> inLambda("").slice(1, 2));
    refuses("Entries$1.slice: a, b must satisfy from <= to", () -> inLambda("").slice(2, 1));

    accepts(() -> entries.withdraw(10));
    refuses("Entries.withdraw: amount must satisfy amount <= balance", () -> entries.withdraw(11));
    refuses("Entries.differ: a, b: the two must differ", () -> differ(1, 1));
    refuses("Entries.close: the call must satisfy balance > 10", () -> entries.close());
    accepts(() -> alias(3));
    refuses("Entries.alias: n: expected at least 3", () -> alias(2));
    accepts(() -> foreign(new int[1], 0));
    refuses("Entries.foreign: i must satisfy 0 <= _ && _ < len(#1)", () -> foreign(new int[1], 1));
    refuses("Entries.foreign: i must satisfy 0 <= _ && _ < len(#1)", () -> foreign(null, 0));
    accepts(() -> mode(Mode.ON));
    refuses("Entries.mode: mode must satisfy _ != Mode.OFF", () -> mode(Mode.OFF));
    accepts(() -> { kind(new int[0]); kind("a"); kind(null); });
    String kind = "Entries.kind: o must satisfy _ instanceof int[] || _ instanceof String && !((String) _).isEmpty()";
    refuses(kind, () -> kind(""));
    refuses(kind, () -> kind(1));
    accepts(() -> { password("1234"); password("5678"); });
    String pin = "Entries.password: pin must satisfy _ != null && _.matches(\"[0-9]{4}\")";
    refuses(pin, () -> password("hunter2"));
    refuses(pin, () -> password(null));
    accepts(() -> price(new BigDecimal("0.0100")));
    refuses("Entries.price: price must satisfy _ >= 0.01", () -> price(new BigDecimal("0.00999999999999999999")));
    accepts(() -> limited(new Limits(5), 5));
    refuses("Entries.limited: n must satisfy _ <= limits.getMost()", () -> limited(new Limits(5), 6));
    accepts(() -> Even.of(2));
    refuses("Even.of: n must satisfy isEven(_ + 2)", () -> Even.of(3));
    refuses("Even.of: n must satisfy isEven(_ + 2)", () -> Even.of(Integer.MAX_VALUE - 1));
    accepts(() -> firstRow(singletonList(new int[1])));
    refuses("Entries.firstRow: rows must satisfy rows.get(0).length > 0", () -> firstRow(emptyList()));
    accepts(() -> undefined(new int[0], -1));
    refuses("Entries.undefined: a, i must satisfy a[i] > 0 || i < 0", () -> undefined(new int[0], 0));
    accepts(() -> { zip(new int[2], new int[4], new int[3]); zip(null, new int[4], new int[3]); zip(null, null, null); });
    refuses("Entries.zip: b must satisfy len(_) == 2 * n", () -> zip(new int[2], new int[5], null));
    refuses("Entries.zip: c must satisfy len(_) == n + 1", () -> zip(null, new int[4], new int[2]));
    accepts(() -> { new Sub().hidden(5); new Sub().above(1); });
    refuses("Limits.hidden: n must satisfy n < secret", () -> new Limits(1).hidden(5));
    refuses("Sub.above: n must satisfy n >= floor", () -> new Sub().above(0));

    accepts(() -> { array(new int[][] {{1}, null}); array(null); });
    refuses("Entries.array: each element of rows must satisfy len(_) > 0", () -> array(new int[][] {{1}, {}}));
    refuses("Entries.array: each element of each element of rows must satisfy _ > 0", () -> array(new int[][] {{1, 0}}));
    refuses("Entries.varargs: each element of names must satisfy len(_) > 0", () -> varargs("a", ""));
    accepts(() -> { list(asList(1, null)); list(null); writeOnly(asList(0)); });
    refuses("Entries.list: each element of counts must satisfy _ > 0", () -> list(asList(1, 0)));
    accepts(() -> map(singletonMap("a", singleton(100L))));
    refuses("Entries.map: each key of shares must satisfy len(_) > 0", () -> map(singletonMap("", null)));
    refuses("Entries.map: each element of each value of shares must satisfy 0 <= _ && _ <= 100", () -> map(singletonMap("a", singleton(101L))));
    refuses("Entries.entry: the value of pair must satisfy _ > 0", () -> entry(new AbstractMap.SimpleEntry<>("", 0)));
    accepts(() -> { optional(Optional.empty()); optional(Optional.of(1)); optional(null); });
    refuses("Entries.optional: the value of count must satisfy _ != null && _ > 0", () -> optional(Optional.of(0)));
    accepts(() -> indices(new int[2], asList(0, 1)));
    refuses("Entries.indices: each element of picks must satisfy 0 <= _ && _ < len(a)", () -> indices(new int[2], asList(2)));
    refuses("Entries.bounded: one must satisfy _ > 0", () -> bounded(0, asList(1)));
    refuses("Entries.bounded: each element of more must satisfy _ > 0", () -> bounded(1, asList(0)));
    refuses("Entries.subclass: each element of counts must satisfy _ > 0", () -> { Counts c = new Counts(); c.add(0); subclass(c); });

    accepts(() -> { sorted(null); sorted(new int[0]); sorted(new int[] {1, 1, 2}); });
    refuses("Entries.sorted: a must satisfy forall(1, len(_), i -> _[i - 1] <= _[i])", () -> sorted(new int[] {1, 3, 2}));
    accepts(() -> { prefix(new int[] {1, 0}, 1); prefix(null, 0); });
    refuses("Entries.prefix: a, n must satisfy forall(0, n, i -> a[i] > 0)", () -> prefix(new int[] {1}, Long.MAX_VALUE));
    accepts(() -> blank(asList(null, "")));
    refuses("Entries.blank: names must satisfy exists(0, len(names), i -> names.get(i).isEmpty())", () -> blank(asList(null, "a")));
    accepts(() -> distinct("abc"));
    refuses("Entries.distinct: s must satisfy forall(0, len(s), i -> forall(0, i, j -> s.charAt(i) != s.charAt(j)))", () -> distinct("aba"));
    accepts(() -> new Gate().pass(new int[] {1}));
    refuses("Gate.pass: a must satisfy forall(0, len(a), i -> open && a[i] > 0)", () -> new Gate().pass(new int[] {0}));

    refuses("Entries.iterable: each element of counts must satisfy _ > 0", () -> iterable(asList(0)));
    accepts(() -> { Stream<Integer> once = Stream.of(0); iterable(once::iterator); once.count(); });
    accepts(() -> { Iterator<Integer> once = asList(0).iterator(); iterator(once); once.next(); });
    accepts(() -> { Stream<Integer> once = Stream.of(0); stream(once); once.count(); });
    accepts(() -> { Stream<String> once = Stream.of("a"); counted(once); once.count(); });
    accepts(() -> function(() -> { throw new IllegalStateException(); }));
    accepts(() -> { between(1, 3); cyclic(1); new Door().pass(1); });
    refuses("Entries.cyclic: n must satisfy n >= 0 && (n > 9 || cyclic(n))", () -> cyclic(-1));
    refuses("Door.pass: width must satisfy open && width > 0", () -> new Door().pass(0));
  }

  private static void logged(String... events) {
    List<String> actual = new ArrayList<>(LOG);
    LOG.clear();
    if (!actual.equals(asList(events))) throw new IllegalStateException("ran " + actual);
  }
}
