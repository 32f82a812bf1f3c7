package dev.assay.samples.matrix;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class MatricesTest {
  @Test
  void translatesPoints() {
    double[][] points = {{0, 1}, {2, 3}, {1, 1}};
    assertThat(Matrices.translate(points, 10, 20)).isEqualTo(new double[][] {{10, 11}, {22, 23}});
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b[k][column]                      | b[column][k]                   | index
          k < b.length                      | k < a.length                   | index
          new double[a.length][b[0].length] | new double[a.length][b.length] | return
          double @Length("3") []            | double @Length("2") []         | implicit
          product[row][column] +=           | a[row][k] +=                   | effect
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(Matrices.class).assertCaught(right, wrong, key);
  }
}
