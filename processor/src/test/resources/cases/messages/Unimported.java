import dev.assay.qual.*;

/** A class that the file does not import is qualified. */
class Unimported {
  static void copy(Object from) {
    System.arraycopy(from, 0, new int[2], 0, 2); // warning: library "java.lang.reflect.Array.getLength(from) >= 2"
  }

  static java.math.@Refined("_ > 7") BigInteger big(java.math.BigInteger n) {
    return n; // error: return "n.compareTo(java.math.BigInteger.valueOf(7)) > 0"
  }
}
