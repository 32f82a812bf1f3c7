package dev.assay.samples.interpreter;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import dev.assay.samples.interpreter.Interpreter.Binary;
import dev.assay.samples.interpreter.Interpreter.Expression;
import dev.assay.samples.interpreter.Interpreter.Failure;
import dev.assay.samples.interpreter.Interpreter.If;
import dev.assay.samples.interpreter.Interpreter.Let;
import dev.assay.samples.interpreter.Interpreter.Literal;
import dev.assay.samples.interpreter.Interpreter.Operator;
import dev.assay.samples.interpreter.Interpreter.Value;
import dev.assay.samples.interpreter.Interpreter.Variable;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class InterpreterTest {
  private static final Expression X = new Variable("x");
  private static final Expression SHARE = new Binary(Operator.DIVIDE, new Literal(12), X);

  @Test
  void evaluatesOnlyTheChosenBranch() {
    Expression guarded = new If(X, SHARE, new Literal(-1));
    assertThat(Interpreter.evaluate(new Let("x", new Literal(4), guarded))).isEqualTo(new Value(3));
    assertThat(Interpreter.evaluate(new Let("x", new Literal(0), guarded)))
        .isEqualTo(new Value(-1));
  }

  @Test
  void failuresAreResults() {
    assertThat(Interpreter.evaluate(SHARE)).isEqualTo(new Failure("x is not defined"));
    assertThat(Interpreter.evaluate(new Let("x", new Literal(0), SHARE)))
        .isEqualTo(new Failure("division by zero"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b == 0 ?                      | a == 0 ?                                           | division
          lookUp(name, binding.outer()) | lookUp(name, binding)                              | termination
          evaluate(let.body(),          | evaluate(let,                                      | termination
          public enum Operator          | record Read() implements Expression {} enum Operator | unreachable
          return new Failure(name       | throw new IllegalStateException(name               | total
          int a = first.number();       | int a = first.number(); System.out.println(a);     | effect
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(Interpreter.class).assertCaught(right, wrong, key);
  }
}
