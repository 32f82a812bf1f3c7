package dev.assay.project;

import dev.assay.checker.JavacAccess;
import dev.assay.qual.Refined;
import java.io.File;
import java.lang.reflect.InvocationTargetException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import javax.tools.JavaCompiler;
import javax.tools.ToolProvider;
import org.checkerframework.checker.index.qual.NonNegative;

/**
 * Adds Assay to a javac command line. The user's arguments are passed on as they are; the last of a
 * repeated option wins, so the additions go after them.
 */
public final class JavacCommand {
  private static final String CHECKER = "dev.assay.AssayChecker";
  private static final String OPTIONS_VARIABLE = "JDK_JAVAC_OPTIONS";
  private static final int FIRST_WITH_DISCOVERY_NOTE = 21;
  private static final int FIRST_WITHOUT_DISCOVERY = 23;

  private final List<String> args;
  private final Map<String, String> environment;
  private final int jdk;
  private final List<String> words;

  public JavacCommand(List<String> args, Map<String, String> environment, int jdk) {
    this.args = args;
    this.environment = environment;
    this.jdk = jdk;
    boolean isPlain =
        !environment.containsKey(OPTIONS_VARIABLE)
            && args.stream().noneMatch(arg -> arg.startsWith("@"));
    this.words = isPlain ? args : expand(args);
  }

  /** Expands the variable and {@code @file} arguments with javac's parser, which has moved once. */
  private static List<String> expand(List<String> args) {
    try {
      Class<?> parser =
          ModuleLayer.boot()
              .findModule("jdk.internal.opt")
              .map(module -> Class.forName(module, "jdk.internal.opt.CommandLine"))
              .orElse(null);
      parser = parser != null ? parser : Class.forName("com.sun.tools.javac.main.CommandLine");
      JavacAccess.open(parser.getModule(), List.of(parser.getPackageName()));
      Object words =
          parser.getMethod("parse", String.class, List.class).invoke(null, OPTIONS_VARIABLE, args);
      return ((List<?>) words).stream().map(String.class::cast).toList();
    } catch (InvocationTargetException unreadable) {
      return args; // javac meets the same fault, and reports it.
    } catch (ReflectiveOperationException e) {
      throw new UnsupportedOperationException(
          "cannot read @files on this JDK: " + e.getMessage(), e);
    }
  }

  /** Why this command line cannot be run with Assay, if it cannot. */
  public Optional<String> obstacle() {
    String last = words.isEmpty() ? "" : words.get(words.size() - 1);
    if (takesValue(last)) {
      // Otherwise javac would take the first argument that Assay adds as the option's value.
      return Optional.of(last + " requires an argument");
    }
    if (valueOf("--processor-module-path").isPresent()) {
      return Optional.of("--processor-module-path would hide Assay from javac; use -processorpath");
    }
    return procOption().equals("-proc:only")
        ? Optional.of("-proc:only stops javac before Assay can check anything")
        : Optional.empty();
  }

  private static boolean takesValue(String word) {
    if (!word.matches("-[\\w-]+")) {
      return false;
    }
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    return javac.isSupportedOption(word) > 0
        || javac.getStandardFileManager(null, null, null).isSupportedOption(word) > 0;
  }

  /** The source files, with {@code @file} arguments expanded. */
  List<String> files() {
    return IntStream.range(0, words.size()).filter(this::isFile).mapToObj(words::get).toList();
  }

  /** All the other words. */
  List<String> options() {
    return IntStream.range(0, words.size()).filter(i -> !isFile(i)).mapToObj(words::get).toList();
  }

  private boolean isFile(int index) {
    String word = words.get(index);
    return word.endsWith(".java")
        && !word.startsWith("-")
        && (index == 0 || !takesValue(words.get(index - 1)));
  }

  /** The arguments, and after them what switches Assay on. */
  public List<String> withAssay() {
    List<String> command = new ArrayList<>(args);
    String annotations = annotationJars();
    String classPath = classPath().orElse(environment.getOrDefault("CLASSPATH", "."));
    command.addAll(List.of("-cp", expandWildcards(classPath) + File.pathSeparator + annotations));
    Optional<String> modulePath = valueOf("-p", "--module-path");
    if (modulePath.isPresent() || compilesModules()) {
      command.add("--module-path");
      command.add(modulePath.map(path -> path + File.pathSeparator).orElse("") + annotations);
    }
    command.addAll(processorOptions());
    // Any processor makes javac warn of unclaimed annotations and of sources that it found itself.
    // Neither applies to Assay, which claims none and checks those sources too.
    command.add("-Xlint:-processing");
    if (words.stream().noneMatch(word -> word.startsWith("-implicit:"))) {
      command.add("-implicit:class");
    }
    return command;
  }

  Optional<String> classPath() {
    return valueOf("-cp", "-classpath", "--class-path");
  }

  /** Assay joins whichever other processors javac would have run. */
  private List<String> processorOptions() {
    if (procOption().equals("-proc:none")) {
      return List.of("-proc:full", "-processor", CHECKER);
    }
    Optional<String> named = valueOf("-processor");
    if (named.isPresent()) {
      Set<String> names = new LinkedHashSet<>(List.of(CHECKER));
      names.addAll(Arrays.asList(named.get().split(",")));
      return List.of("-processor", String.join(",", names));
    }
    if (!procOption().isEmpty() || valueOf("-processorpath", "--processor-path").isPresent()) {
      return List.of();
    }
    if (jdk >= FIRST_WITHOUT_DISCOVERY) {
      return List.of("-processor", CHECKER);
    }
    return jdk >= FIRST_WITH_DISCOVERY_NOTE ? List.of("-proc:full") : List.of();
  }

  private String procOption() {
    return words.stream().filter(word -> word.startsWith("-proc:")).reduce("", (a, b) -> b);
  }

  private boolean compilesModules() {
    return valueOf("--module-source-path").isPresent()
        || words.stream().anyMatch(word -> word.endsWith("module-info.java"));
  }

  /** The last value given for an option under any of its names. */
  private Optional<String> valueOf(String... names) {
    String value = null;
    for (int i = 0; i < words.size(); i++) {
      for (String name : names) {
        if (words.get(i).equals(name) && i + 1 < words.size()) {
          value = words.get(i + 1);
        } else if (name.startsWith("--") && words.get(i).startsWith(name + "=")) {
          value = words.get(i).substring(name.length() + 1);
        }
      }
    }
    return Optional.ofNullable(value);
  }

  /** Replaces {@code lib/*} by its jars, which the javac executable does and the compiler not. */
  private static String expandWildcards(String classPath) {
    List<String> entries = new ArrayList<>();
    for (String entry : classPath.split(File.pathSeparator, -1)) {
      File file = new File(entry);
      File[] jars =
          file.getName().equals("*")
              ? new File(entry.substring(0, entry.length() - 1) + ".")
                  .listFiles((folder, name) -> name.endsWith(".jar") || name.endsWith(".JAR"))
              : null;
      if (jars == null) {
        entries.add(entry);
      } else {
        Arrays.stream(jars)
            .sorted()
            .forEach(jar -> entries.add(jar.toPath().normalize().toString()));
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static String annotationJars() {
    return jarOf(Refined.class) + File.pathSeparator + jarOf(NonNegative.class);
  }

  private static Path jarOf(Class<?> type) {
    try {
      return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }
}
