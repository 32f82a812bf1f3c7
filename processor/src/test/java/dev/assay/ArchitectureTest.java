package dev.assay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.assay.testing.Assay;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Data goes one way through the stages. */
final class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPath(Assay.locationOf(AssayChecker.class));

  /** The stages that read method bodies from javac's trees. */
  private static final String READERS = "behaviour hierarchy usage subtype lower";

  /** The stages that take a core program to its verdicts. */
  private static final String PROVERS = "execute infer verify totality";

  private static final String[] JAVAC = {
    "com.sun.source..",
    "com.sun.tools..",
    "javax.lang.model..",
    "javax.annotation.processing..",
    "javax.tools..",
    "org.checkerframework.framework..",
    "org.checkerframework.dataflow..",
    "org.checkerframework.javacutil.."
  };

  private static String[] stages(String names) {
    return Arrays.stream(names.split(" "))
        .map(name -> "dev.assay." + name + "..")
        .toArray(String[]::new);
  }

  private static void forbid(String users, String... used) {
    noClasses()
        .that()
        .resideInAnyPackage(stages(users))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  private static void reserve(String owner, String... used) {
    noClasses()
        .that()
        .resideOutsideOfPackages(stages(owner))
        .and()
        .doNotBelongToAnyOf(AssayChecker.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("dev.assay.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theMiddleStagesDoNotKnowJavac() {
    String middle = "logic core finding predicate solve matching effects " + PROVERS;
    forbid(middle, JAVAC);
    forbid(middle, stages("source " + READERS));
  }

  @Test
  void dataKnowsNoStage() {
    forbid(
        "logic core finding source",
        stages("predicate solve matching effects report " + READERS + " " + PROVERS));
    forbid("logic finding", stages("core contract"));
  }

  @Test
  void earlierStagesDoNotKnowLaterOnes() {
    forbid("predicate", stages("contract core solve"));
    forbid("predicate contract solve", stages("matching effects " + READERS));
    forbid("predicate contract solve matching effects " + READERS, stages("report " + PROVERS));
    forbid("solve", stages("predicate contract core"));
    forbid(PROVERS, stages("report"));
  }

  @Test
  void onlySolveUsesASolver() {
    reserve("solve", "org.sosy_lab..", "com.microsoft.z3..", "de.uni_freiburg..", "ap..");
  }

  @Test
  void noStageKnowsWhatRunsIt() {
    reserve("checker", stages("checker"));
    reserve("cli", stages("cli"));
  }
}
