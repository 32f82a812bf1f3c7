import dev.assay.qual.*;
import java.io.RandomAccessFile;
import java.math.*;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.util.*;
import javax.net.ssl.SSLEngine;

/** The overloads that take a part of an array, a text or a buffer. */
class Slices {
  static void sorted(String[] a, Comparator<String> c) throws Exception { Arrays.parallelSort(a, 0, a.length, c); }
  static void sortedBeyond(String[] a, Comparator<String> c) throws Exception { Arrays.parallelSort(a, 0, 1, c); } // warning: library

  static void compared(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.compare(a, 0, a.length, b, 0, b.length, c); }
  static void comparedBeyond(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.compare(a, 0, a.length, b, 0, a.length, c); } // warning: library

  static void equal(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.equals(a, 0, a.length, b, 0, b.length, c); }
  static void equalBeyond(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.equals(a, 0, a.length, b, 0, a.length, c); } // warning: library

  static void mismatched(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.mismatch(a, 0, a.length, b, 0, b.length, c); }
  static void mismatchedBeyond(String[] a, String[] b, Comparator<String> c) throws Exception { Arrays.mismatch(a, 0, a.length, b, 0, a.length, c); } // warning: library

  static void unsigned(byte[] a, byte[] b) throws Exception { Arrays.compareUnsigned(a, 0, a.length, b, 0, b.length); }
  static void unsignedBeyond(byte[] a, byte[] b) throws Exception { Arrays.compareUnsigned(a, 0, a.length, b, 0, a.length); } // warning: library

  static void summed(int[] a) throws Exception { Arrays.parallelPrefix(a, 0, a.length, Math::max); }
  static void summedBeyond(int[] a) throws Exception { Arrays.parallelPrefix(a, 1, a.length, Math::max); } // warning: library

  static void split(int[] a) throws Exception { Spliterators.spliterator(a, 0, a.length, 0); }
  static void splitBeyond(int[] a) throws Exception { Spliterators.spliterator(a, 0, 1, 0); } // warning: library

  static void wrapped(SSLEngine e, ByteBuffer[] a, ByteBuffer b) throws Exception { e.wrap(a, 0, a.length, b); }
  static void wrappedBeyond(SSLEngine e, ByteBuffer[] a, ByteBuffer b) throws Exception { e.wrap(a, 1, a.length, b); } // warning: library

  static void unwrapped(SSLEngine e, ByteBuffer[] a, ByteBuffer b) throws Exception { e.unwrap(b, a, 0, a.length); }
  static void unwrappedBeyond(SSLEngine e, ByteBuffer[] a, ByteBuffer b) throws Exception { e.unwrap(b, a, 1, a.length); } // warning: library

  static void stepped(@NonEmpty String s) throws Exception { s.substring(s.offsetByCodePoints(0, 1)); }
  static void steppedBeyond(@NonEmpty String s) throws Exception { s.substring(s.offsetByCodePoints(0, 2)); } // warning: library

  static void decoded(byte[] b) throws Exception { new String(b, 0, b.length, "UTF-8"); }
  static void decodedBeyond(byte[] b) throws Exception { new String(b, 1, b.length, "UTF-8"); } // warning: library

  static void inserted(StringBuilder s, char[] c) throws Exception { s.insert(0, c, 0, c.length); }
  static void insertedBeyond(StringBuilder s, char[] c) throws Exception { s.insert(0, c, 1, c.length); } // warning: library

  static void integer(byte[] b) throws Exception { new BigInteger(b, 0, b.length); }
  static void integerBeyond(byte[] b) throws Exception { new BigInteger(b, 1, b.length); } // warning: library

  static void magnitude(byte[] b) throws Exception { new BigInteger(1, b, 0, b.length); }
  static void magnitudeBeyond(byte[] b) throws Exception { new BigInteger(1, b, 1, b.length); } // warning: library

  static void decimal(char[] c) throws Exception { new BigDecimal(c, 0, c.length); }
  static void decimalBeyond(char[] c) throws Exception { new BigDecimal(c, 1, c.length); } // warning: library

  static void copied(ByteBuffer b) throws Exception { ByteBuffer.allocate(b.limit()).put(0, b, 0, b.limit()); }
  static void copiedBeyond(ByteBuffer b) throws Exception { ByteBuffer.allocate(b.limit()).put(1, b, 0, b.limit()); } // warning: library

  static void digested(MessageDigest d, byte[] b) throws Exception { d.digest(b, 0, b.length); }
  static void digestedBeyond(MessageDigest d, byte[] b) throws Exception { d.digest(b, 1, b.length); } // warning: library

  static void sought(RandomAccessFile f) throws Exception { f.seek(f.length() - 0); }
  static void soughtBeyond(RandomAccessFile f) throws Exception { f.seek(f.length() - 1); } // warning: library
}
