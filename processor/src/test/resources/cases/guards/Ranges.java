import dev.assay.qual.*;
import java.io.*;
import java.net.*;
import java.nio.*;
import java.nio.channels.*;
import java.nio.file.Path;
import java.security.*;
import java.util.*;
import java.util.concurrent.atomic.*;
import java.util.zip.*;
import javax.crypto.*;
import javax.crypto.spec.*;

/** Offsets, lengths and indices. What one call returns fits the next call's guard. */
class Ranges {
  static void copy(RandomAccessFile in, DataOutputStream out) throws IOException { byte[] b = new byte[64]; for (int n; (n = in.read(b)) != -1; ) out.write(b, 0, n); }
  static void copyToEnd(RandomAccessFile in, DataOutput out) throws IOException { byte[] b = new byte[64]; out.write(b, 0, in.read(b)); } // warning: library
  static void text(Writer out, String s) throws IOException { out.write(s, 0, s.length()); out.append(s, 0, s.length() / 2); }
  static void pastText(Writer out, String s) throws IOException { out.write(s, 1, s.length()); } // warning: library
  static void pastAppend(Appendable out, String s) throws IOException { out.append(s, 0, 1); } // warning: library
  static void pushBack(PushbackInputStream in, byte[] b) throws IOException { int n = in.read(b); if (n > 0) in.unread(b, 0, n); }

  static void inflate(Inflater z, OutputStream out) throws Exception { byte[] b = new byte[64]; while (!z.finished()) out.write(b, 0, z.inflate(b)); }
  static void deflate(Deflater z, byte[] b) { z.setInput(b, 1, b.length); } // warning: library
  static byte drainedInput(Deflater z, ByteBuffer in) { z.setInput(in); if (!in.hasRemaining()) return 0; z.deflate(new byte[64]); return in.get(); } // warning: library
  static void digest(InputStream in, MessageDigest md, Mac mac) throws IOException { byte[] b = new byte[64]; for (int n; (n = in.read(b)) >= 0; ) { md.update(b, 0, n); mac.update(b, 0, n); } }
  static void digestEnd(InputStream in, MessageDigest md) throws IOException { byte[] b = new byte[64]; md.update(b, 0, in.read(b)); } // warning: library
  static byte[] decrypt(Cipher c, Key key, byte[] m) throws Exception { if (m.length < 12) return m; c.init(2, key, new GCMParameterSpec(128, m, 0, 12)); return c.doFinal(m, 12, m.length - 12); }
  static byte[] decryptShort(Cipher c, byte[] m) throws Exception { return c.doFinal(m, 12, m.length - 12); } // warning: library
  static void encrypt(Cipher c, byte[] m, byte[] b, OutputStream out) throws Exception { out.write(b, 0, c.update(m, 0, m.length, b)); }

  static String received(DatagramSocket s) throws IOException { DatagramPacket p = new DatagramPacket(new byte[64], 64); s.receive(p); return new String(p.getData(), p.getOffset(), p.getLength()); }
  static int packetData(DatagramSocket s, DatagramPacket p) throws IOException { byte[] b = p.getData(); if (b.length == 0 || b[0] == 0) return 0; s.receive(p); return 100 / b[0]; } // warning: division
  static Object longPacket() { return new DatagramPacket(new byte[64], 65); } // warning: library

  static int ints() { IntBuffer b = IntBuffer.allocate(2); b.put(1).put(2).flip(); return b.get() ^ b.get(); }
  static int intsUnflipped() { IntBuffer b = IntBuffer.allocate(2); b.put(1).put(2); return b.get(); } // warning: library
  static int viewed() { return ByteBuffer.allocate(8).asIntBuffer().get(1); }
  static int viewedPast() { return ByteBuffer.allocate(7).asIntBuffer().get(1); } // warning: library
  static void chars(CharBuffer in, StringBuilder out) { while (in.hasRemaining()) out.append(in.get()); }
  static char peek(CharBuffer in) { return in.hasRemaining() ? in.charAt(0) : ' '; }
  static void asText(CharBuffer in) { for (int i = 0; i < in.length(); i++) in.charAt(i); }
  static char peekAfter(CharBuffer in) { if (in.length() == 0) return ' '; in.get(); return in.charAt(0); } // warning: library
  static char peekAsText(CharBuffer in, CharSequence same) { if (same.length() == 0 || !in.hasRemaining()) return ' '; in.get(); return same.charAt(0); } // warning: library
  static int throughView(int[] a) { IntBuffer b = IntBuffer.wrap(a); if (a.length == 0 || a[0] == 0) return 0; b.put(0, 0); return 100 / a[0]; } // warning: division
  static int header(ReadableByteChannel in) throws IOException { ByteBuffer b = ByteBuffer.allocate(4); if (in.read(b) < 4) return 0; b.flip(); return b.getInt(); }
  static int shortHeader(ReadableByteChannel in) throws IOException { ByteBuffer b = ByteBuffer.allocate(4); if (in.read(b) < 0) return 0; b.flip(); return b.getInt(); } // warning: library
  static int mapped(FileChannel file) throws IOException { long size = file.size(); return size < 4 ? 0 : file.map(FileChannel.MapMode.READ_ONLY, 0, size).getInt(); }
  static void trailer(FileChannel file) throws IOException { file.position(file.size() - 4); } // warning: library

