package dev.assay.contract.check;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.assay.finding.Finding;
import dev.assay.summary.alias.Ownership;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import org.junit.jupiter.api.Test;

/** Every line of the JDK's stubs names something that exists, and takes effect. */
final class JdkStubLinesTest {
  private static final Pattern SINCE = Pattern.compile("// Java (\\d+)$");

  @Test
  void eachLineMatchesOnThisJdk() throws IOException {
    assertThat(faults(Runtime.version().feature())).isEmpty();
  }

  @Test
  void eachLineMatchesOnJava8() throws IOException {
    assertThat(faults(8)).isEmpty();
  }

  @Test
  void eachLineIsFoundWithoutBeingAskedFor() {
    Compiled compiled = Compiled.members("");
    Contracts builtIn = compiled.contracts;
    Contracts given =
        new Contracts(
            compiled.environment, compiled.java, List.of(JdkStubs.FOLDER), Ownership::new);
    List<Element> elements = JdkStubs.elements(compiled);
    assertThat(elements.size()).isGreaterThan(1500);
    for (Element element : elements) {
      String name = element.getEnclosingElement() + "." + element;
      if (element instanceof ExecutableElement method) {
        assertWithMessage(name).that(builtIn.declared(method).isLibrary()).isTrue();
        assertWithMessage(name).that(builtIn.effects(method)).isEqualTo(given.effects(method));
        assertWithMessage(name)
            .that(Compiled.describe(builtIn.declared(method)))
            .isEqualTo(Compiled.describe(given.declared(method)));
        assertWithMessage(name).that(builtIn.thrown(method).toString()).doesNotContain("Throwable");
      } else if (element instanceof VariableElement field) {
        assertWithMessage(name).that(builtIn.fieldType(field).isRefined()).isTrue();
      }
    }
    assertThat(builtIn.lateFindings()).isEmpty();
  }

  @Test
  void aFunctionalInterfacePromisesNothing() {
    Compiled compiled = Compiled.members("");
    for (String name :
        List.of(
            "java.lang.Runnable.run",
            "java.lang.Iterable.iterator",
            "java.util.Comparator.compare",
            "java.util.function.Function.apply")) {
      assertWithMessage(name)
          .that(compiled.contracts.effects(compiled.method(name)).isPresent())
          .isFalse();
      assertWithMessage(name)
          .that(compiled.contracts.signature(compiled.method(name)).isTotal())
          .isFalse();
    }
  }

  @Test
  void theManualListsEachClass() throws IOException {
    String manual = Files.readString(Path.of("../docs/stubs.md"));
    for (Path file : JdkStubs.files()) {
      String[] names = file.getFileName().toString().split("\\.", -1);
      assertThat(manual).contains("`" + names[names.length - 2] + "`");
    }
  }

  /** Reads the stubs as a user's, which reports each line that matches nothing. */
  private static List<String> faults(int release) throws IOException {
    List<String> faults = new ArrayList<>();
    Compiled compiled =
        new Compiled(
            List.of("class T {}"),
            List.of(),
            List.of(JdkStubs.FOLDER),
            "--release",
            String.valueOf(release));
    for (Finding finding : compiled.contracts.lateFindings()) {
      Matcher since =
          SINCE.matcher(
              Files.readAllLines(Path.of(finding.site().text())).get(finding.site().line() - 1));
      if (!since.find() || Integer.parseInt(since.group(1)) <= release) {
        faults.add(finding.headline());
      }
    }
    return faults;
  }
}
