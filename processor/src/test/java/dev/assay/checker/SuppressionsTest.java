package dev.assay.checker;

import static com.google.common.truth.Truth.assertThat;

import dev.assay.finding.Key;
import dev.assay.testing.Assay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

final class SuppressionsTest {
  @Test
  void aSuppressionCoversItsDeclarationAndItsKey() {
    Assay.assertMarks(
        """
        class A {
          static final String DIVISION = "assay:" + "division";
          @SuppressWarnings("assay") int all(int x) { return 1 / x; }
          @SuppressWarnings({"unused", DIVISION}) int constant(int x) { return 1 / x; }
          @SuppressWarnings("assay:index") int otherKey(int x) { return 1 / x; } // warning: division
          @SuppressWarnings("assay:overflow") int[] byKey(int[] a) { return new int[a.length + 1]; }
          @SuppressWarnings("assay:size") int[] byBasis(int[] a) { return new int[a.length + 1]; }
          @SuppressWarnings(value = "assay") class In { int f(int x) { return 1 / x; } }
          int local(int x, int y) {
            @SuppressWarnings("assay:division") int q = 1 / x;
            return q / y; // warning: division
          }
        }
        """);
  }

  @Test
  void theOptionSuppressesEverywhere() {
    Assay.assertMarks(
        """
        class A {
          int f(int x) { return 1 / x; }
          int[] g(int n) { return new int[n]; } // warning: size
        }
        """,
        "-AsuppressWarnings=assay:dead,assay:division");
  }

  @Test
  void unneededSuppressionsOfAssayAreReportedOnRequest() {
    Assay.assertMarks(
        """
        @SuppressWarnings("assay") // warning: unneeded.suppression
        class A {
          @SuppressWarnings("assay:division") int needed(int x) { return 1 / x; }
          @SuppressWarnings("assay:division") int proved(int x) { return x > 0 ? 1 / x : 0; } // warning: unneeded.suppression
          @SuppressWarnings({"assay:size", "assay:index"}) int half(int[] a) { return a[0]; } // warning: unneeded.suppression "assay:size"
          @SuppressWarnings({"unchecked", "index"}) void forOthers() {}
        }
        """,
        "-AwarnUnneededSuppressions");
  }

  @ParameterizedTest
  @CsvSource({
    "all, DIVISION, true",
    "allcheckers, EFFECT, true",
    "allcheckers:purity.not.deterministic.call, EFFECT, true",
    "assay:all, INDEX, true",
    "assay:, INDEX, false",
    "assayer, INDEX, false",
    "index, INDEX, true",
    "index, LIBRARY, true",
    "index, DIVISION, false",
    "index, EFFECT, false",
    "index, PREDICATE, false",
    "upperbound:array.access.unsafe.high.constant, INDEX, false",
    "index:array.access.unsafe, INDEX, true",
    "upperbound:array.access.unsafe.high, SIZE, false",
    "lowerbound:array.length.negative, SIZE, true",
    "index:argument.type.incompatible, ARGUMENT, true",
    "index:argument, LIBRARY, true",
    "index:argument, RETURN, false",
    "value:cast.unsafe, CAST, true",
    "array.access.unsafe.low, INDEX, false",
    "nullness:argument, ARGUMENT, false",
    "cast, CAST, false",
    "unchecked, CAST, false",
    "'', INDEX, false"
  })
  void strings(String text, Key key, boolean covers) {
    assertThat(SuppressionStrings.covers(text, key)).isEqualTo(covers);
  }
}