  static void tally(AtomicLongArray a) { for (int i = 0; i < a.length(); i++) a.addAndGet(i, a.get(i)); }
  static long tallyPast(AtomicLongArray a) { return a.get(a.length()); } // warning: library
  static int racing(AtomicIntegerArray a) { return a.length() > 0 && a.get(0) != 0 ? 100 / a.get(0) : 0; } // warning: division
  static void vector(Vector<String> v) { for (int i = 0; i < v.size(); i++) v.setElementAt(v.elementAt(i), i); }
  static String emptyVector() { return new Vector<String>().firstElement(); } // warning: library
  static void refinedVector(Vector<@Positive Integer> v) { v.addElement(0); } // error: argument
  static void bits(BitSet s, @NonNegative int from) { s.set(0, from); }
  static void bitsBackward(BitSet s, @NonNegative int to) { s.clear(1, to); } // warning: library
  static boolean prefix(byte[] a, byte[] b) { return a.length >= b.length && Arrays.equals(a, 0, b.length, b, 0, b.length); }
  static boolean longPrefix(byte[] a, byte[] b) { return Arrays.equals(a, 0, b.length, b, 0, b.length); } // warning: library
  static void names(Path p) { for (int i = 0; i < p.getNameCount(); i++) System.out.println(p.getName(i)); }
  static Path firstName(Path p) { return p.getName(0); } // warning: library
  static void reflected(Object a) { for (int i = 0, n = java.lang.reflect.Array.getLength(a); i < n; i++) java.lang.reflect.Array.get(a, i); }
  static int reflectedPast(int[] a) { return java.lang.reflect.Array.getInt(a, a.length); } // warning: library
  static void sortAll(int[] a) { Arrays.parallelSort(a, 0, a.length); }
  static void sortTail(int[] a) { Arrays.parallelSort(a, 1, a.length); } // warning: library
  static int pair(@Range(from = 0, to = 0x10FFFF) int c) { return Character.toChars(c, new char[2], 0); }
  static int halfPair(@Range(from = 0, to = 0x10FFFF) int c) { return Character.toChars(c, new char[1], 0); } // warning: library

  // A line that only states a guard still lets its method write and keep its arguments.
  static int reflectedWrite() { int[] a = {1}; java.lang.reflect.Array.setInt(a, 0, 0); return 100 / a[0]; } // warning: division
  static int keptBuffer(DatagramSocket s, DatagramPacket p) throws IOException { byte[] b = new byte[1]; p.setData(b, 0, 1); b[0] = 1; s.receive(p); return 100 / b[0]; } // warning: division
  static int wrappedBuffer(DatagramSocket s) throws IOException { byte[] b = new byte[1]; DatagramPacket p = new DatagramPacket(b, 1); b[0] = 1; s.receive(p); return 100 / b[0]; } // warning: division
  static int inflatedOver(Inflater z) throws Exception { byte[] b = {1}; z.inflate(b); return 100 / b[0]; } // warning: division
  static String resized() { Vector<String> v = new Vector<>(); v.add("a"); v.setSize(0); return v.get(0); } // warning: library
  static byte scattered(ScatteringByteChannel in) throws IOException { ByteBuffer b = ByteBuffer.allocate(1); in.read(new ByteBuffer[] {b}, 0, 1); return b.get(); } // warning: library
  static int readOver(ReadableByteChannel in) throws IOException { byte[] a = new byte[1]; ByteBuffer b = ByteBuffer.wrap(a); a[0] = 1; in.read(b); return 100 / a[0]; } // warning: division
  static int appendedTo(StringBuilder text, Appendable same) throws IOException { text.setLength(0); same.append("ab", 0, 1); return 100 / (1 - text.length()); } // warning: division

  /** An override may rely on the guard, and needs no annotation. */
  abstract static class Summing implements DataOutput {
    int hash;
    @Override public void write(byte[] b, int off, int len) { for (int i = 0; i < len; i++) hash ^= b[off + i]; }
  }

  abstract static class Relay implements ReadableByteChannel {
    ReadableByteChannel source;
    @Override public int read(ByteBuffer dst) throws IOException { return source.read(dst); }
  }

  abstract static class Sink implements WritableByteChannel {
    @Override public int write(ByteBuffer src) { int n = src.remaining(); src.position(src.limit()); return n; }
  }

  abstract static class Quoting implements Appendable {
    final StringBuilder out = new StringBuilder();
    @Override public Appendable append(CharSequence s, int start, int end) { out.append(s, start, end); return this; }
  }
}
