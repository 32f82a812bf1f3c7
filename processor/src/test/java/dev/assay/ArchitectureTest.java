package dev.assay;

import static com.google.common.truth.Truth.assertThat;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.assay.qual.Refined;
import dev.assay.testing.Assay;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Data goes one way through the stages. */
final class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter().importPath(Assay.locationOf(AssayChecker.class));

  private static final String[] JAVAC = {
    "com.sun.source..",
    "com.sun.tools..",
    "javax.lang.model..",
    "javax.annotation.processing..",
    "javax.tools..",
    "org.checkerframework.."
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

  private static void reserve(String owners, String... used) {
    noClasses()
        .that()
        .resideOutsideOfPackages(stages(owners))
        .and()
        .doNotBelongToAnyOf(AssayChecker.class)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(used)
        .check(CLASSES);
  }

  @Test
  void stagesHaveNoCycles() {
    slices().matching("dev.assay.(*)..").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void subPackagesHaveNoCycles() {
    slices().matching("dev.assay.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theMiddleStagesDoNotKnowJavac() {
    String middle = "logic core finding predicate solve lower.match.matrix summary.model verify";
    forbid(middle, JAVAC);
    forbid(middle, stages("java typesystem"));
  }

  @Test
  void dataKnowsNoStage() {
    forbid(
        "logic core finding java",
        stages("predicate contract summary typesystem lower verify solve report"));
    forbid("logic finding java", stages("core"));
  }

  @Test
  void earlierStagesDoNotKnowLaterOnes() {
    forbid("predicate", stages("contract core solve"));
    forbid("solve", stages("predicate contract core"));
    forbid("predicate contract solve", stages("summary typesystem"));
    forbid("predicate contract summary typesystem solve", stages("lower"));
    forbid("predicate contract summary typesystem lower solve", stages("verify"));
    forbid("predicate contract summary typesystem lower verify solve", stages("report"));
    forbid("verify", stages("lower summary"));
  }

  @Test
  void noAnalysisKnowsTheRunTimeChecks() {
    reserve("checker runtime", stages("runtime"));
  }

  @Test
  void onlySolveUsesASolver() {
    reserve("solve", "org.sosy_lab..", "com.microsoft.z3..", "de.uni_freiburg..", "ap..");
  }

  @Test
  void noStageKnowsWhatRunsIt() {
    reserve("checker", stages("checker"));
  }

  @Test
  void noTwoClassesShareAName() {
    List<String> names =
        new ClassFileImporter()
                .importPaths(
                    Assay.locationOf(AssayChecker.class),
                    Assay.locationOf(ArchitectureTest.class),
                    Assay.locationOf(Refined.class))
                .stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.endsWith("-info"))
                .toList();
    assertThat(names).containsNoDuplicates();
  }
}
