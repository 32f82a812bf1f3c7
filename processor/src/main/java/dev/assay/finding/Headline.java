package dev.assay.finding;

/**
 * The catalogue of heads for an obligation that fails. Each says what happens, and has two forms.
 *
 * @param possible for when some run may fail
 * @param certain for when every run that gets there fails
 */
public record Headline(String possible, String certain) {
  private static final int LONGEST_OPERAND = 28;

  public static final Headline ZERO_DIVISOR = state("this divisor", "zero");
  public static final Headline NEGATIVE_SIZE = state("this array size", "negative");
  public static final Headline REACHED = state("this point", "reached");
  public static final Headline FAILED_ASSERTION = failure("this assertion");
  public static final Headline FAILED_CHECK = failure("this check");
  public static final Headline UNMATCHED =
      new Headline(
          "this switch may get a value for which it has no case",
          "this switch gets a value for which it has no case");
  public static final Headline THROWN =
      new Headline(
          "this throw may be reached, but the method must return normally",
          "this throw is reached, but the method must return normally");

  /** For a contract that somebody wrote. */
  public static Headline breach(String culprit, String rule) {
    return new Headline(culprit + " may break " + rule, culprit + " breaks " + rule);
  }

  /** For a library's guard. */
  public static Headline refusal(String call) {
    return new Headline(call + " may throw", call + " throws");
  }

  public static Headline outside(String index, String array) {
    return state(
        index.length() <= LONGEST_OPERAND ? quote(index) : "this index",
        "outside " + array(array, "its array"));
  }

  /** For a constant index that is not negative. */
  public static Headline tooShort(String array, String index) {
    String subject = array(array, "this array");
    return index.equals("0")
        ? state(subject, "empty")
        : new Headline(
            subject + " may have no element " + index, subject + " has no element " + index);
  }

  private static String array(String source, String ifLong) {
    return source.length() <= LONGEST_OPERAND ? quote(source) : ifLong;
  }

  /** Source text inside a sentence. */
  public static String quote(String source) {
    return '`' + source + '`';
  }

  private static Headline state(String subject, String state) {
    return new Headline(subject + " may be " + state, subject + " is " + state);
  }

  private static Headline failure(String subject) {
    return new Headline(subject + " may fail", subject + " fails");
  }
}
