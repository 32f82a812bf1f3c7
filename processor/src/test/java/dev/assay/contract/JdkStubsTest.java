package dev.assay.contract;

import static com.google.common.truth.Truth.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.ExecutableElement;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.lifecycle.AfterProperty;

/** A false stub makes the checker unsound, so each is run against the real JDK. */
final class JdkStubsTest {
  private static final int TRIES = 200;

  private final Compiled compiled = Compiled.members("");
  private final Reflection reflection = new Reflection(compiled.environment);
  private final List<ExecutableElement> methods =
      JdkStubs.elements(compiled).stream()
          .filter(ExecutableElement.class::isInstance)
          .map(ExecutableElement.class::cast)
          .toList();
  private final Set<ExecutableElement> returned = new HashSet<>();

  @Property(tries = TRIES, seed = "20", shrinking = ShrinkingMode.OFF)
  void theJdkKeepsEveryContract(@ForAll long seed) throws ReflectiveOperationException {
    Samples samples = new Samples(seed);
    List<String> faults = new ArrayList<>();
    for (ExecutableElement method : methods) {
      Trial trial = new Trial(compiled.contracts, reflection, samples, method);
      faults.addAll(trial.run());
      if (trial.hasReturned()) {
        returned.add(method);
      }
    }
    assertThat(faults).isEmpty();
  }

  /** Only what would leave memory goes without a test of its guards and postconditions. */
  @AfterProperty
  void everyContractWasExercised() {
    List<String> untested = new ArrayList<>();
    for (ExecutableElement method : methods) {
      Signature signature = compiled.contracts.declared(method);
      boolean saysSomething =
          !signature.requires().isEmpty()
              || signature.ensures().stream()
                  .anyMatch(clause -> !clause.text().equals("result != null"));
      if (saysSomething && !returned.contains(method)) {
        untested.add(method.getEnclosingElement().getSimpleName() + "." + method.getSimpleName());
      }
    }
    assertThat(untested)
        .containsExactly(
            "System.exit",
            "Thread.sleep",
            "Runtime.availableProcessors",
            "Files.size",
            "Scanner.next");
  }
}
