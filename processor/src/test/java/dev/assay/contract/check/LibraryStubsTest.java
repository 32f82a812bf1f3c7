package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.contract.model.EffectKind;
import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.TypeFinder;
import dev.assay.finding.Finding;
import dev.assay.summary.alias.Ownership;
import dev.assay.testing.LibraryJars;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Holds the stubs of other libraries than the JDK against their real jars. */
final class LibraryStubsTest {
  private static final Path FOLDER =
      Path.of("../stdlib-stubs/src/main/resources/dev/assay/libraries");
  private static final int MOST_ATTEMPTS = 3_000;

  private static final Compiled COMPILED =
      new Compiled(List.of("class T {}"), LibraryJars.paths(), List.of());
  private static final Reflection REFLECTION =
      new Reflection(COMPILED.environment, LibraryJars.loader());
  private static final List<ExecutableElement> METHODS = runnableMethods();

  @Example
  void eachLineMatchesAndEachPredicateIsWellFormed() {
    Contracts given = withStubs(FOLDER);
    METHODS.forEach(given.tests()::asserted);
    assertThat(given.lateFindings().stream().map(Finding::headline).toList()).isEmpty();
  }

  @Example
  void theManualListsEachLibrary() throws IOException {
    String manual = Files.readString(Path.of("../docs/libraries.md"));
    try (Stream<Path> files = Files.list(FOLDER)) {
      for (Path file : files.toList()) {
        assertThat(manual)
            .contains("`" + file.getFileName().toString().replaceFirst("\\.[A-Z].*", "") + "`");
      }
    }
  }

  @Property(tries = 10, seed = "20", shrinking = ShrinkingMode.OFF)
  void theLibrariesKeepEveryContract(@ForAll long seed) throws ReflectiveOperationException {
    LibraryTrial trial = new LibraryTrial(COMPILED.contracts, REFLECTION, METHODS, seed);
    for (ExecutableElement method : METHODS) {
      trial.run(method);
    }
    assertThat(trial.faults()).isEmpty();
  }

  /** An assertion seldom passes by chance, and only a call that returns tests a promise. */
  @Example
  void everyPromiseIsTested() throws ReflectiveOperationException {
    LibraryTrial trial = new LibraryTrial(COMPILED.contracts, REFLECTION, METHODS, 20);
    Set<String> untested = new TreeSet<>();
    for (ExecutableElement method : METHODS.stream().filter(trial::promisesSomething).toList()) {
      int returns = 0;
      for (int attempt = 0; attempt < MOST_ATTEMPTS && returns < 8; attempt++) {
        returns += trial.run(method) ? 1 : 0;
      }
      if (returns == 0) {
        untested.add(method.getEnclosingElement().getSimpleName() + "." + method);
      }
    }
    assertThat(trial.faults()).isEmpty();
    assertThat(untested).isEmpty();
  }

  @Example
  void aFalseStubIsCaught() throws IOException, ReflectiveOperationException {
    Path stub = Files.createTempFile("false", ".astub");
    try {
      Files.writeString(
          stub,
          """
          import dev.assay.qual.*;
          import dev.assay.qual.stub.*;
          package org.apache.commons.lang3;
          class StringUtils {
            @Pure @Ensures("result ==> cs == null || cs.length() == 0") static boolean isBlank(CharSequence cs);
            @Pure @Requires("cs != null") static int length(CharSequence cs);
          }
          class Validate { @Pure static void validState(boolean expression); }
          package org.assertj.core.api;
          class AbstractIntegerAssert<SELF> {
            @Effects(Effect.EXCEPTION) @Asserts("(Integer) actual > 0") SELF isNotNegative() throws AssertionError;
          }
          """);
      Contracts contracts = withStubs(stub);
      for (String name :
          List.of(
              "org.apache.commons.lang3.StringUtils.isBlank",
              "org.apache.commons.lang3.StringUtils.length",
              "org.apache.commons.lang3.Validate.validState(boolean)",
              "org.assertj.core.api.AbstractIntegerAssert.isNotNegative")) {
        LibraryTrial trial = new LibraryTrial(contracts, REFLECTION, METHODS, 20);
        for (int attempt = 0; attempt < MOST_ATTEMPTS && trial.faults().isEmpty(); attempt++) {
          trial.run(COMPILED.method(name));
        }
        assertWithMessage(name).that(trial.faults()).isNotEmpty();
      }
    } finally {
      Files.delete(stub);
    }
  }

  private static Contracts withStubs(Path stubs) {
    return new Contracts(COMPILED.environment, COMPILED.java, List.of(stubs), Ownership::new);
  }

  /** Loggers are left out: they promise nothing, and would write. */
  private static List<ExecutableElement> runnableMethods() {
    TypeFinder finder =
        new TypeFinder(COMPILED.environment.getElementUtils(), COMPILED.java.members());
    List<ExecutableElement> methods = new ArrayList<>();
    for (var element :
        new Declarations(COMPILED.java, finder, List.of(FOLDER), type -> false, finding -> {})
            .inUserStubs()) {
      if (element instanceof ExecutableElement method
          && method.getModifiers().contains(Modifier.PUBLIC)
          && COMPILED
              .contracts
              .effects(method)
              .filter(bound -> !bound.effects().contains(EffectKind.IO))
              .isPresent()) {
        methods.add(method);
      }
    }
    return methods;
  }
}
