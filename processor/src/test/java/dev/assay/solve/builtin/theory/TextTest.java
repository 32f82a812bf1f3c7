package dev.assay.solve.builtin.theory;

import static com.google.common.truth.Truth.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

final class TextTest {
  private static String word(Random random, int longest) {
    return random
        .ints(random.nextInt(longest + 1), 'a', 'c')
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  @Test
  void behavesAsAString() {
    Random random = new Random(1);
    for (int round = 0; round < 5000; round++) {
      String a = word(random, 8);
      String b = word(random, 4);
      Text text = Text.of(a);
      assertThat(text.startsWith(Text.of(b))).isEqualTo(a.startsWith(b));
      assertThat(text.endsWith(Text.of(b))).isEqualTo(a.endsWith(b));
      assertThat(text.contains(Text.of(b))).isEqualTo(a.contains(b));
      assertThat(text.concat(Text.of(b))).isEqualTo(Text.of(a + b));
      assertThat(text.spelled()).hasValue(a);
    }
  }

  @Test
  void holdsTheLongestString() {
    Text longest = Text.repeat('a', Integer.MAX_VALUE).overwrite(7, Text.of("xy"));
    assertThat(longest.length()).isEqualTo(Integer.MAX_VALUE);
    assertThat(longest.charAt(8)).isEqualTo('y');
    assertThat(longest.contains(Text.of("axya"))).isTrue();
    assertThat(longest.spelled()).isEmpty();
  }
}
