package dev.assay.checker;

import com.sun.source.util.TreePath;
import java.util.List;
import javax.annotation.processing.ProcessingEnvironment;

/** Runs the stages over a compilation. */
final class Analysis {
  Analysis(ProcessingEnvironment javacEnv, Options options, Policy policy) {}

  Outcome run(List<TreePath> topLevelClasses) {
    return new Outcome(
        List.of(), List.of("no stage is connected, so nothing is checked"), 0, 0, 0, 0, "");
  }
}
