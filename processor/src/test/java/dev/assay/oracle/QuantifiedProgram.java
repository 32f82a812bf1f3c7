package dev.assay.oracle;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A method over two arrays, which may be one, that ends in a quantified claim. Something suggests
 * the claim, and other steps may spoil it. Only a run tells if it is true.
 */
record QuantifiedProgram(long seed, List<String> steps, String claim) {
  /** What a step does, and a claim that it makes true or nearly so. */
  private static final List<String> SUGGESTIONS =
      List.of(
          "for (int i = FROM; i < TO; i++) X[i] = VALUE; => forall(FROM, TO, k -> X[k] == VALUE)",
          "for (int i = TO - 1; i >= FROM; i--) X[i] = i; => forall(FROM, TO, k -> X[k] REL k)",
          "for (int i = FROM; i < TO; i++) X[i] = Y[i]; => forall(FROM, TO, k -> X[k] == Y[k])",
          "for (int i = FROM; i < TO; i++) X[i] = Y[TO - 1 - i];"
              + " => forall(FROM, TO, k -> X[k] == Y[TO - 1 - k])",
          "for (int i = FROM; i < TO; i++) if (!(X[i] REL VALUE)) return;"
              + " => forall(FROM, TO, k -> X[k] REL VALUE)",
          "for (int x : X) if (x REL VALUE) return; => !exists(FROM, TO, k -> X[k] REL VALUE)",
          "for (int x : X) if (x > v) v = x; => forall(FROM, TO, k -> X[k] <= v)",
          "v = X[0]; for (int i = FROM; i < TO; i++) if (X[i] REL v) v = X[i];"
              + " => exists(0, X.length, k -> X[k] == v)",
          "for (int i = FROM; i < TO; i++) if (X[i] < 0) X[i] = VALUE;"
              + " => forall(FROM, TO, k -> X[k] >= 0)",
          "for (int i = 1; i < TO; i++) if (X[i - 1] > X[i]) return;"
              + " => forall(1, TO, k -> X[k - 1] <= X[k])",
          "Arrays.fill(X, FROM, TO, VALUE); => forall(FROM, TO, k -> X[k] REL VALUE)",
          "Arrays.sort(X, FROM, TO); => forall(FROM, TO, k -> forall(k, TO, m -> X[k] <= X[m]))",
          "System.arraycopy(Y, 0, X, FROM, n); => forall(0, n, k -> X[k + FROM] == Y[k])",
          "X = Arrays.copyOf(Y, TO); => forall(FROM, TO, k -> exists(0, Y.length, m -> X[k] == Y[m]))",
          "X = Y.clone(); => forall(FROM, TO, k -> X[k] == Y[k])",
          "if (!Arrays.stream(X).allMatch(x -> x REL 1)) return; => forall(FROM, TO, k -> X[k] REL 1)",
          "if (Arrays.stream(X).noneMatch(x -> x REL 1)) return; => exists(FROM, TO, k -> X[k] REL 1)",
          "ASSUME forall(FROM, TO, k -> X[k] REL VALUE) => forall(FROM, TO, k -> X[k] REL VALUE)",
          "ASSUME exists(FROM, TO, k -> X[k] REL VALUE) => exists(FROM, TO, k -> X[k] REL VALUE)",
          "ASSUME forall(FROM, TO, k -> exists(0, Y.length, m -> X[k] REL Y[m]))"
              + " => exists(0, Y.length, m -> forall(FROM, TO, k -> X[k] REL Y[m]))");

  private static final List<String> DISTURBANCES =
      List.of(
          "X[n] = VALUE;",
          "X[0] = X[X.length - 1];",
          "if (v > 0) X[FROM] = VALUE;",
          "X = Y;",
          "n++;",
          "v--;",
          "Arrays.sort(X);",
          "Arrays.fill(X, FROM, n, VALUE);",
          "for (int i = FROM; i < n; i++) X[i]++;",
          "(new int[1])[0] = 7;");

  private static final Pattern HOLE = Pattern.compile("\\b(X|Y|FROM|TO|VALUE|REL)\\b");
  private static final String ASSUME = "ASSUME ";

  static QuantifiedProgram generate(long seed) {
    Dice dice = new Dice(seed);
    String[] pair = dice.of(SUGGESTIONS).split(" => ", -1);
    long choices = dice.below(1 << 30);
    List<String> steps = new ArrayList<>(List.of(fill(pair[0], choices, "")));
    while (dice.percent(40)) {
      steps.add(dice.below(steps.size() + 1), fill(dice.of(DISTURBANCES), dice.below(1 << 30), ""));
    }
    String varied = dice.of("", "", "", "X", "FROM", "TO", "VALUE", "REL");
    return new QuantifiedProgram(seed, steps, fill(pair[1], choices, varied));
  }

  /** The same choices fill each hole alike, except the one that is varied. */
  private static String fill(String template, long choices, String varied) {
    return HOLE.matcher(template)
        .replaceAll(
            hole -> {
              String name = hole.group();
              Dice dice = new Dice(choices + name.hashCode() + (name.equals(varied) ? 1 : 0));
              return switch (name) {
                case "X", "Y" -> dice.of("a", "b");
                case "FROM" -> dice.of("0", "0", "1");
                case "TO" -> dice.of("a.length", "b.length", "n");
                case "VALUE" -> dice.of("0", "1", "v");
                default -> dice.of("<", "<=", "==", "!=", ">=", ">");
              };
            });
  }

  String name() {
    return "Q" + seed;
  }

  /** The class to check. Its last statement is the claim. */
  String checked() {
    List<String> lines = new ArrayList<>(steps);
    lines.replaceAll(step -> step.replaceFirst(ASSUME + "(.*)", "Proof.assume(\"$1\");"));
    return """
        import dev.assay.qual.*; import java.util.*;
        class %s { static void run(int[] a, int[] b, int n, int v) {
        %s
        Proof.check("%s"); } }
        """
        .formatted(name(), String.join("\n", lines), claim);
  }

  /** The line of {@link #checked} that has the claim. */
  int claimLine() {
    return steps.size() + 3;
  }

  /**
   * The class to run, which throws an {@link AssertionError} if the claim is false. Its variables
   * are fields, so that lambdas can read them.
   */
  String runnable() {
    List<String> lines = new ArrayList<>(steps);
    lines.replaceAll(step -> step.replaceFirst(ASSUME + "(.*)", "if (!$1) return;"));
    return """
        import java.util.*; import java.util.function.*; import java.util.stream.*;
        public class %s {
          static int[] a, b;
          static int n, v;
          static boolean forall(int from, int to, IntPredicate p) {
            return IntStream.range(from, to).allMatch(p);
          }
          static boolean exists(int from, int to, IntPredicate p) {
            return IntStream.range(from, to).anyMatch(p);
          }
          public static void run(int[] first, int[] second, int count, int value) {
            a = first; b = second; n = count; v = value;
            %s
            if (!%s) throw new AssertionError();
          }
        }
        """
        .formatted(name(), String.join("\n", lines), claim);
  }
}
