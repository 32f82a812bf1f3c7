package dev.assay.oracle;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;

/** The seeds to try. One in four gives a computation, and the others give scenarios. */
final class Seeds {
  /** Where the programs that show a fault are saved. */
  static final Path FAULTS = Path.of(System.getProperty("assay.oracle.folder", "target/oracle"));

  private static final int COUNT = Integer.getInteger("assay.oracle.programs", 800);
  private static final long FIRST = Long.getLong("assay.oracle.seed", 0);

  private Seeds() {}

  static List<Long> ofComputations() {
    return LongStream.range(FIRST, FIRST + COUNT).filter(seed -> seed % 4 == 0).boxed().toList();
  }

  static List<Long> ofScenarios() {
    return LongStream.range(FIRST, FIRST + COUNT).filter(seed -> seed % 4 != 0).boxed().toList();
  }
}
