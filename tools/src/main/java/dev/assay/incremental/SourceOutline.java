package dev.assay.incremental;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * What a source file declares and mentions, found without the compiler.
 *
 * @param version a hash of its text
 * @param declared the simple names of its top-level classes
 * @param words those of its code and of its strings, where predicates may name classes
 */
record SourceOutline(UUID version, String packageName, Set<String> declared, Set<String> words) {
  private static final Set<String> DECLARING = Set.of("class", "interface", "enum", "record");

  static SourceOutline of(String text) {
    Set<String> declared = new HashSet<>();
    Set<String> words = new HashSet<>();
    StringBuilder packageName = new StringBuilder();
    boolean isInPackageName = false;
    String previous = "";
    int depth = 0;
    for (Lexeme lexeme : Lexeme.all(text)) {
      String spelling = text.substring(lexeme.start(), lexeme.end());
      isInPackageName &= !lexeme.is(text, ';');
      if (isInPackageName) {
        packageName.append(spelling);
      } else if (lexeme.kind() == Lexeme.Kind.WORD) {
        words.add(spelling.intern());
        isInPackageName = spelling.equals("package") && depth == 0;
        if (depth <= 0 && DECLARING.contains(previous)) {
          declared.add(spelling);
        }
      } else if (lexeme.kind() == Lexeme.Kind.STRING) {
        words.addAll(List.of(spelling.split("\\P{javaJavaIdentifierPart}+")));
      } else {
        depth += lexeme.is(text, '{') ? 1 : lexeme.is(text, '}') ? -1 : 0;
      }
      previous = spelling;
    }
    return new SourceOutline(
        UUID.nameUUIDFromBytes(text.getBytes(UTF_8)),
        packageName.toString(),
        Set.copyOf(declared),
        Set.copyOf(words));
  }

  /** Whether a class is, or is inside, one that the file declares. */
  boolean mayGive(String binaryName) {
    String prefix = packageName.isEmpty() ? "" : packageName + ".";
    return binaryName.equals(prefix + "package-info")
        || declared.stream().anyMatch(name -> (binaryName + "$").startsWith(prefix + name + "$"));
  }

  /** A class of another package can only be named if that package is. */
  boolean maySee(SourceOutline other) {
    String name = other.packageName;
    return name.equals(packageName) || words.contains(name.substring(name.lastIndexOf('.') + 1));
  }
}
