package dev.assay.core;

import dev.assay.finding.Key;
import dev.assay.finding.Site;
import dev.assay.logic.Application;
import dev.assay.logic.Symbol;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A step of a core program. Terms have no side effects and read the current heap. A variable is
 * either bound once, where that dominates its uses, or only ever set by {@link Assign}. A variable
 * that nothing binds is an input.
 */
public sealed interface Statement {
  /** The statements directly inside this one that run as part of it. */
  default List<Statement> children() {
    if (this instanceof If branch) {
      return List.of(branch.then, branch.otherwise);
    } else if (this instanceof Block block) {
      return List.of(block.body);
    } else if (this instanceof Jump jump) {
      return List.of(jump.onArrival);
    } else if (this instanceof Loop loop) {
      return List.of(loop.body);
    } else if (this instanceof Catch attempt) {
      return List.of(attempt.body, attempt.handler);
    } else if (this instanceof Finally attempt) {
      return List.of(attempt.body, attempt.finalizer);
    }
    return this instanceof Inline inline ? List.of(inline.callee.body()) : List.of();
  }

  /** Visits this statement and all that runs as part of it. */
  default void forEach(Consumer<Statement> action) {
    action.accept(this);
    children().forEach(child -> child.forEach(action));
  }

  /** Whether this statement, or one that runs as part of it, passes the test. */
  default boolean any(Predicate<Statement> test) {
    if (test.test(this)) {
      return true;
    }
    for (Statement child : children()) {
      if (child.any(test)) {
        return true;
      }
    }
    return false;
  }

  /** How many statements there are, leaving out the insides of those that pass the test. */
  default int size(Predicate<Statement> countsAsOne) {
    int size = 1;
    for (Statement child : countsAsOne.test(this) ? List.<Statement>of() : children()) {
      size += child.size(countsAsOne);
    }
    return size;
  }

  record Sequence(List<Statement> children) implements Statement {
    public static final Statement SKIP = new Sequence(List.of());
  }

  /** Binds a variable. One with a name is the user's, and messages may call the value by it. */
  record Let(Variable target, Term value) implements Statement {}

  /** Binds a variable to any value of its domain. Messages call it by the text at the origin. */
  record Choose(Variable target, @Nullable Site origin) implements Statement {}

  /** Binds a variable to a new object that nothing else can reach. */
  record Allocate(Variable target, @Nullable Site origin) implements Statement {}

  /** Binds an {@code int} or {@code long} variable to an exact result, wrapped to fit. */
  record Arithmetic(Variable target, Term exact, Site site) implements Statement {}

  record Assign(Variable target, Term value) implements Statement {}

  /**
   * A fact.
   *
   * @param isBound whether the user wrote it, and so expects the values at its limits
   */
  /** Names the present state, in which {@code old(e, moment)} evaluates {@code e}. */
  record Remember(Variable moment) implements Statement {
    /** The moment at which the running body was entered, which needs no statement. */
    public static final Term ENTRY = Terms.object("(entry)", "entry");
  }

  record Assume(Term condition, boolean isBound) implements Statement {
    public Assume(Term condition) {
      this(condition, false);
    }
  }

  /** Says how a call usually ends, for the search for likely faults. No proof uses it. */
  sealed interface Hint extends Statement {}

  /** Ordinary input makes the call's result meet the condition. */
  record MayGive(Term condition, Site call) implements Hint {}

  /** The call is there to throw, though an override might return. */
  record MeantToThrow() implements Hint {}

  /** The call has worked out its result from the operands, in a way that is not known. */
  record Computed(Term result, List<Term> operands) implements Hint {}

  /** A test that the JVM makes: it throws unless the condition holds. */
  record RuntimeCheck(Term condition) implements Statement {}

  /** An obligation, which is assumed afterwards, like Boogie's {@code assert}. */
  record Check(Term condition, Claim claim) implements Statement {}

  /** Writes the heap. Messages name the expression at the site. */
  record Write(Application place, Term value, @Nullable Site site) implements Statement {
    public Write(Application place, Term value) {
      this(place, value, null);
    }
  }

  /** Gives a field of an object under construction its default value. */
  record Reset(Application field) implements Statement {}

  /** Sets the first elements of a new array to the values, and all others to {@code rest}. */
  record Fill(Term array, Symbol elements, List<Term> values, @Nullable Term rest)
      implements Statement {}

  /** Other code may from now on hold a reference to the object. */
  record Escape(Term object, Audience audience) implements Statement {}

  /** Gives all that the frame covers new, unknown values. */
  record Havoc(Frame frame, @Nullable Site site) implements Statement {
    public Havoc(Frame frame) {
      this(frame, null);
    }
  }

  record If(Term condition, Statement then, Statement otherwise) implements Statement {}

  /** Ends when its body does, or at a jump to its label. */
  record Block(Label label, Statement body) implements Statement {}

  /** Leaves a block, and runs {@code onArrival} once the finalizers on the way have run. */
  record Jump(Label label, Statement onArrival) implements Statement {}

  /**
   * Repeats its body until something jumps out.
   *
   * @param invariants written ones, which hold whenever the body starts
   * @param measure a written measure, most significant first, or none
   */
  record Loop(
      Statement body, List<Check> invariants, boolean mustEnd, List<Term> measure, Site site)
      implements Statement {}

  /** An exception starts here, or may. */
  record Raise(Likelihood likelihood, Site site) implements Statement {}

