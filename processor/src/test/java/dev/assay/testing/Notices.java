package dev.assay.testing;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The third-party notices in a packaged jar. */
public record Notices(String text) {
  private static final Pattern NOT_PERMISSIVE =
      Pattern.compile("(?m)^(.+) \\(.+\\)\\R  Licence: (?!.*(Apache|MIT|BSD|ISC|CUP))");

  /** The text of the entries whose names start so. */
  public static Notices in(String jar, String prefix) throws IOException {
    StringBuilder text = new StringBuilder();
    try (ZipFile zip = new ZipFile(jar)) {
      for (ZipEntry entry : zip.stream().filter(e -> e.getName().startsWith(prefix)).toList()) {
        text.append(new String(zip.getInputStream(entry).readAllBytes(), UTF_8));
      }
    }
    return new Notices(text.toString());
  }

  public static Notices in(String jar) throws IOException {
    return in(jar, "META-INF/THIRD-PARTY-");
  }

  /** Asserts that the README names each library whose licence is not permissive. */
  public void assertNamedInReadme() throws IOException {
    List<String> libraries = NOT_PERMISSIVE.matcher(text).results().map(m -> m.group(1)).toList();
    assertThat(libraries).contains("SMTInterpol");
    String readme = Files.readString(Path.of("../README.md"));
    libraries.forEach(assertThat(readme.substring(readme.indexOf("## Licence")))::contains);
  }
}
