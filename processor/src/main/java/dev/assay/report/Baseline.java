package dev.assay.report;

import dev.assay.finding.Key;
import dev.assay.java.SavedText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The findings that a project has accepted for now. After a header, the file has one sorted line
 * for each: top-level class, member, key and code, with tabs between.
 *
 * @param doubt says so if the encoding of an entry had to be guessed
 */
public record Baseline(List<String> entries, Optional<String> doubt) {
  private static final String FORMAT = "# assay baseline ";
  private static final String HEADER = FORMAT + "1";

  public static Baseline read(Path file) throws ReportException {
    if (!Files.exists(file)) {
      throw new ReportException(
          "the baseline " + file + " does not exist; -Aassay.writeBaseline=" + file + " makes it");
    }
    try {
      return parse(file, SavedText.decode(Files.readAllBytes(file)));
    } catch (IOException e) {
      throw new ReportException("cannot read the baseline " + file, e);
    }
  }

  /** Replaces the entries of the classes that were checked, and keeps all others. */
  public static Baseline update(Path file, Set<String> checkedClasses, List<Diagnosis> findings)
      throws ReportException {
    // Modules built in parallel may share the file but not a class loader, so a static lock would
    // not hold between them. An interned string is one object for the whole JVM.
    Object lock = (FORMAT + file.toAbsolutePath().normalize()).intern();
    synchronized (lock) {
      Baseline old = Files.exists(file) ? read(file) : new Baseline(List.of(), Optional.empty());
      List<String> entries = new ArrayList<>(old.entries);
      List<Diagnosis> placed = findings.stream().filter(d -> d.place().isPresent()).toList();
      Set<String> replaced = new HashSet<>(checkedClasses);
      placed.forEach(diagnosis -> replaced.add(classOf(diagnosis.identity())));
      entries.removeIf(entry -> replaced.contains(classOf(entry)));
      placed.forEach(diagnosis -> entries.add(diagnosis.identity()));
      entries.sort(null);
      StringBuilder text = new StringBuilder(HEADER).append('\n');
      entries.forEach(entry -> text.append(entry).append('\n'));
      AtomicFile.write(file, text.toString());
      return new Baseline(entries, old.doubt);
    }
  }

  /** The findings that are not recorded. One entry accounts for one finding. */
  public List<Diagnosis> newAmong(List<Diagnosis> findings) {
    Map<String, Integer> recorded = new HashMap<>();
    entries.forEach(entry -> recorded.merge(entry, 1, Integer::sum));
    List<Diagnosis> rest = new ArrayList<>(findings);
    rest.removeIf(each -> recorded.merge(each.identity(), -1, Integer::sum) >= 0);
    rest.removeIf(
        each ->
            each.alternativeIdentities().stream()
                .anyMatch(other -> recorded.merge(other, -1, Integer::sum) >= 0));
    return rest;
  }

  private static String classOf(String entry) {
    return entry.substring(0, entry.indexOf('\t'));
  }

  private static Baseline parse(Path file, SavedText text) throws ReportException {
    List<String> lines = text.lines();
    if (!lines.isEmpty() && !lines.get(0).strip().equals(HEADER)) {
      throw damaged(
          file,
          1,
          lines.get(0).startsWith(FORMAT)
              ? "this version of Assay reads only \"" + HEADER + '"'
              : "a baseline starts with \"" + HEADER + '"');
    }
    List<String> entries = new ArrayList<>();
    for (int i = 1; i < lines.size(); i++) {
      String line = lines.get(i).strip();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      String[] fields = line.split("\t", -1);
      if (fields.length != 4 || Arrays.asList(fields).contains("")) {
        throw damaged(file, i + 1, "expected class, member, key and code, with tabs between");
      }
      if (Arrays.stream(Key.values()).noneMatch(key -> key.id().equals(fields[2]))) {
        throw damaged(file, i + 1, "\"" + fields[2] + "\" is not a diagnostic key");
      }
      entries.add(line);
    }
    return new Baseline(entries, doubt(file, text));
  }

  private static Optional<String> doubt(Path file, SavedText text) {
    return text.guessedLines().stream()
        .filter(line -> !text.lines().get(line - 1).strip().startsWith("#"))
        .findFirst()
        .map(
            line ->
                "line "
                    + line
                    + " of the baseline "
                    + file
                    + " is not UTF-8, and was read as Windows-1252; if it is neither, record again");
  }

  private static ReportException damaged(Path file, int line, String problem) {
    return new ReportException(
        "the baseline " + file + " is damaged at line " + line + ": " + problem);
  }
}
