package callers;

/** What callers that Assay never saw expect of a call. Each surprise is a line of output. */
public final class Expect {
  public interface Call {
    void run() throws Exception;
  }

  public static void accepts(Call call) {
    report("no exception", call);
  }

  public static void refuses(String message, Call call) {
    report("java.lang.IllegalArgumentException: " + message, call);
  }

  public static void fails(String exception, Call call) {
    report(exception, call);
  }

  private static void report(String expected, Call call) {
    String actual = "no exception";
    try {
      call.run();
    } catch (Exception | LinkageError e) {
      Throwable root = e;
      while (root.getCause() != null) root = root.getCause();
      actual = root.toString();
    }
    if (!actual.equals(expected)) {
      System.out.println(new Throwable().getStackTrace()[2] + ": " + actual + ", not " + expected);
    }
  }

  public static void main(String[] callers) throws Exception {
    for (String name : callers) Class.forName("callers." + name).getMethod("run").invoke(null);
    System.out.println("done");
  }
}
