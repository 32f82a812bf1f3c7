package dev.assay.oracle;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.oracle.Mutations.Edit;
import dev.assay.oracle.Mutations.Method;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/**
 * Quiet is not blindness. Plants mutations in the methods of a library that Assay proves safe,
 * keeps those that then throw, and demands a finding on the line of each throw.
 */
@EnabledIfSystemProperty(named = MutationTest.SOURCES, matches = ".+")
final class MutationTest {
  static final String SOURCES = "assay.mutation.sources";

  private static final int ROUNDS = Integer.getInteger("assay.mutation.rounds", 6);

  private static final double LEAST_LIKELY_SHARE = 0.7;

  private record Mutant(String path, Method method, Edit edit) {}

  private final Map<String, Mutations> files = new TreeMap<>();
  private final List<String> missed = new ArrayList<>();
  private int planted;
  private int throwing;
  private int likely;

  @Test
  void everyMutationThatThrowsIsReported(@TempDir Path folder) throws Exception {
    read(System.getProperty(SOURCES));
    Map<String, String> all = new TreeMap<>();
    files.forEach((path, file) -> all.put(path, file.edited(file.ticks)));
    Javac library = Javac.plain(all).saveTo(folder);
    all.keySet().removeIf(path -> files.get(path).riskyLines.isEmpty());
    all.replaceAll((path, text) -> files.get(path).source);
    Javac original = Javac.withAssay(all, library);
    assertThat(files.keySet().stream().filter(original::rejects).toList()).isEmpty();
    for (int round = 0; round < ROUNDS; round++) {
      judge(plant(original), library);
      System.out.println(
          "mutations: "
              + planted
              + " planted, "
              + throwing
              + " throw, "
              + (throwing - missed.size())
              + " caught, "
              + likely
              + " under safety=likely");
    }
    assertThat(missed).isEmpty();
    assertThat(throwing).isGreaterThan(0);
    assertThat((double) likely / throwing).isAtLeast(LEAST_LIKELY_SHARE);
  }

  private void read(String jar) throws IOException {
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : zip.stream().toList()) {
        if (entry.getName().endsWith(".java") && !entry.getName().startsWith("META-INF")) {
          String text =
              new String(zip.getInputStream(entry).readAllBytes(), StandardCharsets.UTF_8);
          files.put(entry.getName(), new Mutations(entry.getName(), text));
        }
      }
    }
  }

  /** The files that hold the mutants. */
  private Map<String, String> sources(List<Mutant> mutants, boolean running) {
    Map<String, String> sources = new TreeMap<>();
    files.forEach(
        (path, file) -> {
          List<Edit> edits = new ArrayList<>(running ? file.ticks : List.of());
          mutants.stream()
              .filter(mutant -> mutant.path.equals(path))
              .forEach(mutant -> edits.add(mutant.edit));
          if (mutants.stream().anyMatch(mutant -> mutant.path.equals(path))) {
            sources.put(path, file.edited(edits));
          }
        });
    return sources;
  }

  /** One unused mutation in each proved method, except where a mutant of the file calls another. */
  private List<Mutant> plant(Javac original) {
    List<Mutant> mutants = new ArrayList<>();
    Dice dice = new Dice(planted);
    files.forEach(
        (path, file) -> {
          List<Method> chosen = new ArrayList<>();
          for (Method method : file.methods) {
            boolean proved =
                original.about(path).stream().noneMatch(finding -> method.holds(finding.line()));
            boolean alone =
                chosen.stream()
                    .noneMatch(
                        other ->
                            other.calls().contains(method.name())
                                || method.calls().contains(other.name()));
            if (proved
                && alone
                && file.riskyLines.stream().anyMatch(method::holds)
                && !method.mutations().isEmpty()) {
              chosen.add(method);
              mutants.add(
                  new Mutant(
                      path,
                      method,
                      method.mutations().remove(dice.below(method.mutations().size()))));
            }
          }
        });
    return mutants;
  }

  private void judge(List<Mutant> mutants, Javac library) throws ClassNotFoundException {
    ClassLoader loader = compile(mutants, library).loader();
    planted += mutants.size();
    Map<Mutant, Set<Integer>> throwers = new LinkedHashMap<>();
    for (Mutant mutant : mutants) {
      String name = mutant.path.replace(".java", "").replace('/', '.');
      for (Throwable fault : new Fuzzer().faults(loader.loadClass(name), entries(mutant))) {
        lineIn(name, fault)
            .filter(line -> mutant.method.holds(line))
            .ifPresent(line -> throwers.computeIfAbsent(mutant, key -> new TreeSet<>()).add(line));
      }
    }
    if (throwers.isEmpty()) {
      return;
    }
    throwing += throwers.size();
    Map<String, String> mutated = sources(List.copyOf(throwers.keySet()), false);
    Javac checked = Javac.withAssay(mutated, library);
    Javac searched = Javac.withAssay(mutated, library, "-Aassay.safety=likely");
    throwers.forEach(
        (mutant, lines) -> {
          if (searched.about(mutant.path).stream()
              .anyMatch(each -> lines.contains(each.line()) && each.text().contains("likely: "))) {
            likely++;
          }
          checked.about(mutant.path).forEach(finding -> lines.remove(finding.line()));
          if (!lines.isEmpty()) {
            missed.add(
                mutant.path
                    + ":"
                    + fileOf(mutant).lineOf(mutant.edit.start())
                    + " becomes '"
                    + mutant.edit.text()
                    + "' and throws on "
                    + lines);
          }
        });
  }

  /** Drops the mutants that are not valid Java. */
  private Javac compile(List<Mutant> mutants, Javac library) {
    while (!mutants.isEmpty()) {
      Javac compiled = Javac.plain(sources(mutants, true), library);
      if (!mutants.removeIf(
          mutant ->
              compiled.about(mutant.path).stream()
                  .anyMatch(
                      message ->
                          message.kind().equals("error") && mutant.method.holds(message.line())))) {
        assertThat(files.keySet().stream().filter(compiled::rejects).map(compiled::about).toList())
            .isEmpty();
        return compiled;
      }
    }
    return library;
  }

  private Mutations fileOf(Mutant mutant) {
    return Objects.requireNonNull(files.get(mutant.path));
  }

  /** The mutant's name and those of its callers. */
  private Set<String> entries(Mutant mutant) {
    Set<String> names = new HashSet<>(Set.of(mutant.method.name()));
    for (int depth = 0; depth < 2; depth++) {
      Set<String> callees = Set.copyOf(names);
      fileOf(mutant).methods.stream()
          .filter(method -> !Collections.disjoint(method.calls(), callees))
          .forEach(method -> names.add(method.name()));
    }
    return names;
  }

  /**
   * The line of the class at which the fault left the JDK, unless the class threw it on purpose.
   */
  private Optional<Integer> lineIn(String name, Throwable fault) {
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getModuleName() == null) {
        boolean inside =
            frame.getClassName().equals(name) || frame.getClassName().startsWith(name + "$");
        Mutations file = files.get(name.replace('.', '/') + ".java");
        boolean explicit =
            inside && file != null && file.throwLines.contains((long) frame.getLineNumber());
        return inside && !explicit ? Optional.of(frame.getLineNumber()) : Optional.empty();
      }
    }
    return Optional.empty();
  }
}
