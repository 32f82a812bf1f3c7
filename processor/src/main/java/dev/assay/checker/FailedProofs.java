package dev.assay.checker;

import com.sun.source.util.TreePath;
import dev.assay.contract.check.Contracts;
import dev.assay.report.Diagnosis;
import dev.assay.solve.Solvers;
import dev.assay.summary.effects.EffectAnalysis;
import dev.assay.verify.Assessment;
import dev.assay.verify.infer.Houdini;
import java.util.List;

/**
 * What could not be proved in one top-level class, and the analyses that were used.
 *
 * @param findings those that are not suppressed, as yet without their places
 */
public record FailedProofs(
    List<Diagnosis> findings,
    List<Failure> failures,
    Contracts contracts,
    EffectAnalysis effects,
    Solvers solvers) {

  /**
   * One obligation.
   *
   * @param member the declaration whose run gave it
   * @param inferred the solution under which it failed
   */
  public record Failure(Assessment assessment, TreePath member, Houdini inferred) {}
}
