package dev.assay.verify.execute;

import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Literal;
import dev.assay.logic.Op;
import dev.assay.logic.Sort;
import dev.assay.logic.Steps;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The fresh variables of one execution: their names, which are new objects, and their ages. An age
 * is the tick of a counter at which a variable or a version of the heap was made.
 */
public final class SymbolicValues {
  /** A reference with more choices is not taken apart: it may be any object. */
  private static final int MOST_CHOICES = 64;

  private final Map<Term, Set<Term>> allocationsByChoice = new HashMap<>();
  private final Map<Term, Integer> choiceCounts = new HashMap<>();
  private final Map<Term, Integer> ages = new HashMap<>();
  private final Set<Term> allocations = new HashSet<>();
  private final Map<Term, Site> origins = new HashMap<>();
  private final Map<Term, String> names = new HashMap<>();
  private final Map<Term, Boolean> held = new HashMap<>();
  private final ExecutionHistory history = new ExecutionHistory();
  private int clock;
  private Steps steps = Steps.unlimited();

  /** Charges the making of values to a run's budget. */
  void start(Steps budget) {
    steps = budget;
  }

  /** Later stages may still read the heaps of a run, which is then no longer charged. */
  void finish() {
    steps = Steps.unlimited();
  }

  public ExecutionHistory history() {
    return history;
  }

  long spent() {
    return steps.spent();
  }

  void spend(int count) {
    steps.spend(count);
  }

  /** A moment later than all so far. Inputs and the initial heap have age 0. */
  int tick() {
    return ++clock;
  }

  Variable unknown(Variable like, int age) {
    Variable unknown = like.copy();
    ages.put(unknown, age);
    return unknown;
  }

  Variable unknown(Variable like, @Nullable Site origin) {
    Variable unknown = unknown(like, tick());
    if (origin != null) {
      origins.put(unknown, origin);
    }
    return unknown;
  }

  Variable allocate(Variable like, @Nullable Site origin) {
    Variable object = unknown(like, origin);
    allocations.add(object);
    return object;
  }

  void name(Term value, String name) {
    if (!(value instanceof Literal)) {
      names.putIfAbsent(value, name);
    }
  }

  /** The first of the user's variables that was bound to this value. */
  public @Nullable String nameOf(Term value) {
    return names.get(value);
  }

  /** The expression that gave this unknown. */
  public @Nullable Site originOf(Term unknown) {
    return origins.get(unknown);
  }

  /** The latest moment on which a term depends. */
  public int age(Term term) {
    Integer known = term instanceof Literal ? Integer.valueOf(0) : ages.get(term);
    if (known != null) {
      return known;
    }
    int age = term instanceof Application read ? read.symbol().version() : 0;
    for (Term argument : term.arguments()) {
      age = Math.max(age, age(argument));
    }
    ages.put(term, age);
    return age;
  }

  public boolean isAllocation(Term term) {
    return allocations.contains(term);
  }

  /** Whether this is a new object that has not escaped. No other term can then denote it. */
  boolean isPrivate(Term object, BitSet escaped) {
    return isAllocation(object) && !escaped.get(age(object));
  }

  /** The values among which a reference chooses. */
  static Set<Term> alternatives(Term reference) {
    if (!Terms.is(reference, Op.IF)) {
      return Set.of(reference);
    }
    Set<Term> found = new HashSet<>();
    collect(reference, found);
    found.removeIf(term -> Terms.is(term, Op.IF));
    return found;
  }

  /** The new objects among a reference's alternatives. Unlike those, they are found only once. */
  Set<Term> allocationsIn(Term reference) {
    if (!Terms.is(reference, Op.IF)) {
      return isAllocation(reference) ? Set.of(reference) : Set.of();
    }
    Set<Term> found = allocationsByChoice.get(reference);
    if (found == null) {
      found = allocationsIn(reference.arguments().get(1));
      Set<Term> others = allocationsIn(reference.arguments().get(2));
      spend(found.size() + others.size());
      if (others.containsAll(found)) {
        found = others;
      } else if (!found.containsAll(others)) {
        found = new HashSet<>(found);
        found.addAll(others);
      }
      allocationsByChoice.put(reference, found);
    }
    return found;
  }

  /** Whether a reference is surely null or a new object that has not escaped. */
  boolean isPrivateOrNull(Term reference, BitSet escaped) {
    return !hasMoreChoices(reference, MOST_CHOICES)
        && alternatives(reference).stream()
            .allMatch(each -> each.equals(Terms.NULL) || isPrivate(each, escaped));
  }

  /** Whether a reference is built from more than so many choices, which is at most 64. */
  boolean hasMoreChoices(Term value, int most) {
    return value.sort() == Sort.REFERENCE
        && Terms.is(value, Op.IF)
        && choiceCounts.computeIfAbsent(value, choice -> countChoices(choice, new HashSet<>()))
            > most;
  }

  private static int countChoices(Term reference, Set<Term> seen) {
    if (seen.size() <= MOST_CHOICES && Terms.is(reference, Op.IF) && seen.add(reference)) {
      countChoices(reference.arguments().get(1), seen);
      countChoices(reference.arguments().get(2), seen);
    }
    return seen.size();
  }

  private static void collect(Term reference, Set<Term> found) {
    if (found.add(reference) && Terms.is(reference, Op.IF)) {
      collect(reference.arguments().get(1), found);
      collect(reference.arguments().get(2), found);
    }
  }

  /** That two references are the same. A new object differs from all that was there before it. */
  Term same(Term left, Term right) {
    if ((allocationsIn(left).isEmpty() && allocationsIn(right).isEmpty())
        || hasMoreChoices(left, MOST_CHOICES)
        || hasMoreChoices(right, MOST_CHOICES)) {
      return Terms.same(left, right);
    }
    Set<Term> others = alternatives(right);
    for (Term one : alternatives(left)) {
      for (Term other : others) {
        if (!isNewerObject(one, other) && !isNewerObject(other, one)) {
          return Terms.same(left, right);
        }
      }
    }
    return Terms.FALSE;
  }

  private boolean isNewerObject(Term object, Term other) {
    return isAllocation(object) && isHeldBefore(other, age(object));
  }

  /** Whether the reference was in a variable or a field before that moment. */
  boolean isHeldBefore(Term reference, int moment) {
    return isHeld(reference) && age(reference) < moment;
  }

  /** A method's result may be made when it is called, however old its arguments are. */
  private boolean isHeld(Term reference) {
    if (reference.arguments().isEmpty() && !(reference instanceof Application)) {
      return true;
    }
    Boolean known = held.get(reference);
    if (known == null) {
      known =
          (!(reference instanceof Application read) || isStored(read.symbol().storage()))
              && reference.arguments().stream()
                  .allMatch(part -> part.sort() != reference.sort() || isHeld(part));
      held.put(reference, known);
    }
    return known;
  }

  private static boolean isStored(Symbol.Storage storage) {
    return storage == Symbol.Storage.FIELD
        || storage == Symbol.Storage.FINAL_FIELD
        || storage == Symbol.Storage.ELEMENT;
  }
}
