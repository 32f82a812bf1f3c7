package dev.assay.oracle;

import dev.assay.oracle.Monitor.Failure;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;

/** Runs a compiled program on seeded inputs. */
record ProgramRun(GeneratedProgram program, Class<?> type) {
  private static final int INPUTS = 120;
  private static final int FUEL = 300;

  /** More than any generated loops that have a measure can use. */
  private static final int AMPLE_FUEL = 50_000_000;

  /** A failure, and the input that gives it. */
  record Witness(Failure failure, String input) {}

  Input input(int number) throws ReflectiveOperationException {
    return new Input(program, type, new Dice(program.seed() * INPUTS + number));
  }

  /**
   * The program with claims: in most, ones that all runs meet; in the rest, also some that fail.
   */
  ProgramRun withClaims() throws ReflectiveOperationException {
    Map<Integer, List<Object>> seen = new TreeMap<>();
    for (int number = 0; number < INPUTS; number++) {
      run(input(number), new Monitor(Map.of(), seen, FUEL), 2);
    }
    Dice dice = new Dice(~program.seed());
    int lies = dice.percent(60) ? 0 : 60;
    Map<Integer, GeneratedClaim> claims = new HashMap<>();
    seen.forEach(
        (id, values) ->
            (dice.percent(lies)
                    ? GeneratedClaim.dishonest(values, dice)
                    : GeneratedClaim.honest(values, dice))
                .ifPresent(claim -> claims.put(id, claim)));
    return new ProgramRun(program.with(claims), type);
  }

  /**
   * The first failure of each run, one for each line. Half of the inputs are new to the claims.
   *
   * @param mustEnd whether a run that goes on for ever is a failure
   */
  List<Witness> failures(boolean mustEnd) throws ReflectiveOperationException {
    Map<Integer, Witness> found = new LinkedHashMap<>();
    for (int number = 0; number < 2 * INPUTS; number++) {
      Monitor monitor = new Monitor(program.claims(), new HashMap<>(), mustEnd ? AMPLE_FUEL : FUEL);
      run(input(number), monitor, 2);
      boolean endless = mustEnd && monitor.outOfFuel;
      Failure failure =
          endless ? new Failure(Monitor.ANY_LINE, "it does not end") : monitor.failure;
      if (failure != null && !found.containsKey(failure.line())) {
        found.put(failure.line(), new Witness(failure, input(number).toString()));
      }
      if (endless) {
        break;
      }
    }
    return List.copyOf(found.values());
  }

  /** Calls the entry once, and tells how that went. */
  Monitor once(Input input) throws ReflectiveOperationException {
    Monitor monitor = new Monitor(program.claims(), new HashMap<>(), FUEL);
    run(input, monitor, 1);
    return monitor;
  }

  /** A second call starts from the private state that the first has left. */
  private void run(Input input, Monitor monitor, int calls) throws ReflectiveOperationException {
    Optional<Method> entry = method("run");
    monitor.start();
    for (int call = 0; call < calls && entry.isPresent() && !monitor.isStopped(); call++) {
      try {
        entry.get().invoke(input.receiver, input.arguments.values().toArray());
      } catch (InvocationTargetException e) {
        Throwable thrown = Objects.requireNonNull(e.getCause());
        if (Monitor.isCheckedFault(thrown)) {
          monitor.fail(Monitor.lineOf(thrown), thrown.toString());
        } else if (thrown instanceof StackOverflowError) {
          monitor.outOfFuel = true;
        }
        if (!(thrown instanceof IllegalStateException
            || thrown instanceof IllegalArgumentException)) {
          return;
        }
      }
      Optional<Method> invariant = method("isSound");
      for (Object object : input.objects()) {
        if (invariant.isPresent() && !(Boolean) invariant.get().invoke(object)) {
          monitor.fail(Monitor.ANY_LINE, "the invariant is broken");
        }
      }
    }
  }

  private Optional<Method> method(String name) {
    return Arrays.stream(type.getDeclaredMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst();
  }
}
