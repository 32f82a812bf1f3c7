package dev.assay.solve.smt;

import java.util.List;
import java.util.Map;

/** Runs scripts, on any thread. The answer depends only on the script's text and the effort. */
public interface Backend {
  /** What a solver said. */
  enum Status {
    SATISFIABLE,
    UNSATISFIABLE,
    /** It used up its steps, or gave up. */
    UNKNOWN,
    /** The clock stopped it, so another run may get further. */
    INTERRUPTED
  }

  /**
   * A solver's answer.
   *
   * @param values of the script's constants, if it is satisfiable
   */
  record Answer(Status status, Map<String, Object> values) {}

  /** The encodings that the solver reads. Starts it, if need be. */
  List<Encoding> encodings();

  /** Whether it stops when its steps are used up. Otherwise only the clock stops it. */
  default boolean countsSteps() {
    return false;
  }

  /**
   * Whether the script's assertion can hold.
   *
   * @param steps the limit on work, for a solver that counts it
   * @param millis the limit on time
   * @throws SolverFault if the solver rejects the script
   */
  Answer check(Script script, long steps, long millis);
}
