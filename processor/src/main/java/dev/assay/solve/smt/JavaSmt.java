package dev.assay.solve.smt;

import com.google.common.util.concurrent.Uninterruptibles;
import com.microsoft.z3.Global;
import com.microsoft.z3.Version;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import org.sosy_lab.common.ShutdownManager;
import org.sosy_lab.common.configuration.Configuration;
import org.sosy_lab.common.configuration.InvalidConfigurationException;
import org.sosy_lab.common.log.LogManager;
import org.sosy_lab.java_smt.SolverContextFactory;
import org.sosy_lab.java_smt.SolverContextFactory.Solvers;
import org.sosy_lab.java_smt.api.Formula;
import org.sosy_lab.java_smt.api.FormulaManager;
import org.sosy_lab.java_smt.api.FormulaType;
import org.sosy_lab.java_smt.api.Model;
import org.sosy_lab.java_smt.api.ProverEnvironment;
import org.sosy_lab.java_smt.api.SolverContext;
import org.sosy_lab.java_smt.api.SolverException;

/**
 * Runs one script in a context of its own, so that no answer depends on earlier questions and no
 * native memory outlives it. It may live in another class loader than its caller, so only the JDK's
 * types go in and out.
 *
 * <p>A request is the solver's name, the script, the sorts of the wanted constants by name, and the
 * limits on steps and on milliseconds. The reply is the name of a {@link Backend.Status} and the
 * constants' values, or {@link #FAULT} and a {@link #REASON}.
 */
public final class JavaSmt implements Function<Object[], Map.Entry<String, Map<String, Object>>> {

  /** The solver rejected the script, or broke down for a reason other than its limits. */
  static final String FAULT = "FAULT";

  static final String REASON = "reason";

  private static final Pattern Z3_LIMITS =
      Pattern.compile("canceled|resource limit|out of memory|max\\. (memory|steps)");

  /** Past this, Z3 gives up at its next look. */
  private static final String ENOUGH_BYTES = Integer.toString(Integer.MAX_VALUE);

  /** A last resort: past this any allocation fails, and some failures abort the whole process. */
  private static final String MOST_MEGABYTES = "8192";

  /** Z3 reads its limit from a global setting when a context is made. */
  private static final Object Z3_SETTINGS = new Object();

  @Override
  public Map.Entry<String, Map<String, Object>> apply(Object[] request) {
    String solver = (String) request[0];
    String script = (String) request[1];
    ShutdownManager shutdown = ShutdownManager.create();
    Map<String, Object> values = new HashMap<>();
    String status;
    try (SolverContext context = open(solver, (Long) request[3], shutdown)) {
      // Z3 works on the calling thread. Princess has threads of its own.
      LongSupplier clock = solver.equals("Z3") ? WorkClock.ofThisThread() : System::nanoTime;
      Alarm alarm = new Alarm((Long) request[4], clock, shutdown);
      try {
        status = solve(context, script, (Map<?, ?>) request[2], values);
      } finally {
        alarm.cancel();
      }
    } catch (InvalidConfigurationException e) {
      throw new IllegalStateException(e.getMessage(), e);
    } catch (Exception | StackOverflowError e) {
      // Princess, written in Scala, throws checked exceptions that it does not declare.
      if (shutdown.getNotifier().shouldShutdown()) {
        status = "INTERRUPTED";
      } else {
        status = gaveUp(e) ? "UNKNOWN" : FAULT;
      }
      values.put(REASON, e.toString());
    }
    return Map.entry(status, values);
  }

  /** Z3 can meet a limit in any call, even as it parses, and only its message then tells. */
  private static boolean gaveUp(Throwable failure) {
    return failure instanceof SolverException
        || failure instanceof InterruptedException
        || failure instanceof StackOverflowError
        || Z3_LIMITS.matcher(String.valueOf(failure.getMessage())).find();
  }

  private static SolverContext open(String solver, long steps, ShutdownManager shutdown)
      throws InvalidConfigurationException {
    SolverContextFactory factory =
        new SolverContextFactory(
            Configuration.defaultConfiguration(),
            LogManager.createNullLogManager(),
            shutdown.getNotifier(),
            // Touching any class of Z3 unpacks and loads its libraries.
            library -> Version.getMajor());
    if (!solver.equals("Z3")) {
      return factory.generateContext(Solvers.valueOf(solver));
    }
    synchronized (Z3_SETTINGS) {
      Global.setParameter("rlimit", Long.toString(Math.min(steps, Integer.MAX_VALUE)));
      Global.setParameter("memory_high_watermark", ENOUGH_BYTES);
      Global.setParameter("memory_max_size", MOST_MEGABYTES);
      Global.setParameter("encoding", "bmp");
      Global.setParameter("warning", "false");
      return factory.generateContext(Solvers.Z3);
    }
  }

  private static String solve(
      SolverContext context, String script, Map<?, ?> sorts, Map<String, Object> values)
      throws InterruptedException, SolverException {
    FormulaManager formulas = context.getFormulaManager();
    Map<String, Formula> constants = new HashMap<>();
    try (ProverEnvironment prover =
        context.newProverEnvironment(SolverContext.ProverOptions.GENERATE_MODELS)) {
      prover.addConstraint(formulas.parse(script));
      sorts.forEach(
          (name, sort) ->
              constants.put(
                  (String) name, formulas.makeVariable(type((String) sort), (String) name)));
      if (prover.isUnsat()) {
        return "UNSATISFIABLE";
      }
      try (Model model = prover.getModel()) {
        constants.forEach(
            (name, constant) -> {
              Object value = model.evaluate(constant);
              if (value != null) {
                values.put(name, value);
              }
            });
      }
      return "SATISFIABLE";
    }
  }

  private static FormulaType<?> type(String sort) {
    return switch (sort) {
      case "Bool" -> FormulaType.BooleanType;
      case "Int" -> FormulaType.IntegerType;
      case "String" -> FormulaType.StringType;
      default -> FormulaType.getBitvectorTypeWithSize(ScriptWriter.widthOf(sort));
    };
  }

  /** Stops the solver when its time is up. Its thread ends before {@link #cancel} returns. */
  private static final class Alarm {
    private final CountDownLatch cancelled = new CountDownLatch(1);
    private final Thread thread;

    Alarm(long millis, LongSupplier clock, ShutdownManager shutdown) {
      long end = clock.getAsLong() + TimeUnit.MILLISECONDS.toNanos(millis);
      thread = new Thread(() -> watch(end, clock, shutdown), "assay-solver-alarm");
      thread.setDaemon(true);
      thread.start();
    }

    private void watch(long end, LongSupplier clock, ShutdownManager shutdown) {
      try {
        for (long left = end - clock.getAsLong(); left > 0; left = end - clock.getAsLong()) {
          if (cancelled.await(left, TimeUnit.NANOSECONDS)) {
            return;
          }
        }
        shutdown.requestShutdown("out of time");
      } catch (InterruptedException e) {
        shutdown.requestShutdown("interrupted");
      }
    }

    void cancel() {
      cancelled.countDown();
      // The context must not close while the alarm may still touch it.
      Uninterruptibles.joinUninterruptibly(thread);
    }
  }
}
