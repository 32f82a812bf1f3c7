package dev.assay.solve.smt;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The solver that the user chose, started on first use. SMTInterpol stands in if Z3 cannot load.
 */
public final class InstalledBackend implements Backend {
  public static final List<String> NAMES = List.of("z3", "smtinterpol", "princess");

  private static final String Z3 = "Z3";
  private static final long FIRST_CHECK_LIMIT = 60_000;

  private record Started(
      String solver,
      Function<Object[], Map.Entry<String, Map<String, Object>>> runner,
      Optional<String> note) {}

  private final String name;
  private volatile @Nullable Started started;

  /**
   * Chooses a solver.
   *
   * @throws IllegalArgumentException if the name is not one of {@link #NAMES}
   */
  public InstalledBackend(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "unknown solver '" + name + "'; the choices are " + String.join(", ", NAMES));
    }
    this.name = name;
  }

  private static Started start(String solver) {
    if (!solver.equals(Z3)) {
      return tried(new Started(solver, new JavaSmt(), Optional.empty()));
    }
    try {
      return tried(new Started(Z3, SharedZ3.runner(), Optional.empty()));
    } catch (LinkageError | RuntimeException e) {
      String note =
          "Z3 could not be loaded, so SMTInterpol is used, which decides fewer questions. "
              + Z3LoadFailure.explain(e);
      return tried(new Started("SMTINTERPOL", new JavaSmt(), Optional.of(note)));
    }
  }

  /** A first small question loads the solver, so that no obligation's clock pays for that. */
  private static Started tried(Started started) {
    String script = "(declare-fun v () Int)(assert (< 0 v))";
    Object[] request = {
      started.solver, script, Map.of("v", "Int"), FIRST_CHECK_LIMIT, FIRST_CHECK_LIMIT
    };
    Map.Entry<String, Map<String, Object>> reply = started.runner.apply(request);
    if (!reply.getKey().equals(Status.SATISFIABLE.name())) {
      throw new IllegalStateException(started.solver + " does not work: " + reply.getValue());
    }
    return started;
  }

  private synchronized Started started() {
    if (started == null) {
      started = start(name.toUpperCase(Locale.ROOT));
    }
    return started;
  }

  /** Says so if another solver had to stand in. */
  public Optional<String> note() {
    return Optional.ofNullable(started).flatMap(Started::note);
  }

  @Override
  public List<Encoding> encodings() {
    return started().solver.equals(Z3)
        ? List.of(Encoding.INTEGERS, Encoding.BITS, Encoding.STRINGS, Encoding.MIXED)
        : List.of(Encoding.LINEAR);
  }

  @Override
  public boolean countsSteps() {
    return started().solver.equals(Z3);
  }

  @Override
  public Answer check(Script script, long steps, long millis) {
    Started chosen = started();
    Object[] request = {chosen.solver, script.text(), script.sorts(), steps, millis};
    Map.Entry<String, Map<String, Object>> reply = chosen.runner.apply(request);
    if (reply.getKey().equals(JavaSmt.FAULT)) {
      String reason = String.valueOf(reply.getValue().get(JavaSmt.REASON));
      throw new SolverFault(
          chosen.solver + " failed on a query: " + reason.lines().findFirst().orElse(""));
    }
    return new Answer(Status.valueOf(reply.getKey()), reply.getValue());
  }
}
