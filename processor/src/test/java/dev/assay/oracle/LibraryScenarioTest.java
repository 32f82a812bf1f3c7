package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.toSet;

import com.google.common.collect.Lists;
import dev.assay.testing.Assay;
import dev.assay.testing.LibraryJars;
import dev.assay.testing.Message;
import dev.assay.testing.Result;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Programs that rest on the stubs of other libraries are checked, and run with the real jars. */
final class LibraryScenarioTest {
  private static final PartTable PARTS = new PartTable("libraries");
  private static final int PER_CLASS = 100;
  private static final List<List<Integer>> LISTS =
      List.of(List.of(), List.of(1), List.of(1, 1), List.of(1, 2));

  private static final String HEADER =
      """
      import static org.assertj.core.api.Assertions.*;
      import com.google.common.base.*;
      import com.google.common.collect.*;
      import java.util.List;
      import java.util.logging.*;
      import org.apache.commons.collections4.CollectionUtils;
      import org.apache.commons.lang3.*;
      import com.google.common.base.Strings;
      import org.jetbrains.annotations.Contract;
      import org.junit.jupiter.api.*;
      import org.springframework.util.Assert;
      public class Scenarios {
        static final Logger LOG = Logger.getAnonymousLogger();
        static { LOG.setLevel(Level.ALL); LOG.setUseParentHandlers(false); }
        public int size;
        public int sink;
        public List<Integer> shared;
        final class Loud { @Override public String toString() { shared.clear(); size = 0; return ""; } }
        final Loud loud = new Loud();
        static class Checks { @Contract("false -> fail") void demand(boolean b) { Verify.verify(b); } }
        @Contract("false -> fail") static void demand(boolean b) { if (!b) throw new Error(); }
        static int share(@dev.assay.qual.Positive int parts) { return 60 / parts; }
      """;

  private int accepted;
  private int failing;

  @Test
  void everyFailingUseIsReported(@TempDir Path folder)
      throws IOException, ReflectiveOperationException {
    List<Long> seeds = Seeds.ofComputations();
    for (List<Long> batch : Lists.partition(seeds, PER_CLASS)) {
      assertThat(misses(batch, Files.createTempDirectory(folder, "classes"))).isEmpty();
    }
    System.out.printf(
        "%d library scenarios: %d accepted, %d fail%n", seeds.size(), accepted, failing);
    assertThat(accepted).isAtLeast(seeds.size() / 20);
    assertThat(failing).isAtLeast(seeds.size() / 20);
  }

  private List<String> misses(List<Long> seeds, Path classes)
      throws IOException, ReflectiveOperationException {
    List<String> lines = new ArrayList<>(HEADER.lines().toList());
    int first = lines.size();
    seeds.forEach(seed -> lines.addAll(scenario(seed)));
    String source = String.join("\n", lines) + "\n}";
    Result result =
        Assay.compileInto(
            classes, LibraryJars.paths(), List.of(Assay.file(source)), "-Xmaxwarns", "9999");
    assertWithMessage(result.output()).that(result.succeeded()).isTrue();
    Set<Integer> reported = result.findings().stream().map(Message::line).collect(toSet());
    List<String> misses = new ArrayList<>();
    try (URLClassLoader loader = LibraryJars.loader(classes)) {
      for (int i = 0; i < seeds.size(); i++) {
        int use = first + 2 * i + 2;
        boolean fails = failsAtUse(loader.loadClass("Scenarios"), "run" + seeds.get(i), use);
        failing += fails ? 1 : 0;
        accepted += reported.contains(use) ? 0 : 1;
        if (fails && !reported.contains(use)) {
          misses.add(lines.get(use - 2) + lines.get(use - 1));
        }
      }
    }
    return misses;
  }

  /** Two lines, of which the second is the use. */
  private static List<String> scenario(long seed) {
    Dice dice = new Dice(seed);
    String subject = dice.of("number", "text", "list");
    List<String> statements = new ArrayList<>(PARTS.draw(subject, "check", dice, 0));
    for (int steps = dice.below(3); steps > 0; steps--) {
      statements.add(
          dice.percent(80) ? statements.size() : 0, PARTS.draw("step", "step", dice, 0).get(0));
    }
    return List.of(
        "public void run"
            + seed
            + "(int n, String s, List<Integer> xs) { size = n; shared = xs; "
            + String.join(" ", statements),
        PARTS.draw(subject, "use", dice, 0).get(0) + " }");
  }

  private static boolean failsAtUse(Class<?> type, String name, int line)
      throws ReflectiveOperationException {
    var method = type.getMethod(name, int.class, String.class, List.class);
    for (int n = -1; n <= 2; n++) {
      for (String s : List.of("", " ", "a", "ab")) {
        for (List<Integer> xs : LISTS) {
          try {
            method.invoke(type.getConstructor().newInstance(), n, s, new ArrayList<>(xs));
          } catch (InvocationTargetException e) {
            for (StackTraceElement frame : e.getCause().getStackTrace()) {
              if (frame.getMethodName().equals(name) && frame.getLineNumber() == line) {
                return true;
              }
            }
          }
        }
      }
    }
    return false;
  }
}
