package dev.assay.samples.elements;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.samples.Sample;
import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class UnionFindTest {
  @Test
  void theCheckedClassRuns() {
    UnionFind sets = new UnionFind(3);
    sets.union(0, 2);
    assertThat(sets.find(0)).isEqualTo(sets.find(2));
    assertThat(sets.find(1)).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          parent[i] = i;            | parent[i] = i + 1; | invariant
          parent[root] = otherRoot; | parent[root] = -1; | invariant
          """)
  void aWrongVersionFails(String right, String wrong, String key) throws IOException {
    Sample.of(UnionFind.class).assertCaught(right, wrong, key);
  }
}
