import java.lang.reflect.Method;
import java.net.Inet6Address;
import java.net.InetAddress;
import java.nio.ByteBuffer;

class FixedState {
  static int capacity(ByteBuffer b, Runnable r) { if (b.capacity() == 0) return 0; r.run(); return 1 / b.capacity(); }
  static int limit(ByteBuffer b, Runnable r) { if (b.limit() == 0) return 0; r.run(); return 1 / b.limit(); } // warning: division
  static Object variadic(Method m) { return m.isVarArgs() ? m.getParameterTypes()[m.getParameterCount() - 1] : null; }
  static Object anyMethod(Method m) { return m.getParameterTypes()[m.getParameterCount() - 1]; } // warning: index
  static byte six(Inet6Address a) { return a.getAddress()[15]; }
  static byte anyAddress(InetAddress a) { return a.getAddress()[15]; } // warning: index

  int[] cells;
  class Row {
    class Cell {
      int first() { return cells[0]; } // warning: index "counterexample: cells.length = 0"
    }
  }
}
