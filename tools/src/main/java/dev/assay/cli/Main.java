package dev.assay.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.infer.InferCommand;
import dev.assay.lsp.Connection;
import dev.assay.predicate.Spelling;
import dev.assay.project.JavacCommand;
import dev.assay.project.ProjectException;
import dev.assay.report.Catalogue;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Runs javac with Assay switched on, or answers a question about Assay. */
public final class Main {
  /** javac's status for a bad command line. */
  private static final int BAD_USAGE = 2;

  private static final Set<String> HELP = Set.of("--help", "-help", "-h", "-?", "help");
  private static final Set<String> VERSION = Set.of("--version", "-version");

  private Main() {}

  public static void main(String[] args) throws IOException {
    try {
      System.exit(run(List.of(args)));
    } catch (UnsupportedOperationException e) {
      System.exit(refuse(String.valueOf(e.getMessage())));
    }
  }

  private static int run(List<String> args) throws IOException {
    if (args.isEmpty()) {
      System.err.print(help());
      return BAD_USAGE;
    }
    if (HELP.contains(args.get(0))) {
      System.out.print(help());
      return 0;
    }
    if (args.size() == 1 && VERSION.contains(args.get(0))) {
      System.out.println("assay " + Catalogue.version() + " (javac " + Runtime.version() + ")");
      return 0;
    }
    if (args.get(0).equals("explain")) {
      return explain(args.subList(1, args.size()));
    }
    if (ModuleLayer.boot().findModule("jdk.compiler").isEmpty()) {
      return refuse("this Java has no compiler; set JAVA_HOME to a JDK");
    }
    if (args.get(0).equals("infer")) {
      return infer(args.subList(1, args.size()));
    }
    if (args.get(0).equals("lsp")) {
      return serve(args.subList(1, args.size()));
    }
    JavacCommand command = new JavacCommand(args, System.getenv(), Runtime.version().feature());
    Optional<String> obstacle = command.obstacle();
    if (obstacle.isPresent()) {
      return refuse(obstacle.get());
    }
    return com.sun.tools.javac.Main.compile(command.withAssay().toArray(new String[0]));
  }

  private static int infer(List<String> args) throws IOException {
    if (args.stream().anyMatch(HELP::contains)) {
      System.out.print(help());
      return 0;
    }
    try {
      new InferCommand(Path.of("").toAbsolutePath(), System.out, System.err).run(args);
      return 0;
    } catch (ProjectException e) {
      return refuse(String.valueOf(e.getMessage()));
    }
  }

  /**
   * Some editors add {@code --stdio}. Whatever a processor prints must stay out of the protocol.
   */
  private static int serve(List<String> args) {
    if (!List.of("--stdio").containsAll(args)) {
      return refuse("lsp takes no options; it reads them from pom.xml or assay.args");
    }
    OutputStream protocol = new FileOutputStream(FileDescriptor.out);
    System.setOut(System.err);
    return Connection.serve(System.in, protocol);
  }

  private static int explain(List<String> keys) {
    Catalogue catalogue = Catalogue.load();
    if (keys.isEmpty()) {
      System.out.println("Usage: assay explain KEY\nKeys: " + String.join(" ", catalogue.keys()));
    }
    for (String written : keys) {
      // Also accepts "[key]" and "assay:key", as copied from a message or a suppression.
      String key = written.replaceAll("^\\[|^assay:|]$", "");
      Optional<String> text = catalogue.text(key);
      if (text.isEmpty()) {
        return refuse(
            "there is no key \""
                + key
                + "\"; "
                + Spelling.nearest(key, catalogue.keys())
                    .map(nearest -> "did you mean " + nearest + "?")
                    .orElse("the keys are " + String.join(" ", catalogue.keys())));
      }
      System.out.print("[" + key + "]\n\n" + text.get());
    }
    return 0;
  }

  private static int refuse(String reason) {
    System.err.println("assay: " + reason);
    return BAD_USAGE;
  }

  private static String help() throws IOException {
    try (InputStream in = Main.class.getResourceAsStream("help.txt")) {
      return new String(Objects.requireNonNull(in).readAllBytes(), UTF_8);
    }
  }
}
