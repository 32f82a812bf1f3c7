package dev.assay.oracle;

import dev.assay.oracle.ProgramRun.Witness;
import dev.assay.testing.Message;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;

/**
 * What Assay said of a program, beside what its runs did.
 *
 * @param findings those that deny the promise; a dead arm or an empty type does not
 */
record Trial(ProgramRun execution, List<Message> findings, List<Witness> failures) {
  private static final Set<String> ADVICE = Set.of("dead", "empty");

  /**
   * Tries the programs in one compilation, leaving out those that are not valid Java.
   *
   * @param claiming whether they still need their claims
   */
  static List<Trial> of(List<GeneratedProgram> programs, boolean claiming)
      throws ReflectiveOperationException {
    Map<String, GeneratedProgram> valid = new LinkedHashMap<>();
    programs.forEach(program -> valid.put("p" + valid.size(), program));
    ClassLoader loader = compile(valid);
    Map<String, ProgramRun> executions = new LinkedHashMap<>();
    Map<String, String> sources = new TreeMap<>();
    for (Map.Entry<String, GeneratedProgram> entry : valid.entrySet()) {
      String name = entry.getKey();
      ProgramRun execution = new ProgramRun(entry.getValue(), loader.loadClass(name + ".P"));
      execution = claiming ? execution.withClaims() : execution;
      executions.put(path(name), execution);
      sources.put(path(name), execution.program().checked(name));
    }
    List<Trial> trials = new ArrayList<>();
    Javac checked =
        sources.isEmpty() ? null : Javac.withAssay(sources, null, "-Aassay.timeout=300");
    for (Map.Entry<String, ProgramRun> entry : executions.entrySet()) {
      if (checked == null || checked.rejects(entry.getKey()) || checked.rejects("")) {
        throw new AssertionError(
            sources.get(entry.getKey())
                + (checked == null ? "" : checked.about(entry.getKey()) + " " + checked.about("")));
      }
      List<Message> findings =
          checked.about(entry.getKey()).stream().filter(Trial::deniesThePromise).toList();
      boolean mustEnd =
          findings.isEmpty() && entry.getValue().program().features().contains(Feature.TOTAL);
      trials.add(new Trial(entry.getValue(), findings, entry.getValue().failures(mustEnd)));
    }
    return trials;
  }

  static boolean deniesThePromise(Message message) {
    return !message.kind().equals("note")
        && !ADVICE.contains(message.key())
        && !message.key().equals("divzero");
  }

  private static String path(String packageName) {
    return packageName + "/P.java";
  }

  /** Drops the programs that javac rejects. It reports in stages, so that may take a few rounds. */
  private static ClassLoader compile(Map<String, GeneratedProgram> programs) {
    while (!programs.isEmpty()) {
      Map<String, String> sources = new TreeMap<>();
      programs.forEach((name, program) -> sources.put(path(name), program.runnable(name)));
      Javac compiled = Javac.plain(sources);
      if (!programs.keySet().removeIf(name -> compiled.rejects(path(name)))) {
        return compiled.loader();
      }
    }
    return Trial.class.getClassLoader();
  }

  GeneratedProgram program() {
    return execution.program();
  }

  boolean isAccepted() {
    return findings.isEmpty();
  }

  /**
   * A failure that Assay did not report. Up to its first failure a run meets all that Assay
   * assumes, so that failure needs a finding on its own line, even if the program has others.
   */
  Optional<Witness> miss() {
    return failures.stream()
        .filter(
            witness ->
                findings.stream().noneMatch(finding -> covers(finding, witness.failure().line())))
        .findFirst();
  }

  /** A finding that Assay could not do its work, or could not read a generated contract. */
  Optional<Message> breakdown() {
    return findings.stream().filter(Trial::isBreakdown).findFirst();
  }

  static boolean isBreakdown(Message finding) {
    return Set.of("", "predicate", "internal").contains(finding.key());
  }

  private boolean covers(Message finding, int line) {
    // No run shows where an invariant was broken before a call.
    return line == Monitor.ANY_LINE
        || finding.line() == line
        || finding.key().equals("invariant")
        || breakdown().isPresent();
  }

  /** The program as Assay saw it, under a comment. */
  String report(String comment) {
    return program().checked("p")
        + "// Seed "
        + program().seed()
        + ": "
        + comment.replace("\n", "\n// ")
        + "\n";
  }
}
