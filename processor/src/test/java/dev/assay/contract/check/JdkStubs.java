package dev.assay.contract.check;

import dev.assay.contract.read.Declarations;
import dev.assay.contract.read.Qual;
import dev.assay.contract.read.TypeFinder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;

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
    return declarations(compiled, List.of(FOLDER)).inUserStubs();
  }

  /**
   * Whether the stub of a method, or of one that it overrides, says that its result never changes.
   */
  static Predicate<ExecutableElement> isFixed(Compiled compiled, List<Path> stubs) {
    Declarations declarations = declarations(compiled, stubs);
    return method ->
        compiled
            .java
            .members()
            .withOverridden(method)
            .anyMatch(each -> declarations.of(each).has(Qual.FIXED));
  }

  private static Declarations declarations(Compiled compiled, List<Path> stubs) {
    TypeFinder finder =
        new TypeFinder(compiled.environment.getElementUtils(), compiled.java.members());
    return new Declarations(compiled.java, finder, stubs, type -> false, finding -> {});
  }
}
