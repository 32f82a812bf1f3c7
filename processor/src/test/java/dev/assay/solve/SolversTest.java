package dev.assay.solve;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.google.common.base.Splitter;
import dev.assay.logic.Domain;
import dev.assay.logic.Op;
import dev.assay.logic.Term;
import dev.assay.logic.Terms;
import dev.assay.logic.Variable;
import dev.assay.solve.smt.Backend;
import dev.assay.solve.smt.InstalledBackend;
import dev.assay.solve.smt.Script;
import dev.assay.testing.Processes;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Dumps, the fallback, and what many compilations leave behind. */
final class SolversTest {
  private static final String CLASS_PATH = System.getProperty("java.class.path");

  @TempDir Path folder;

  /** Asks a question that reaches the SMT solver. */
  public static final class Compilation implements Callable<String> {
    @Override
    public String call() {
      Term x = new Variable("x", Domain.INT);
      Term y = new Variable("y", Domain.INT);
      Term goal = Terms.same(Terms.make(Op.BIT_XOR, Terms.make(Op.BIT_XOR, x, y), y), x);
      Solvers solvers = new Solvers("z3", 60_000, Optional.empty());

      return solvers.open().decide(List.of(), goal) + " " + solvers.notes();
    }

    public static void main(String[] args) {
      System.out.println(new Compilation().call());
    }
  }

  /** Runs fifty compilations, four at a time, each in a class loader of its own. */
  public static final class BuildTool {
    public static void main(String[] args) throws Exception {
      List<URL> path = new ArrayList<>();
      for (String entry : Splitter.on(File.pathSeparatorChar).split(CLASS_PATH)) {
        path.add(Path.of(entry).toUri().toURL());
      }
      Callable<Object> compile =
          () -> {
            try (URLClassLoader loader =
                new URLClassLoader(
                    path.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
              return ((Callable<?>)
                      loader.loadClass(Compilation.class.getName()).getConstructor().newInstance())
                  .call();
            }
          };
      ExecutorService pool = Executors.newFixedThreadPool(4);
      Set<String> answers = new TreeSet<>();
      for (Future<Object> answer : pool.invokeAll(Collections.nCopies(50, compile))) {
        answers.add(answer.get().toString());
      }
      pool.shutdown();
      System.out.println("answers " + answers);
      System.out.println(
          "threads "
              + Thread.getAllStackTraces().keySet().stream()
                  .filter(thread -> thread.getName().startsWith("assay"))
                  .count());
      System.out.println("copies " + list(Path.of(System.getProperty("java.io.tmpdir"))).size());
    }
  }

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private String run(Class<?> main, Path temporary) {
    return run(main, "-Djava.io.tmpdir=" + temporary);
  }

  private String run(Class<?> main, String property) {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    return Processes.run(
            folder,
            List.of(java, "-XX:TieredStopAtLevel=1", property, "-cp", CLASS_PATH, main.getName()))
        .output();
  }

  @Test
  void manyClassLoadersShareOneZ3AndLeaveNothing() throws IOException {
    assertThat(run(BuildTool.class, folder).lines().toList())
        .containsAtLeast("answers [PROVED []]", "threads 0", "copies 1");
    assertThat(list(folder)).isEmpty();
  }

  @Test
  void withoutATemporaryFolderSmtInterpolStandsIn() {
    String output = run(Compilation.class, folder.resolve("missing"));
    assertThat(output).contains("UNDECIDED [Z3 could not be loaded");
    assertThat(output).contains("cannot be unpacked into the temporary folder " + folder);
    assertThat(output).doesNotContain("\tat ");
  }

  @Test
  void onAnotherPlatformTheNoteNamesIt() {
    String output = run(Compilation.class, "-Dos.arch=riscv64");
    assertThat(output).containsMatch("UNDECIDED .* has no Z3 for .* on riscv64");
    assertThat(output).doesNotContain("tmpdir");
  }

  @Test
  void anUnknownSolverIsRefused() {
    assertThat(
            assertThrows(
                IllegalArgumentException.class, () -> new Solvers("z4", 1, Optional.empty())))
        .hasMessageThat()
        .contains("z3, smtinterpol, princess");
  }

  @Test
  void aDumpReplaysAndKeepsNamesAndConstantsAsData() throws IOException {
    Term text = new Variable("s\n(assert false) |", Domain.TEXT);
    Term goal = Terms.not(Terms.same(text, Terms.ofText("\")) (assert false) ; \\u{22}")));
    Solvers solvers = new Solvers("z3", 5000, Optional.of(folder.resolve("smt")));
    assertThat(solvers.open().decide(List.of(), goal)).isEqualTo(Verdict.REFUTED);
    String dump = Files.readString(list(folder.resolve("smt")).get(0));
    assertThat(dump).endsWith("(check-sat)\n");
    Script script = new Script(dump.replace("(check-sat)", ""), Map.of(), Map.of(), List.of());
    assertThat(new InstalledBackend("z3").check(script, 1_000_000, 60_000).status())
        .isEqualTo(Backend.Status.SATISFIABLE);
  }

  @Test
  void aFolderThatCannotBeWrittenGetsOneNote() throws IOException {
    Solvers solvers =
        new Solvers("z3", 5000, Optional.of(Files.createFile(folder.resolve("file"))));
    assertThat(solvers.open().decide(List.of(), Terms.TRUE)).isEqualTo(Verdict.PROVED);
    assertThat(solvers.open().decide(List.of(), Terms.FALSE)).isEqualTo(Verdict.REFUTED);
    assertThat(solvers.notes()).hasSize(1);
    assertThat(solvers.summary()).startsWith("0 solver calls");
  }
}
