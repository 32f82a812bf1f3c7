import dev.assay.qual.*;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Locale;
import java.util.zip.Checksum;

class Chains {
  // A length goes from a field, which may be null, through private calls and a loop.
  private final byte[] block = new byte[8];
  private final byte[] tooShort = new byte[7];
  int sum() { return words(block) + shortWords(tooShort); }
  private static int words(byte[] b) { int s = 0; for (int i = 0; i < 8; i += 4) s ^= word(b, i); return s; }
  private static int word(byte[] b, int at) { return b[at] ^ b[at + 3]; }
  private static int shortWords(byte[] b) { int s = 0; for (int i = 0; i < 8; i += 4) s ^= shortWord(b, i); return s; }
  private static int shortWord(byte[] b, int at) { return b[at + 3]; } // warning: index

  static int halving(int[] a) { int s = 0; for (int n = a.length; n > 0; n >>= 1) s ^= a[0]; return s; }
  static int halvingOnce(int[] a) { int s = 0, n = a.length; do { s ^= a[0]; n >>= 1; } while (n > 0); return s; } // warning: index

  // The precondition comes from the counter that the loop tests.
  private static int pairs(byte[] b, int n) { int s = 0; for (int i = 0, at = 0; i < n; i++, at += 2) s ^= b[at + 1]; return s; }
  static int twoSizes(boolean wide, int n) { return n < 0 || n > 3 ? 0 : pairs(new byte[wide ? 8 : 6], n); }
  private static int morePairs(byte[] b, int n) { int s = 0; for (int i = 0, at = 0; i < n; i++, at += 2) s ^= b[at + 1]; return s; } // warning: index
  static int tooMany(boolean wide, int n) { return n < 0 || n > 4 ? 0 : morePairs(new byte[wide ? 8 : 6], n); }

  static void chunks(int n) { int[] words = new int[4]; int at = 0; for (int left = Math.min(n, 16); left > 0; left -= Math.min(4, left)) words[at++] = 1; }
  static void oneMoreChunk(int n) { int[] words = new int[4]; int at = 0; for (int left = Math.min(n, 17); left > 0; left -= Math.min(4, left)) words[at++] = 1; } // warning: index

  static char upper(String s) { return s.length() < 2 ? ' ' : s.toUpperCase(Locale.ROOT).charAt(1); }
  static char anyUpper(String s, Locale l) { return s.length() < 2 ? ' ' : s.toUpperCase(l).charAt(1); } // warning: library

  private static byte last(String algorithm, int size) throws NoSuchAlgorithmException { return MessageDigest.getInstance(algorithm).digest()[size - 1]; }
  static int digests() throws NoSuchAlgorithmException { return last("MD5", 16) + last("SHA-256", 32); }
  private static byte swapped(String algorithm, int size) throws NoSuchAlgorithmException { return MessageDigest.getInstance(algorithm).digest()[size - 1]; } // warning: index
  static int swappedDigests() throws NoSuchAlgorithmException { return swapped("MD5", 32) + swapped("SHA-256", 16); }
  static byte fixed(Runnable r) throws NoSuchAlgorithmException { MessageDigest d = MessageDigest.getInstance("SHA-1"); r.run(); return d.digest()[19]; }
  static byte anyDigest(MessageDigest d) { return d.digest()[0]; } // warning: index

  abstract static class Sum implements Checksum {
    int sum;
    @Override public void update(byte[] b, int off, int len) { for (int i = 0; i < len; i++) sum ^= b[off + i]; }
  }
  abstract static class OneTooMany implements Checksum {
    int sum;
    @Override public void update(byte[] b, int off, int len) { sum ^= b[off + len]; } // warning: index
  }
  interface Unguarded { void update(byte[] b, int off, int len); }
  abstract static class Both implements Checksum, Unguarded {
    int sum;
    @Override public void update(byte[] b, int off, int len) { for (int i = 0; i < len; i++) sum ^= b[off + i]; } // warning: index
  }
  static void guarded(Sum s, byte[] b) { s.update(b, 0, b.length); }
  static void unguarded(Sum s, byte[] b) { s.update(b, 1, b.length); } // warning: library

  // A hash is meant to wrap, so it says nothing of its input.
  static long hashed(byte[] b, int n) { long h = n * 0xc6a4a7935bd1e995L; return b.length > 2 && n >= 0 ? h ^ b[n] : h; } // warning: index
  static @NonNegative int scaled(@NonNegative int n) { return n * 1_000_000_000; } // error: overflow
}