  /**
   * Runs the handler from every point at which the body may throw. Exceptions also pass on outward.
   *
   * @param catchesFaults whether the handler takes any of the exceptions that the JVM itself throws
   * @param catchesAll whether only errors can pass
   */
  record Catch(Statement body, Statement handler, boolean catchesFaults, boolean catchesAll)
      implements Statement {}

  record Finally(Statement body, Statement finalizer) implements Statement {}

  /** Checks its body from the current state, then carries on as if it had not run. */
  record Aside(Statement body) implements Statement {}

  /**
   * Checks code that runs at some later time, such as a lambda's body: only what cannot change is
   * still known there.
   *
   * @param unfinished the final fields that may yet be assigned
   * @param isAtOnce whether the heap is kept, for the body itself havocs what may have changed
   */
  record Deferred(Statement body, Set<Symbol> unfinished, boolean isAtOnce) implements Statement {
    public Deferred(Statement body, Set<Symbol> unfinished) {
      this(body, unfinished, false);
    }
  }

  /**
   * Runs a method's body in place of a call. Its obligations are checked where it is declared.
   *
   * @param isForeign whether it is of another top-level class, which not every build has in source
   */
  record Inline(
      Definition callee,
      List<Term> arguments,
      Variable target,
      boolean isForeign,
      @Nullable Site site)
      implements Statement {
    /** For a body that no call in the source runs. */
    public Inline(Definition callee, List<Term> arguments, Variable target, boolean isForeign) {
      this(callee, arguments, target, isForeign, null);
    }
  }

  /** Records a call, for termination and for inferring the callee's precondition. */
  record Call(Routine callee, List<Term> arguments, Site site) implements Statement {}

  /** Records that the routine returns a value here, for inferring what it always returns. */
  record Returning(Routine routine, Term value) implements Statement {}

  /** Says that a call has returned, so that whatever is inferred of the callee's result holds. */
  record Returned(Routine callee, List<Term> arguments, Term value) implements Statement {}

  /** Starts to infer what is true of each value that a new collection {@code holds}. */
  record Collect(Symbol holds, Term collection) implements Statement {}

  /** Records that a value is put in such a collection, as {@code holds(collection, value)}. */
  record Put(Application holds) implements Statement {}

  /** Starts the construction of an object, which is unpacked until it escapes or is returned. */
  record Construct(Term object, ClassRules rules) implements Statement {}

  /** Replaces a measure of a value that may be null by another term in the invariants to check. */
  record ReadAs(Term measure, Term reading) implements Statement {}

  /** Lets the object's invariants be broken until the next {@link Pack}. */
  record Unpack(Term object, ClassRules rules) implements Statement {}

  /**
   * Checks the invariants of the unpacked objects, which may be assumed again afterwards.
   *
   * @param observed the only fields that the call can see, if no invariant reads them; else null
   */
  record Pack(
      Site site,
      String culprit,
      boolean isExit,
      boolean onlyIfEscaped,
      @Nullable Set<Symbol> observed)
      implements Statement {
    public static Pack atExit(Site site) {
      return new Pack(site, "this exit", true, false, null);
    }

    public static Pack atCall(Site site, @Nullable Set<Symbol> observed) {
      return new Pack(site, "this call, which could see the object,", false, false, observed);
    }

    public static Pack atRead(Site site, Symbol field) {
      return new Pack(site, "this read", false, false, Set.of(field));
    }

    /** For a call that is not handed the object under construction, but may find it. */
    public Pack ifEscaped() {
      return new Pack(site, culprit, isExit, true, observed);
    }
  }

  /** Marks the start of a match, whose arms are dead only if it is reached. */
  record Match(Label match) implements Statement {}

  /**
   * Marks a condition that is worth a finding if it cannot hold here, though the match is reached.
   *
   * @param isDefensive whether it is worth none if it cannot hold at the start of the match either
   */
  record Arm(Label match, Term condition, boolean isDefensive, Key key, Site site, String headline)
      implements Statement {
    public Arm(Label match, Term condition, Site site) {
      this(match, condition, false, site);
    }

    public Arm(Label match, Term condition, boolean isDefensive, Site site) {
      this(
          match,
          condition,
          isDefensive,
          Key.DEAD,
          site,
          "this arm is dead: the earlier arms, or what is known of the value, exclude it");
    }
  }

  /** Marks the initialised declaration of a local, for the report of inferred refinements. */
  record Declared(Variable variable, Site site) implements Statement {}

  /**
   * A missing expression. It throws at run time, so what follows has no obligations.
   *
   * @param scope the variables in scope, with their Java types
   */
  record Hole(Site site, Supplier<String> name, String goal, List<InScope> scope)
      implements Statement {}

  /** A variable that could fill a hole. */
  record InScope(String declaration, Variable variable) {}

  /** Identifies a block or a match. */
  final class Label {}

  /** Who may reach an escaped object. The difference matters while it is under construction. */
  enum Audience {
    /** A superclass's constructor, which is assumed not to let anyone read it early. */
    SUPERCLASS,
    /** Known code of its own class, which keeps no reference. */
    OWN_CLASS,
    ANYONE
  }

  /** How sure an exception is. */
  enum Likelihood {
    /** The JVM's own: a bad cast, exhaustion, or a fault that is proved absent or reported. */
    FAULT,
    /** A fault that nothing has ruled out, because safety is not checked. */
    UNCHECKED,
    /** From a call, only for causes outside the promise. Handlers still see it. */
    LATENT,
    POSSIBLE,
    CERTAIN;

    /** Whether it can happen in a run that the promise covers. */
    public boolean isReal() {
      return this != FAULT && this != LATENT;
    }
  }
}
