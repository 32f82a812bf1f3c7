package dev.assay.solve;

import dev.assay.logic.Steps;
import dev.assay.solve.smt.CachingBackend;
import dev.assay.solve.smt.InstalledBackend;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;

/** The solvers of one compilation, which share a cache and statistics. Safe on any thread. */
public final class Solvers {

  private final long timeoutMillis;
  private final Optional<Path> dumpSmt;
  private final InstalledBackend installed;

  private final CachingBackend cached;
  private final Optional<Recheck> recheck;
  private final LongAdder questions;
  private final LongAdder nanos;
  private final Set<String> failures;
  private final boolean sparesInstances;

  /** Solvers that do not recheck their proofs. */
  public Solvers(String solverName, long timeoutMillis, Optional<Path> dumpSmt) {
    this(solverName, timeoutMillis, dumpSmt, false);
  }

  /**
   * Starts nothing: the SMT solver is loaded by the first question that needs it.
   *
   * @param timeoutMillis the budget of one question
   * @param dumpSmt a folder that gets each question as SMT-LIB
   * @param rechecks whether the SMT solver is asked to confirm each proof
   * @throws IllegalArgumentException if the name is not that of an SMT solver
   */
  public Solvers(String solverName, long timeoutMillis, Optional<Path> dumpSmt, boolean rechecks) {
    this.questions = new LongAdder();
    this.nanos = new LongAdder();
    this.failures = new ConcurrentSkipListSet<>();
    this.sparesInstances = false;
    this.timeoutMillis = timeoutMillis;
    this.dumpSmt = dumpSmt;
    this.installed = new InstalledBackend(solverName);

    this.cached = new CachingBackend(installed);
    this.recheck =
        rechecks
            ? Optional.of(
                new Recheck(
                    cached,
                    timeoutMillis,
                    dumpSmt.orElseGet(() -> Path.of(System.getProperty("java.io.tmpdir")))))
            : Optional.empty();
  }

  private Solvers(Solvers shared) {
    this.timeoutMillis = shared.timeoutMillis;
    this.dumpSmt = shared.dumpSmt;
    this.installed = shared.installed;
    this.cached = shared.cached;
    this.recheck = shared.recheck;
    this.questions = shared.questions;
    this.nanos = shared.nanos;
    this.failures = shared.failures;
    this.sparesInstances = true;
  }

  /**
   * The same solvers, for code that states no quantifier. What libraries say of all elements then
   * serves only the goals that are about elements.
   */
  public Solvers forUnquantifiedCode() {
    return new Solvers(this);
  }

  /** A solver that adds to these statistics. */
  public Solver open() {
    return open(Steps.unlimited());
  }

  /** One whose questions together may take only so many steps. */
  public Solver open(Steps steps) {
    return open(steps, /* decidesBySmt= */ true);
  }

  /** One for questions on which no proof rests. It leaves the hard ones undecided. */
  public Solver openQuick(Steps steps) {
    return open(steps, /* decidesBySmt= */ false);
  }

  private Solver open(Steps steps, boolean decidesBySmt) {
    Solver solver =
        new CountingSolver(
            new PortfolioSolver(cached, timeoutMillis, steps, decidesBySmt), questions, nanos);
    if (recheck.isPresent()) {
      solver = recheck.get().around(solver);
    }
    return new QuantifierSolver(
        new DecimalSolver(dumpSmt.isPresent() ? new DumpingSolver(solver, this) : solver),
        steps,
        sparesInstances);
  }

  /**
   * Writes a file to the dump folder, if there is one. Its name ends in a hash of its content, so
   * the folder does not depend on the order of the work.
   */
  public void dump(String name, String extension, Supplier<String> text) {
    if (dumpSmt.isEmpty()) {
      return;
    }
    Path folder = dumpSmt.get();
    byte[] bytes = text.get().getBytes(StandardCharsets.UTF_8);
    String file = "%.80s-%s.%s".formatted(name, UUID.nameUUIDFromBytes(bytes), extension);
    try {
      Files.createDirectories(folder);
      Files.write(folder.resolve(file.replaceAll("[^\\w.-]", "_")), bytes);
    } catch (IOException e) {
      failures.add(
          "could not write SMT-LIB files to " + folder + " (" + e.getClass().getSimpleName() + ")");
    }
  }

  /** What the user should know: that Z3 did not load, or that questions could not be written. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    installed.note().ifPresent(notes::add);
    notes.addAll(failures);
    return notes;
  }

  /** The counts and times, for the statistics note. */
  public String summary() {
    long millis = TimeUnit.NANOSECONDS.toMillis(nanos.sum());
    return cached.summary()
        + ", "
        + millis
        + " ms on "
        + questions
        + " questions"
        + recheck.map(done -> "\n" + done.summary()).orElse("");
  }
}
