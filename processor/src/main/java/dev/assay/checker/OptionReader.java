package dev.assay.checker;

import dev.assay.predicate.Spelling;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/** Turns the text of {@code -A} options into {@link Options}, and says what is wrong with it. */
final class OptionReader {
  private static final String PREFIX = "assay.";
  private static final int DEFAULT_TIMEOUT_MILLIS = 5000;
  private static final int DEFAULT_THOUSANDS_OF_STEPS = 300_000;

  static final List<String> OWN =
      List.of(
          "assay.safety",
          "assay.overflow",
          "assay.summaries",
          "assay.solver",
          "assay.timeout",
          "assay.steps",
          "assay.baseline",
          "assay.writeBaseline",
          "assay.sarif",
          "assay.root",
          "assay.report",
          "assay.stats",
          "assay.recheck",
          "assay.runtime",
          "assay.dumpSmt");

  /** Other processors' options may resemble these, so each name here can cost a false hint. */
  private static final List<String> HINTED =
      List.of(
          "warns", "stubs", "skipDefs", "onlyDefs", "suppressWarnings", "warnUnneededSuppressions");

  private final Map<String, String> given = new TreeMap<>();
  private final ProjectPaths found;
  private final List<String> problems = new ArrayList<>();
  private final List<String> hints = new ArrayList<>();
  private final List<String> refusals = new ArrayList<>();

  /** An option without a value may map to null, as it does in javac. */
  OptionReader(Map<String, String> options, ProjectPaths found) {
    this.found = found;
    options.forEach((name, value) -> given.put(name, value == null ? "" : value));
  }

  /** Whether the name has the framework's form for one checker: {@code AssayChecker_option}. */
  private static boolean isAddressedToAssay(String name) {
    return name.startsWith("AssayChecker_") || name.startsWith("dev.assay.AssayChecker_");
  }

  /** Whether the name has one of Assay's prefixes, or is its option with "assay" misspelt. */
  static boolean isMeantForAssay(String name) {
    String owner = name.substring(0, name.contains(".") ? name.indexOf('.') : name.length());
    return owner.equalsIgnoreCase("assay")
        || isAddressedToAssay(name)
        || (OWN.contains(PREFIX + lastPartOf(name))
            && Spelling.nearest(owner, List.of("assay")).isPresent());
  }

  private static String plainName(String name) {
    return isAddressedToAssay(name) ? name.substring(name.indexOf('_') + 1) : name;
  }

  private static String lastPartOf(String name) {
    return name.substring(name.indexOf('.') + 1);
  }

  /** Errors: the options cannot be used. */
  List<String> problems() {
    return problems;
  }

  /** Framework options that Assay refuses, but that may be meant for another checker. */
  List<String> refusals() {
    return refusals;
  }

  /** Options that look misspelt, but may belong to another processor. */
  List<String> hints() {
    return hints;
  }

  Options read() {
    for (String name : List.copyOf(given.keySet())) {
      String plain = plainName(name);
      Optional<String> reason = FrameworkOptions.whyRefused(plain);
      if (reason.isPresent()) {
        (plain.equals(name) ? refusals : problems)
            .add("-A" + name + " does not apply to Assay: " + reason.get());
      } else if (OWN.contains(plain) || FrameworkOptions.names().contains(plain)) {
        given.put(plain, given.get(name));
      } else {
        reportUnknown(name);
      }
    }
    List.of("skipFiles", "onlyFiles", "skipUses", "onlyUses").forEach(this::pattern);
    Map<String, String> delegated = new TreeMap<>(given);
    delegated.keySet().removeIf(name -> !FrameworkOptions.isDelegated(name));
    ProjectPaths paths = givenRoot().map(ProjectPaths::in).orElse(found);
    return new Options(
        Options.Safety.valueOf(
            choice("assay.safety", "warn", "error", "likely", "off").toUpperCase(Locale.ROOT)),
        choice("assay.overflow", "check", "ignore").equals("ignore"),
        choice("assay.summaries", "all", "used").equals("all"),
        choice("assay.solver", "z3", "smtinterpol", "princess"),
        number("assay.timeout", "milliseconds", DEFAULT_TIMEOUT_MILLIS),
        1000L * number("assay.steps", "thousands of steps", DEFAULT_THOUSANDS_OF_STEPS),
        flag("assay.recheck"),
        choice("assay.runtime", "off", "entry").equals("entry"),
        path("assay.dumpSmt").map(paths::resolveOutput),
        path("assay.report").map(paths::resolveOutput),
        stubs(paths),
        flag("assay.stats"),
        path("assay.baseline").map(paths::resolve),
        path("assay.writeBaseline").map(paths::resolve),
        path("assay.sarif").map(paths::resolveOutput),
        paths.root(),
        given.containsKey("warns"),
        given.containsKey("warnUnneededSuppressions"),
        pattern("warnUnneededSuppressionsExceptions"),
        list("suppressWarnings", ","),
        pattern("skipDefs"),
        pattern("onlyDefs"),
        delegated);
  }

