package dev.assay.contract.read;

import java.util.Set;

/**
 * The names of Assay's annotations. They are matched by name, as they may be off the class path.
 */
public final class Qual {
  public static final String PACKAGE = "dev.assay.qual.";
  public static final String REFINED = PACKAGE + "Refined";
  public static final String REQUIRES = PACKAGE + "Requires";
  public static final String ENSURES = PACKAGE + "Ensures";
  public static final String INVARIANT = PACKAGE + "Invariant";
  public static final String GHOST = PACKAGE + "Ghost";
  public static final String IMPLICIT = PACKAGE + "Implicit";
  public static final String DECREASES = PACKAGE + "Decreases";
  public static final String TOTAL = PACKAGE + "Total";
  public static final String PURE = PACKAGE + "Pure";
  public static final String EFFECTS = PACKAGE + "Effects";
  public static final String MODIFIES = PACKAGE + "stub.Modifies";
  public static final String FIXED = PACKAGE + "stub.Fixed";
  public static final String FOLDABLE = PACKAGE + "stub.Foldable";
  public static final String FRESH = PACKAGE + "stub.Fresh";
  public static final String VIEW = PACKAGE + "stub.View";
  public static final String SHARES = PACKAGE + "stub.Shares";
  public static final String ADVANCES = PACKAGE + "stub.Advances";
  public static final String OWN_CHANGE = PACKAGE + "stub.OwnChange";
  public static final String STORES = PACKAGE + "stub.Stores";
  public static final String UNMODIFIABLE = PACKAGE + "stub.Unmodifiable";
  public static final String PRINTS_ARGUMENTS = PACKAGE + "stub.PrintsArguments";
  public static final String PRINTS_ON_FAILURE = PACKAGE + "stub.PrintsOnFailure";
  public static final String COVERS_OVERLOADS = PACKAGE + "stub.CoversOverloads";
  public static final String EXPECTS_FAILURE = PACKAGE + "stub.ExpectsFailure";
  public static final String INSPECTS = PACKAGE + "stub.Inspects";
  public static final String ASSERTS = PACKAGE + "stub.Asserts";
  public static final String MAY_GIVE = PACKAGE + "stub.MayGive";
  public static final String READ_ONLY = PACKAGE + "stub.ReadOnly";
  public static final String APPLIES = PACKAGE + "stub.Applies";
  public static final String ENUMERATES = PACKAGE + "stub.Enumerates";
  public static final String SEARCHES = PACKAGE + "stub.Searches";
  public static final String RUNS_NOW = PACKAGE + "stub.RunsNow";
  public static final String ELEMENTS = PACKAGE + "stub.Elements";
  public static final String FORWARDS = PACKAGE + "stub.Forwards";
  public static final String COLLECTS = PACKAGE + "stub.Collects";
  public static final String YIELDS = PACKAGE + "stub.Yields";
  public static final String COPIES_ELEMENTS = PACKAGE + "stub.CopiesElements";
  public static final String NEVER_DEFAULTS = PACKAGE + "stub.NeverDefaults";
  public static final String COMPARES_BY_EQUALS = PACKAGE + "stub.ComparesByEquals";
  public static final String CALLS_ON_THIS = PACKAGE + "stub.CallsOnThis";
  public static final String COMPARES = PACKAGE + "stub.Compares";
  public static final String CALLS_ON_VALUES = PACKAGE + "stub.CallsOnValues";
  public static final String HOLDER = PACKAGE + "stub.Holder";
  public static final String IMMUTABLE = PACKAGE + "stub.Immutable";
  public static final String DEFERRED = PACKAGE + "stub.Deferred";
  public static final String KNOWN_SUBTYPES = PACKAGE + "stub.KnownSubtypes";
  public static final String COUNTED = PACKAGE + "stub.Counted";
  public static final String GUARD_FAILURE = PACKAGE + "stub.GuardFailure";
  public static final String RAW_BITS = PACKAGE + "stub.RawBits";
  public static final String RESOLVED = PACKAGE + "stub.Resolved";

  /** Those that apply to a declaration, not to a value. */
  static final Set<String> CONTRACTS =
      Set.of(
          REQUIRES,
          ENSURES,
          INVARIANT,
          GHOST,
          IMPLICIT,
          DECREASES,
          TOTAL,
          PURE,
          EFFECTS,
          MODIFIES,
          FIXED,
          FOLDABLE,
          FRESH,
          VIEW,
          SHARES,
          ADVANCES,
          OWN_CHANGE,
          STORES,
          UNMODIFIABLE,
          PRINTS_ARGUMENTS,
          PRINTS_ON_FAILURE,
          COVERS_OVERLOADS,
          EXPECTS_FAILURE,
          INSPECTS,
          ASSERTS,
          MAY_GIVE,
          CALLS_ON_VALUES,
          HOLDER,
          IMMUTABLE,
          DEFERRED,
          READ_ONLY,
          APPLIES,
          RUNS_NOW,
          ENUMERATES,
          SEARCHES,
          ELEMENTS,
          FORWARDS,
          COLLECTS,
          YIELDS,
          COPIES_ELEMENTS,
          NEVER_DEFAULTS,
          COMPARES_BY_EQUALS,
          CALLS_ON_THIS,
          COMPARES,
          KNOWN_SUBTYPES,
          COUNTED,
          GUARD_FAILURE,
          RAW_BITS,
          RESOLVED);

  private Qual() {}
}
