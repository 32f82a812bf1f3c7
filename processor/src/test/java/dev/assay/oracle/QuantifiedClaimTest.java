package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.testing.Message;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Silence means safety for claims about all elements: none is false in a run, yet accepted. */
final class QuantifiedClaimTest {
  private static final int RUNS = 400;

  private final List<QuantifiedProgram> programs =
      Seeds.ofComputations().stream().map(QuantifiedProgram::generate).toList();

  @Test
  void everyFalseClaimIsReported() throws ReflectiveOperationException {
    Javac checked =
        Javac.withAssay(sources(QuantifiedProgram::checked), null, "-Aassay.safety=off");
    ClassLoader classes = Javac.plain(sources(QuantifiedProgram::runnable)).loader();
    int accepted = 0;
    int failing = 0;
    for (QuantifiedProgram program : programs) {
      List<Message> findings = checked.about(program.name() + ".java");
      assertWithMessage(program.checked())
          .that(findings.stream().map(Message::key).toList())
          .containsNoneOf("", "internal", "predicate");
      boolean isAccepted = findings.stream().noneMatch(each -> each.line() == program.claimLine());
      boolean fails = fails(classes.loadClass(program.name()), new Dice(program.seed()));
      assertWithMessage(program.checked()).that(isAccepted && fails).isFalse();
      accepted += isAccepted ? 1 : 0;
      failing += fails ? 1 : 0;
    }
    System.out.printf(
        "oracle: %s quantified claims, %s accepted, %s false when run%n",
        programs.size(), accepted, failing);
    assertThat(accepted).isAtLeast(programs.size() / 4);
    assertThat(failing).isAtLeast(programs.size() / 5);
  }

  private Map<String, String> sources(Function<QuantifiedProgram, String> text) {
    return programs.stream().collect(Collectors.toMap(each -> each.name() + ".java", text));
  }

  /** A run that leaves the bounds of an array says nothing of the claim. */
  private static boolean fails(Class<?> program, Dice dice) throws ReflectiveOperationException {
    Method run = program.getMethod("run", int[].class, int[].class, int.class, int.class);
    for (int i = 0; i < RUNS; i++) {
      int[] a = array(dice);
      try {
        run.invoke(null, a, dice.percent(30) ? a : array(dice), dice.below(5), dice.below(4) - 1);
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof AssertionError) {
          return true;
        }
      }
    }
    return false;
  }

  private static int[] array(Dice dice) {
    return IntStream.generate(() -> dice.below(4) - 1).limit(dice.below(5)).toArray();
  }
}
