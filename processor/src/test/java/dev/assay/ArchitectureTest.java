package dev.assay;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

/** Data goes one way through the stages. */
final class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.assay");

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
    String middle = "logic core finding predicate solve verify matching totality effects";
    forbid(middle, JAVAC);
    forbid(middle, stages("source lower"));
  }

  @Test
  void dataKnowsNoStage() {
    forbid(
        "logic core finding source",
        stages("predicate lower solve verify matching totality effects report"));
    forbid("logic finding", stages("core contract"));
  }

  @Test
  void earlierStagesDoNotKnowLaterOnes() {
    forbid("predicate", stages("contract core solve"));
    forbid("predicate contract lower solve", stages("verify matching totality effects report"));
    forbid("solve", stages("predicate contract core"));
    forbid("verify matching totality effects", stages("report"));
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
