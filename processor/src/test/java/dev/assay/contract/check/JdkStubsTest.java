package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.contract.model.Signature;
import dev.assay.summary.alias.Ownership;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.lang.model.element.ExecutableElement;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** A false stub makes the checker unsound, so each is run against the real JDK. */
final class JdkStubsTest {
  private static final int RETURNS_WANTED = 10;
  private static final int MOST_ATTEMPTS = 20_000;

  private final Compiled compiled = Compiled.members("");
  private final Predicate<ExecutableElement> isFixed = JdkStubs.isFixed(compiled, List.of());
  private final Reflection reflection = new Reflection(compiled.environment);
  private final List<ExecutableElement> methods =
      JdkStubs.elements(compiled).stream()
          .filter(ExecutableElement.class::isInstance)
          .map(ExecutableElement.class::cast)
          // A line that states no effects lets its method do anything, so it is not run.
          .filter(method -> compiled.contracts.effects(method).isPresent())
          .toList();

  @Property(tries = 60, seed = "20", shrinking = ShrinkingMode.OFF)
  void theJdkKeepsEveryContract(@ForAll long seed) throws ReflectiveOperationException {
    Samples samples = new Samples(seed);
    List<String> faults = new ArrayList<>();
    for (ExecutableElement method : methods) {
      faults.addAll(new StubTrial(compiled.contracts, isFixed, reflection, samples, method).run());
    }
    assertThat(faults).isEmpty();
  }

  /** Some guards are seldom met by chance. Only what would leave memory goes untested. */
  @Example
  void everyGuardIsMetSeveralTimes() throws ReflectiveOperationException {
    Samples samples = new Samples(20);
    List<String> untested = new ArrayList<>();
    for (ExecutableElement method : methods.stream().filter(this::promisesSomething).toList()) {
      int returns = 0;
      for (int attempt = 0; attempt < MOST_ATTEMPTS && returns < RETURNS_WANTED; attempt++) {
        StubTrial trial = new StubTrial(compiled.contracts, isFixed, reflection, samples, method);
        assertThat(trial.run()).isEmpty();
        returns += trial.hasReturned() ? 1 : 0;
      }
      if (returns == 0) {
        untested.add(method.getEnclosingElement().getSimpleName() + "." + method.getSimpleName());
      }
    }
    assertThat(untested)
        .containsExactly(
            "System.exit",
            "Thread.sleep",
            "Runtime.availableProcessors",
            "Thread.join",
            "Files.size");
  }

  @Example
  void aFalseStubIsCaught() throws IOException, ReflectiveOperationException {
    Path stub = Files.createTempFile("false", ".astub");
    try {
      Files.writeString(
          stub,
          """
          import dev.assay.qual.*;
          package java.lang;
          class Math {
            @Pure @Ensures("result >= 0") static int abs(int a);
            @Pure static int toIntExact(long value);
            @Pure static double copySign(double magnitude, double sign);
            @Pure @Requires("a >= 0") static double sqrt(double a);
          }
          package java.io;
          class InputStream {
            @Effects({Effect.IO, Effect.EXCEPTION}) @Ensures("result >= 0") int available();
          }
          package java.nio.file;
          interface Path {
            @Effects(Effect.EXCEPTION) Path resolve(Path other) throws InvalidPathException;
          }
          package java.util;
          interface Set<E> { @Pure boolean add(E e); }
          """);
      Contracts contracts =
          new Contracts(compiled.environment, compiled.java, List.of(stub), Ownership::new);
      Samples samples = new Samples(20);
      for (String name :
          List.of(
              "java.lang.Math.abs(int)",
              "java.lang.Math.toIntExact",
              "java.lang.Math.sqrt",
              "java.lang.Math.copySign(double,double)",
              "java.io.InputStream.available",
              "java.nio.file.Path.resolve(java.nio.file.Path)",
              "java.util.Set.add")) {
        List<String> faults = new ArrayList<>();
        for (int attempt = 0; attempt < MOST_ATTEMPTS && faults.isEmpty(); attempt++) {
          faults.addAll(
              new StubTrial(
                      contracts,
                      JdkStubs.isFixed(compiled, List.of(stub)),
                      reflection,
                      samples,
                      compiled.method(name))
                  .run());
        }
        assertWithMessage(name).that(faults).isNotEmpty();
      }
    } finally {
      Files.delete(stub);
    }
  }

  /** Each assumption about rare objects is needed, and the trials are sharp enough to show it. */
  @Example
  void whatIsAssumedAwayBreaksItsStub() throws ReflectiveOperationException {
    for (String name :
        List.of(
            "java.util.Map.get",
            "java.util.Map.put",
            "java.util.Collection.add",
            "java.util.Queue.remove",
            "java.util.Map.Entry.getKey",
            "java.math.BigDecimal.multiply(java.math.BigDecimal)")) {
      assertWithMessage(name).that(faultsOnRareObjects(name)).isNotEmpty();
    }
  }

  @Example
  void aSubtypesStubAllowsForItsRareObjects() throws ReflectiveOperationException {
    assertThat(faultsOnRareObjects("java.util.AbstractQueue.remove")).isEmpty();
  }

  private List<String> faultsOnRareObjects(String name) throws ReflectiveOperationException {
    Samples samples = new Samples(20).withRareObjects();
    ExecutableElement method = compiled.method(name);
    List<String> faults = new ArrayList<>();
    for (int attempt = 0; attempt < MOST_ATTEMPTS && faults.isEmpty(); attempt++) {
      faults.addAll(new StubTrial(compiled.contracts, isFixed, reflection, samples, method).run());
    }
    return faults;
  }

  private boolean promisesSomething(ExecutableElement method) {
    Signature signature = compiled.contracts.declared(method);
    return !signature.requires().isEmpty()
        || signature.ensures().stream().anyMatch(clause -> !clause.text().equals("result != null"));
  }
}
