package dev.assay;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.finding.Key;
import dev.assay.report.Catalogue;
import dev.assay.testing.CaseFolder;
import dev.assay.testing.Ide;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** The manual's examples get the diagnostics that they claim, and its links lead somewhere. */
final class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern EXAMPLE =
      Pattern.compile(
          "(?:^<!-- options: ([^\\n]*) -->\\n)?^```java( 21)?\\n(.*?)^```\\n"
              + "(?:\\s*^```text\\n(\\w+\\.java:\\d+: .*?)^```)?",
          Pattern.MULTILINE | Pattern.DOTALL);
  private static final Pattern TOP_LEVEL_TYPE =
      Pattern.compile("^(?:public |final |abstract )*class (\\w+)", Pattern.MULTILINE);
  private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:)([\\w./-]+)(?:#[\\w-]*)?\\)");
  private static final String IMPORTS =
      "import dev.assay.qual.*; import java.util.*; import java.util.function.*;"
          + " import java.lang.annotation.*; ";

  @TempDir private Path work;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(Stream.of(ROOT.resolve("README.md")), docs.sorted()).toList();
    }
  }

  @TestFactory
  List<DynamicTest> examples() throws IOException {
    List<DynamicTest> tests = new ArrayList<>();
    for (Path page : pages()) {
      String text = Files.readString(page).replace("\r\n", "\n");
      for (MatchResult example : EXAMPLE.matcher(text).results().toList()) {
        String name =
            page.getFileName() + ":" + text.substring(0, example.start(3)).lines().count();
        tests.add(dynamicTest(name, () -> check(name, example)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private void check(String name, MatchResult example) throws IOException {
    Path folder =
        Files.createTempDirectory(work, "").resolve(example.group(2) == null ? "case" : "case21");
    String code = example.group(3);
    Matcher type = TOP_LEVEL_TYPE.matcher(code);
    Ide ide = new Ide(folder);
    Path file = ide.save((type.find() ? type.group(1) : "Example") + ".java", asFile(code));
    String[] options = example.group(1) == null ? new String[0] : example.group(1).split(" +", -1);
    if (example.group(4) != null) {
      String output = ide.output(new AssayChecker(), List.of(file), options);
      assertWithMessage(name)
          .that(output.replace(folder + File.separator, "").replace("\r\n", "\n"))
          .isEqualTo(example.group(4));
    } else {
      Files.write(folder.resolve("options"), List.of(options));
      CaseFolder cases = new CaseFolder(folder, Files.createDirectory(ide.classes()));
      assertWithMessage(name).that(cases.mismatches(file)).isEmpty();
    }
  }

  /** Adds imports, and a class around members, without moving any line. */
  private static String asFile(String code) {
    if (code.startsWith("package ")) {
      return code;
    }
    boolean isWhole =
        code.startsWith("import ")
            || (TOP_LEVEL_TYPE.matcher(code).find() && !code.matches("(?s)(.*\\n)?static .*"));
    return IMPORTS + (isWhole ? code : "class Example { " + code + "}\n");
  }

  @Test
  void everyKeyIsExplainedAndMostWithAFailingAndAFixedExample() {
    Catalogue catalogue = Catalogue.load();
    for (Key key : Key.values()) {
      assertThat(catalogue.keys()).contains(key.id());
      String section = catalogue.markdown(key.id()).orElseThrow();
      if (key != Key.INTERNAL && key != Key.STUB) {
        List<String> examples =
            EXAMPLE.matcher(section + "\n").results().map(r -> r.group(3)).toList();
        assertWithMessage(key.id()).that(examples).hasSize(2);
        assertThat(examples.get(0)).containsMatch("// (error|warning): " + key.id());
        assertThat(examples.get(1)).doesNotContainMatch("// (error|warning):");
      }
    }
  }

  @Test
  void linksLeadToFilesAndTheReadmeListsEveryPage() throws IOException {
    String readme = Files.readString(ROOT.resolve("README.md"));
    List<String> faults = new ArrayList<>();
    for (Path page : pages()) {
      LINK.matcher(Files.readString(page))
          .results()
          .filter(link -> !Files.exists(page.resolveSibling(link.group(1))))
          .forEach(link -> faults.add(page + " links to the missing " + link.group(1)));
      String name = page.getFileName().toString();
      if (!name.equals("README.md") && !readme.contains("(docs/" + name + ")")) {
        faults.add("README.md does not list " + name);
      }
    }
    assertThat(faults).isEmpty();
  }
}
