package dev.assay.oracle;

import java.util.List;
import java.util.Set;

/** Scenarios in the Index Checker's idioms. Each part is right more often than not. */
final class IndexIdiomGenerator {
  private static final String IMPORTS =
      "import org.checkerframework.checker.index.qual.*;"
          + " import org.checkerframework.checker.index.qual.IndexFor;"
          + " import org.checkerframework.common.value.qual.*;\n";

  private final Dice dice;
  private String helper = "";

  private IndexIdiomGenerator(long seed) {
    dice = new Dice(seed);
  }

  static Scenario generate(long seed) {
    IndexIdiomGenerator generator = new IndexIdiomGenerator(seed);
    String main = generator.plot();
    String program = "public class P {\npublic static void main(String[] args) {\n" + main + "}}\n";
    boolean inTwoSteps = generator.dice.percent(40);
    return new Scenario(
        seed,
        Set.of(),
        0,
        Topic.TRUST,
        List.of(),
        inTwoSteps ? IMPORTS + generator.helper : "",
        IMPORTS + program + (inTwoSteps ? "" : generator.helper));
  }

  private String plot() {
    return switch (dice.below(8)) {
      case 0 -> polymorphicIndex();
      case 1 -> polymorphicLength();
      case 2 -> sequence();
      case 3 -> constructed();
      case 4 -> enumValues();
      case 5 -> textValues();
      case 6 -> stringIndex();
      default -> notFinal();
    };
  }

  private String mostly(String usual, String... others) {
    return dice.percent(70) ? usual : dice.of(others);
  }

  private String polymorphicIndex() {
    String poly = mostly("@PolyIndex", "@PolyLowerBound", "@PolyUpperBound", "@PolyValue");
    helper =
        "class H { %s int f(%s int a, %s int b) { return %s; } }"
            .formatted(
                poly,
                poly,
                mostly(poly, ""),
                mostly(dice.of("a", "b", "Math.max(a, b)"), "a + b", "a - 1", "b / 2", "0"));
    return "int[] cells = new int[3];\nint i = new H().f(%s, %s);"
            .formatted(dice.below(3), dice.below(5) - 1)
        + Draft.use(dice.of("cells[i] = 1;", "int r = 9 / i;"));
  }

  private String polymorphicLength() {
    String poly = dice.of("@PolySameLen", "@PolyLength", "@PolyValue");
    helper =
        "class H { int %1$s [] f(int %1$s [] a, int %2$s [] b) { return %3$s; } }"
            .formatted(
                poly,
                mostly(poly, ""),
                mostly(dice.of("a", "b", "a.clone()"), "new int[1]", "new int[b.length / 2]"));
    return "int[] cells = new H().f(new int[3], new int[%s]);".formatted(mostly("3", "1", "4"))
        + Draft.use("cells[" + dice.below(4) + "] = 1;");
  }

  private String sequence() {
    boolean isSlice = dice.percent(50);
    String tie =
        isSlice
            ? "@HasSubsequence(subsequence = \"this\", from = \"from\", to = \"to\") int[]"
            : dice.of("int @SameLen(\"this\") []", "int[]");
    String size = mostly(isSlice ? "to - from" : "cells.length", "to", "cells.length + 1", "to++");
    helper =
        """
        class H {
        private %s %s cells;
        private int from, to;
        H() { cells = new int[4]; from = %s; to = %s; }
        @LengthOf("this") public int size() { return %s; }
        void touch() { %s }
        int get(@IndexFor("this") int i) { return cells[%s]; }
        }
        class Sub extends H { %s }
        """
            .formatted(
                dice.of("final", ""),
                tie,
                isSlice ? dice.below(3) : 0,
                mostly("4", "3", "5"),
                size,
                mostly("", "to = 1;", "from++;"),
                isSlice ? "from + i" : "i",
                mostly("", "public int size() { return 9; }"));
    return "H h = new %s();\nint i = h.size() - %s;\nif (i < 0) return;\n%s"
            .formatted(dice.of("H", "Sub"), mostly("1", "0"), dice.of("", "h.touch();"))
        + Draft.use("h.get(i);");
  }

  private String constructed() {
    helper =
        """
        class H {
        private int[] cells = new int[3];
        private final @IndexFor("cells") int at;
        H(int[] given, @IndexFor("cells") int at) { %s this.at = at; }
        int get() { return cells[at]; }
        }
        """
            .formatted(
                dice.of("", "cells = given;", "cells = given.clone();", "cells = new int[2];")
                    + mostly("", "if (given.length > 1) cells = new int[1];"));
    return Draft.use("new H(new int[%s], %s).get();".formatted(1 + dice.below(4), dice.below(3)));
  }

  private String enumValues() {
    helper =
        """
        enum E { A, B, C }
        class H { int f(@%s({"A", "B"}) E e) { return 9 / (e == E.%s ? 0 : 1); } }
        """
            .formatted(dice.of("EnumVal", "StringVal"), mostly("C", "B"));
    return Draft.use("new H().f(E.%s);".formatted(dice.of("A", "B", "C")));
  }

  private String textValues() {
    boolean isArray = dice.percent(50);
    String values = "@StringVal({\"ab\", \"abc\"})";
    int at = dice.below(3);
    helper =
        isArray
            ? "class H { char f(char %s [] s) { return s[%s]; } }".formatted(values, at)
            : "class H { char f(%s CharSequence s) { return s.charAt(%s); } }"
                .formatted(values, at);
    String text =
        isArray
            ? mostly("new char[] {'a', 'b'}", "new char[] {'a'}", "new char[0]")
            : mostly("\"ab\"", "\"a\"", "new StringBuilder()");
    return Draft.use("new H().f(" + text + ");");
  }

  private String stringIndex() {
    helper =
        """
        class H {
        char pick(CharSequence s, @IndexFor("#1") int i) { return s.charAt(i); }
        char f(String s, @%s("#1") int i) { return pick(%s, i); }
        }
        """
            .formatted(mostly("IndexFor", "IndexOrHigh", "IndexOrLow"), mostly("s", "s.trim()"));
    return Draft.use("new H().f(\"a \", %s);".formatted(dice.below(4) - 1));
  }

  private String notFinal() {
    String access = dice.of("private", "");
    helper =
        """
        class H {
        %s int[] cells = new int[3];
        private @IndexFor("cells") int at = %s;
        void touch() { %s }
        int get(Runnable first) { int i = at; first.run(); return cells[i]; }
        }
        """
            .formatted(access, mostly("2", "3"), mostly("at = 1;", "cells = new int[1]; at = 0;"));
    String change =
        access.isEmpty() ? mostly("h.touch()", "h.cells = new int[1]") : dice.of("h.touch()", "{}");
    return "H h = new H();" + Draft.use("h.get(() -> " + change + ");");
  }
}
