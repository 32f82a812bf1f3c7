package dev.assay.contract.check;

import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.TypeFinder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.Element;

/** The stub files that Assay ships, as tests find them. */
final class JdkStubs {
  static final Path FOLDER = Path.of("../stdlib-stubs/src/main/resources/dev/assay/stubs");

  private JdkStubs() {}

  static List<Path> files() {
    try (Stream<Path> files = Files.list(FOLDER)) {
      return files.sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The classes and members that have a line, among those of the compilation's JDK. */
  static List<Element> elements(Compiled compiled) {
    return new Declarations(
            compiled.environment,
            new TypeFinder(compiled.environment),
            List.of(FOLDER),
            finding -> {})
        .inUserStubs();
  }
}
