package dev.assay.checker;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.Trees;
import com.sun.tools.javac.api.BasicJavacTask;
import com.sun.tools.javac.processing.JavacProcessingEnvironment;
import dev.assay.java.JavaProgram;
import dev.assay.report.Diagnosis;
import java.util.List;
import java.util.Optional;
import javax.annotation.processing.ProcessingEnvironment;

/** A tool that looks into the proofs that failed. Its calls never overlap. */
public interface ProofListener {
  /** Whether to check a file's classes. Those of the others are still seen by their users. */
  boolean wants(CompilationUnitTree file);

  /** Comes before the other calls about a compilation's classes. */
  void begin(JavaProgram java, Trees trees);

  /** Receives a class's failures as it is finished. */
  void failed(FailedProofs proofs);

  /** Receives the findings before the baseline hides any, and before similar ones are merged. */
  void foundEach(List<Diagnosis> findings);

  /** Joins a task that has not started. */
  static void attach(JavacTask task, ProofListener listener) {
    ((BasicJavacTask) task).getContext().put(ProofListener.class, listener);
  }

  /** The one that has joined a compilation, if any has. */
  static Optional<ProofListener> of(ProcessingEnvironment env) {
    return Optional.ofNullable(
        ((JavacProcessingEnvironment) env).getContext().get(ProofListener.class));
  }
}
