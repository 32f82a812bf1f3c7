package dev.assay.summary.model;

import dev.assay.contract.model.EffectKind;
import dev.assay.logic.Symbol;
import java.util.List;
import java.util.Optional;

/** One thing that running code may do. */
public sealed interface Action {
  /** The effect that a bound must allow. */
  default Optional<EffectKind> effect() {
    return Optional.empty();
  }

  /** Whether this only tells which fields are read or assigned. */
  default boolean isAccess() {
    return this instanceof Access || this == Exposure.READS_ANY_FIELD;
  }

  /** An action on one object. It is invisible outside a call that made the object. */
  sealed interface OnObject extends Action {
    /** One of {@link Origin#roots}. */
    int root();

    OnObject on(int newRoot);
  }

  /** An effect of which nothing more is known. {@code STATE} here is a write to anything. */
  record Perform(EffectKind kind) implements Action {
    @Override
    public Optional<EffectKind> effect() {
      return Optional.of(kind);
    }
  }

  /**
   * Throws an instance of a class.
   *
   * @param ancestors the names of the class and its superclasses
   */
  record Throw(List<String> ancestors) implements Action {
    @Override
    public Optional<EffectKind> effect() {
      return Optional.of(EffectKind.EXCEPTION);
    }
  }

  /** Calls the function passed as a parameter: unknown code, until a caller says what it is. */
  record RunParameter(int index) implements Action {
    @Override
    public Optional<EffectKind> effect() {
      return Optional.of(EffectKind.EXTERN);
    }
  }

  record Write(int root, HeapLocation place) implements OnObject {
    @Override
    public Optional<EffectKind> effect() {
      return Optional.of(EffectKind.STATE);
    }

    @Override
    public Write on(int newRoot) {
      return new Write(newRoot, place);
    }
  }

  /** Depends on an object's state, which is no effect. */
  record Observe(int root, Observation what) implements OnObject {
    @Override
    public Observe on(int newRoot) {
      return new Observe(newRoot, what);
    }
  }

  /**
   * Reads or assigns a field.
   *
   * @param isOnSelf whether the object is the receiver itself, and not one that it owns
   */
  record Access(Symbol field, boolean isWrite, boolean isOnSelf) implements Action {
    /** The same access, as a caller with another receiver sees it. */
    public Access offSelf() {
      return new Access(field, isWrite, false);
    }
  }

  /** The library runs some of the program's code. What that does is added for each caller. */
  non-sealed interface CallBack extends Action {
    /** The same code inside a method whose bound rules out writes. */
    CallBack readOnly();
  }

  /** How far a body lets other code in. */
  enum Exposure implements Action {
    /** The receiver may be stored, captured or handed to other code. */
    KEEPS_RECEIVER,
    /** Code outside the top-level class and the library may run, and rely on any invariant. */
    RUNS_OTHERS,
    /** The summary grew too large to list the fields that are read. */
    READS_ANY_FIELD
  }

  /** What an {@link Observe} depends on. */
  enum Observation {
    /** That the object's invariant holds: code outside the library uses its fields or methods. */
    INVARIANT,
    MUTABLE_STATE,
    VOLATILE_FIELD
  }
}
