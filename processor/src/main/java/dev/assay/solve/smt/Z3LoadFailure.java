package dev.assay.solve.smt;

import com.google.common.base.Throwables;
import java.util.stream.Stream;

/** Says why Z3 did not load, and what would help. */
final class Z3LoadFailure {
  private Z3LoadFailure() {}

  /**
   * Goes by the text of the causes. They come from another class loader, and on a second attempt
   * the JVM has kept only the text of the first.
   */
  static String explain(Throwable failure) {
    String causes = Throwables.getCausalChain(failure).toString();
    Throwable root = Throwables.getRootCause(failure);
    String temporary = "the temporary folder " + System.getProperty("java.io.tmpdir");
    if (mentions(causes, "UnsupportedPlatformException")) {
      return "The jar has no Z3 for "
          + System.getProperty("os.name")
          + " on "
          + System.getProperty("os.arch")
          + ".";
    } else if (mentions(causes, "Failed to create temporary", "Failed to unpack")) {
      return "It cannot be unpacked into "
          + temporary
          + " ("
          + root
          + "); set java.io.tmpdir to a folder that can be written.";
    } else if (mentions(causes, "failed to map segment", "Operation not permitted")) {
      return "Code cannot run from "
          + temporary
          + "; set java.io.tmpdir to a folder that is not mounted noexec.";
    } else if (mentions(causes, "GLIBC", "CXXABI", "libstdc++", "ld-linux", "Error relocating")) {
      return "It needs glibc 2.34 and the libstdc++ of GCC 12, or later ones ("
          + root.getMessage()
          + ").";
    } else if (mentions(causes, "IllegalCallerException")) {
      return "The JVM forbids native code; pass it --enable-native-access=ALL-UNNAMED.";
    }
    return "The cause is " + root + ".";
  }

  private static boolean mentions(String text, String... signs) {
    return Stream.of(signs).anyMatch(text::contains);
  }
}
