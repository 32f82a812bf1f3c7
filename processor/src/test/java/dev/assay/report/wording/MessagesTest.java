package dev.assay.report.wording;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.testing.Assay;
import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The rules for messages, on commons-codec and on the cases. {@code -Dassay.messages.sources=DIR}
 * takes another library.
 */
final class MessagesTest {
  private static final String LIBRARY = "commons-codec-1.17.1-sources.jar";
  private static final Pattern QUESTIONS = Pattern.compile("on (\\d+) questions");

  @TempDir Path classes;

  private static Map<URI, String> sourcesIn(Path root) throws IOException {
    Map<URI, String> sources = new LinkedHashMap<>();
    try (Stream<Path> files = Files.walk(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(".java")).sorted().toList()) {
        String name = root.relativize(file).toString().replace('\\', '/');
        sources.put(URI.create("memory:///" + name), Files.readString(file));
      }
    }
    return sources;
  }

  private MessageAudit audit(Path root) throws IOException {
    MessageAudit audit = new MessageAudit(sourcesIn(root), classes);
    audit.applyHelps();
    assertWithMessage(String.join("\n", audit.faults)).that(audit.faults.size()).isEqualTo(0);
    return audit;
  }

  @Test
  void aRealLibrarysMessagesKeepTheRules() throws IOException {
    Path jar = Assay.locationOf(MessagesTest.class).resolveSibling("case-jars").resolve(LIBRARY);
    String other = System.getProperty("assay.messages.sources");
    try (FileSystem zip = FileSystems.newFileSystem(jar)) {
      MessageAudit audit = audit(other == null ? zip.getPath("/") : Path.of(other));
      long helped =
          audit.findings.stream().filter(each -> each.finding().help().isPresent()).count();
      System.out.println(helped + " of " + audit.findings.size() + " findings have a help");
      assertThat(helped).isGreaterThan(audit.findings.size() / 4);
    }
  }

  @Test
  void theCasesMessagesKeepTheRules() throws IOException {
    assertThat(audit(Path.of("src/test/resources/cases/messages")).findings).isNotEmpty();
  }

  @Test
  void aHiddenFindingCostsNoQuestions(@TempDir Path folder) {
    String source = "class A { %s int f(int[] a, int i, int n) { return a[i] / n; } }";
    String baseline = folder.resolve("baseline").toString();
    int recorded = questions(source.formatted(""), "-Aassay.writeBaseline=" + baseline);
    assertThat(questions(source.formatted(""))).isGreaterThan(recorded);
    assertThat(questions(source.formatted(""), "-Aassay.baseline=" + baseline)).isEqualTo(recorded);
    assertThat(questions(source.formatted("@SuppressWarnings(\"assay\")"))).isAtMost(recorded);
  }

  private static int questions(String source, String... options) {
    String[] all =
        Stream.concat(Stream.of("-Aassay.stats"), Stream.of(options)).toArray(String[]::new);
    Matcher count = QUESTIONS.matcher(Assay.compile(source, all).output());
    assertThat(count.find()).isTrue();
    return Integer.parseInt(count.group(1));
  }
}