  private void reportUnknown(String name) {
    List<String> known = OWN.stream().map(OptionReader::lastPartOf).toList();
    String part = lastPartOf(name);
    if (isAddressedToAssay(name)) {
      Optional<String> nearest = Spelling.nearest(plainName(name), FrameworkOptions.names());
      problems.add("unknown option -A" + name + nearest.map(OptionReader::didYouMean).orElse(""));
    } else if (isMeantForAssay(name)) {
      problems.add(
          "unknown option -A"
              + name
              + optionLike(part, known)
                  .map(nearest -> didYouMean("-A" + nearest))
                  .orElse("; Assay's options are " + String.join(", ", OWN)));
    } else {
      // Another processor may well have an option "root", and a hint would fail -Werror.
      (known.contains(name) && !name.equals("root")
              ? Optional.of(PREFIX + name)
              : Spelling.nearest(name, HINTED))
          .ifPresent(
              nearest ->
                  hints.add("-A" + name + " is not Assay's option" + didYouMean("-A" + nearest)));
    }
  }

  /** The option meant by what follows "assay.", which may be one of the framework's. */
  private static Optional<String> optionLike(String part, List<String> own) {
    if (own.contains(part)) {
      return Optional.of(PREFIX + part);
    } else if (FrameworkOptions.names().contains(part)
        && FrameworkOptions.whyRefused(part).isEmpty()) {
      return Optional.of(part);
    }
    List<String> all = new ArrayList<>(own);
    all.addAll(HINTED);
    return Spelling.nearest(part, all).map(name -> own.contains(name) ? PREFIX + name : name);
  }

  private static String didYouMean(String text) {
    return "; did you mean " + text + "?";
  }

  /** One of the allowed values, of which the first is the default. */
  private String choice(String name, String... values) {
    List<String> allowed = List.of(values);
    String value = given.getOrDefault(name, values[0]);
    if (allowed.contains(value)) {
      return value;
    }
    String problem =
        "-A" + name + " must be one of " + String.join(", ", allowed) + ", not \"" + value + '"';
    problems.add(
        problem + Spelling.nearest(value, allowed).map(OptionReader::didYouMean).orElse(""));
    return values[0];
  }

  private boolean flag(String name) {
    return "".equals(given.get(name)) || choice(name, "false", "true").equals("true");
  }

  private int number(String name, String unit, int byDefault) {
    String value = given.get(name);
    if (value == null) {
      return byDefault;
    }
    if (value.matches("0*[1-9][0-9]{0,8}")) {
      return Integer.parseInt(value);
    }
    problems.add(
        "-A"
            + name
            + " must be a number of "
            + unit
            + " from 1 to 999999999, not \""
            + value
            + '"');
    return byDefault;
  }

  private Optional<String> required(String name, String what) {
    String value = given.get(name);
    if (value != null && value.isBlank()) {
      problems.add("-A" + name + " needs a value: -A" + name + "=" + what);
      return Optional.empty();
    }
    return Optional.ofNullable(value);
  }

  private Optional<Path> path(String name) {
    return required(name, "PATH").flatMap(text -> toPath(name, text));
  }

  private Optional<Path> toPath(String name, String text) {
    try {
      return Optional.of(Path.of(text));
    } catch (InvalidPathException e) {
      problems.add("-A" + name + " is not a path: " + e.getMessage());
      return Optional.empty();
    }
  }

  private List<String> list(String name, String separator) {
    return required(name, "A" + separator + "B").stream()
        .flatMap(text -> Arrays.stream(text.split(separator)))
        .filter(item -> !item.isBlank())
        .toList();
  }

  private Optional<Path> givenRoot() {
    Optional<Path> root = path("assay.root").map(found::resolveOutput);
    if (root.isPresent() && !Files.isDirectory(root.get())) {
      problems.add("-Aassay.root names " + root.get() + ", which is not a folder");
    }
    return root;
  }

  private List<Path> stubs(ProjectPaths paths) {
    List<Path> stubs = new ArrayList<>();
    for (String text : list("stubs", File.pathSeparator)) {
      toPath("stubs", text).map(paths::resolve).ifPresent(stubs::add);
    }
    for (Path stub : stubs) {
      if (!Files.exists(stub)) {
        problems.add("-Astubs names " + stub + ", which does not exist");
      }
    }
    return List.copyOf(stubs);
  }

  private Optional<Pattern> pattern(String name) {
    try {
      return required(name, "REGEX").map(Pattern::compile);
    } catch (PatternSyntaxException e) {
      String why = e.getDescription() + " in " + e.getPattern();
      problems.add("-A" + name + " is not a regular expression: " + why);
      return Optional.empty();
    }
  }
}
