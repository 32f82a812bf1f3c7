package dev.assay.benchmark;

import java.util.List;

/**
 * Writes correct refined classes of any size. Each piece has its own constants, so none repeats.
 */
final class WorkloadGenerator {
  private static final List<String> METHODS =
      List.of(
          "static @Positive int m$N(@Range(from = 0, to = $K) int x) { return x + $K; }",
          "static int m$N(int x, int y) { return y > $K ? x / (y - $K) : 0; }",
          "static int m$N(int[] a, @NonNegative int i) { return i < a.length - $K ? a[i + $K] : 0; }",
          "static @Range(from = 0, to = $K) int m$N(int x) { return x < 0 ? 0 : x > $K ? $K : x; }",
          "static int m$N(int[] a) { int s = 0; for (int i = $K; i < a.length; i++) s += a[i - $K]; return s; }",
          "@Requires(\"lo <= hi\") static @Refined(\"_ >= $K\") long m$N(int lo, int hi) { return (long) hi - lo + $K; }",
          "static @Refined(\"0 <= _ && _ < $K\") int m$N(@NonNegative int x) { return x % $K; }",
          "@Ensures(\"result >= x && result >= $K\") static int m$N(int x) { return x > $K ? x : $K; }");

  private static final List<String> STATEMENTS =
      List.of(
          "if (a.length > $K) s += a[$K];",
          "if (x > $K) s += 100 / (x - $K);",
          "int v$N = x & $K;",
          "if (s < 0 || s > $K) s = $K;");

  private static final String HELPERS =
      """
      Generated next;
      Object[] slots = new Object[4];
      int used;
      private void put(Object value) {
        if (used >= slots.length) slots = new Object[8];
        if (used >= 0 && used < slots.length) slots[used++] = value;
      }
      private Object first() { return slots.length > 0 ? slots[0] : null; }
      private Generated link() {
        if (next == null) next = new Generated();
        return next;
      }
      """;

  private static final List<String> CALLS =
      List.of(
          "other.put(first());",
          "link().put(other.first());",
          "if (used > $K) other = other.link();");

  private WorkloadGenerator() {}

  /** A class of small methods. */
  static String methods(int count) {
    return classOf(repeat(METHODS, count));
  }

  /** A class of one long method. */
  static String statements(int count) {
    return classOf(
        "static @NonNegative int run(int[] a, int x) {\nint s = 0;\n"
            + repeat(STATEMENTS, count)
            + "return s < 0 ? 0 : s;\n}\n");
  }

  /** A method of many calls to helpers, which write fields of objects that may be the same. */
  static String calls(int count) {
    return classOf(HELPERS + "void run(Generated other) {\n" + repeat(CALLS, count) + "}\n");
  }

  private static String classOf(String members) {
    return "import dev.assay.qual.*;\n\nclass Generated {\n" + members + "}\n";
  }

  private static String repeat(List<String> shapes, int count) {
    StringBuilder text = new StringBuilder();
    for (int n = 0; n < count; n++) {
      String shape = shapes.get(n % shapes.size());
      text.append(shape.replace("$N", Integer.toString(n)).replace("$K", Integer.toString(n + 1)));
      text.append('\n');
    }
    return text.toString();
  }
}
