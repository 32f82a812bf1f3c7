package dev.assay;

import static com.google.common.truth.Truth.assertWithMessage;
import static org.junit.jupiter.api.DynamicContainer.dynamicContainer;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import dev.assay.testing.CaseFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** One test for each marked file. {@code -Dcases=REGEX} picks folders by name. */
final class CasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases");

  @TestFactory
  List<DynamicNode> markedFiles(@TempDir Path classes) throws IOException {
    List<DynamicNode> folders = new ArrayList<>();
    try (Stream<Path> all = Files.list(CASES)) {
      for (Path path : all.filter(Files::isDirectory).sorted().toList()) {
        String name = path.getFileName().toString();
        if (name.matches(System.getProperty("cases", ".*"))) {
          CaseFolder folder = new CaseFolder(path, Files.createDirectory(classes.resolve(name)));
          folders.add(
              dynamicContainer(name, folder.sources().stream().map(file -> test(folder, file))));
        }
      }
    }
    assertWithMessage("case folders").that(folders).isNotEmpty();
    return folders;
  }

  private static DynamicNode test(CaseFolder folder, Path file) {
    return dynamicTest(
        file.getFileName().toString(),
        () -> {
          List<String> mismatches = folder.mismatches(file);
          assertWithMessage("%s\n%s", file, String.join("\n", mismatches))
              .that(mismatches.size())
              .isEqualTo(0);
        });
  }
}
