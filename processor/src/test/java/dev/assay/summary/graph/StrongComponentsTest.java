package dev.assay.summary.graph;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.logic.Traversal;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

final class StrongComponentsTest {
  @Test
  void itAgreesWithPlainSearchOnRandomGraphs() {
    Random random = new Random(1);
    for (int round = 0; round < 200; round++) {
      List<List<Integer>> edges =
          Stream.generate(() -> random.ints(random.nextInt(3), 0, 9).boxed().toList())
              .limit(9)
              .toList();
      StrongComponents<Integer> components = new StrongComponents<>(edges::get);
      for (int question = 0; question < 30; question++) {
        int from = random.nextInt(9);
        int to = random.nextInt(9);
        boolean there = Traversal.reachable(edges.get(from), edges::get).contains(to);
        boolean back = Traversal.reachable(edges.get(to), edges::get).contains(from);
        assertThat(components.reaches(from, to)).isEqualTo(there);
        assertThat(components.around(from).contains(to)).isEqualTo(from == to || (there && back));
      }
    }
  }

  @Test
  void aLongCycleNeedsNoStack() {
    StrongComponents<Integer> ring = new StrongComponents<>(node -> List.of((node + 1) % 100_000));
    assertThat(ring.around(0)).hasSize(100_000);
  }
}
