package dev.assay.checker;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.checkerframework.framework.source.SourceChecker;
import org.checkerframework.framework.source.SupportedOptions;

/** Which of the Checker Framework's options Assay honours, and why it refuses the others. */
final class FrameworkOptions {
  /** The options that the framework's own code applies. It is shown no others. */
  static final Set<String> DELEGATED =
      Set.of(
          "skipFiles",
          "onlyFiles",
          "skipUses",
          "onlyUses",
          "showSuppressWarningsStrings",
          "showPrefixInWarningMessages",
          "requirePrefixInWarningSuppressions",
          "nomsgtext",
          "onelinemsg",
          "detailedmsgtext",
          "version",
          "showchecks");

  /** The options that Assay applies, since they decide what SARIF and the baseline hold too. */
  static final Set<String> APPLIED =
      Set.of(
          "warns",
          "stubs",
          "stubWarnIfNotFound",
          "skipDefs",
          "onlyDefs",
          "suppressWarnings",
          "warnUnneededSuppressions",
          "warnUnneededSuppressionsExceptions");

  static final List<String> ALL =
      List.of(SourceChecker.class.getAnnotation(SupportedOptions.class).value());

  private FrameworkOptions() {}

  static boolean isRefused(String name) {
    return ALL.contains(name) && !DELEGATED.contains(name) && !APPLIED.contains(name);
  }

  /** The reason for each refused option. */
  static Properties reasons() {
    try (InputStream in = FrameworkOptions.class.getResourceAsStream("refused.properties")) {
      Properties reasons = new Properties();
      reasons.load(in);
      return reasons;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
