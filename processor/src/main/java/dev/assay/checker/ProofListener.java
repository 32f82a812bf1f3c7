package dev.assay.checker;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.Trees;
import dev.assay.java.JavaProgram;
import dev.assay.report.Diagnosis;
import java.util.List;

/** A tool that also looks into the proofs that failed. Its calls never overlap. */
public interface ProofListener extends FindingListener {
  /** Whether to check a file's classes. Those of the others are still seen by their users. */
  boolean wants(CompilationUnitTree file);

  /** Comes before the other calls about a compilation's classes. */
  void begin(JavaProgram java, Trees trees);

  /** Receives a class's failures as it is finished. */
  void failed(FailedProofs proofs);

  /** Receives the findings before the baseline hides any, and before similar ones are merged. */
  void foundEach(List<Diagnosis> findings);
}
