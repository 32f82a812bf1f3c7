package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.testing.Assay;
import dev.assay.testing.Result;
import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class OptionReaderTest {
  @Test
  void defaults() {
    Options options = new OptionReader(Map.of(), ProjectPaths.in(Path.of(""))).read();
    assertThat(options.safety()).isEqualTo(Options.Safety.WARN);
    assertThat(options.ignoreOverflow()).isFalse();
    assertThat(options.solver()).isEqualTo("z3");
    assertThat(options.timeoutMillis()).isEqualTo(5000);
    assertThat(options.stats()).isFalse();
  }

  @Test
  void givenValues() {
    OptionReader reader =
        new OptionReader(
            Map.of(
                "assay.safety",
                "off",
                "assay.overflow",
                "ignore",
                "assay.timeout",
                "20",
                "assay.stats",
                "",
                "stubs",
                "src" + File.pathSeparator + "pom.xml",
                "skipUses",
                "x",
                "mapstruct.verbose",
                "true"),
            ProjectPaths.in(Path.of("")));
    Options options = reader.read();
    assertThat(reader.problems()).isEmpty();
    assertThat(reader.hints()).isEmpty();
    assertThat(options.safety()).isEqualTo(Options.Safety.OFF);
    assertThat(options.ignoreOverflow()).isTrue();
    assertThat(options.timeoutMillis()).isEqualTo(20);
    assertThat(options.stats()).isTrue();
    assertThat(options.stubs()).containsExactly(Path.of("src"), Path.of("pom.xml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          -Aassay.safty=off          | did you mean -Aassay.safety?
          -Aasay.safety=off          | did you mean -Aassay.safety?
          -Aassay.writebaseline=x    | did you mean -Aassay.writeBaseline?
          -Aassay.stubs=x            | did you mean -Astubs?
          -Aassay.stub=x             | did you mean -Astubs?
          -Aassay.skipFiles=x        | did you mean -AskipFiles?
          -Aassay.root=pom.xml       | is not a folder
          -Aassay.colour             | options are assay.safety
          -Aassay.safety=eror        | did you mean error?
          -Aassay.safety             | one of warn, error, likely, off
          -Aassay.solver=cvc5        | one of z3, smtinterpol, princess
          -Aassay.timeout=0          | milliseconds
          -Aassay.timeout=5s         | milliseconds
          -Aassay.timeout=9999999999 | milliseconds
          -Aassay.stats=maybe        | one of false, true
          -Aassay.sarif              | needs a value
          -AskipDefs=(               | not a regular expression
          -AskipFiles=(              | not a regular expression
          -AonlyUses                 | needs a value
          -AwarnUnneededSuppressionsExceptions=( | not a regular expression
          -AAssayChecker_skipFile=A  | did you mean skipFiles?
          -AAssayChecker_infer=jaifs | does not apply to Assay
          -Astubs=no-such-file       | does not exist
          """)
  void aBadOptionIsOneClearError(String option, String text) {
    Result result = Assay.compile("class A {}", option);
    assertThat(result.succeeded()).isFalse();
    assertThat(result.messages()).hasSize(1);
    assertThat(result.output()).contains(text);
  }

  @Test
  void aSlipThatMayBeAnotherProcessorsOptionOnlyGetsAHint() {
    Result result = Assay.compile("class A {}", "-AskipDef=A", "-Asafety=off");
    assertThat(result.succeeded()).isTrue();
    assertThat(result.output()).contains("did you mean -AskipDefs?");
    assertThat(result.output()).contains("did you mean -Aassay.safety?");
  }
}
