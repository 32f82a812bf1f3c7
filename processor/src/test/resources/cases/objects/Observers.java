import dev.assay.qual.*;
import java.util.*;

/** Contracts written in pure observers, which unfold where their bodies are sure to run. */
class Observers {
  static class Stack<T> {
    private final List<T> items = new ArrayList<>();
    @Pure int size() { return items.size(); }
    @Pure boolean isEmpty() { return size() == 0; }
    @Ensures("size() == old(size()) + 1") void push(T x) { items.add(x); }
    @Requires("!isEmpty()") @Ensures("size() == old(size()) - 1") T pop() { return items.remove(items.size() - 1); }
  }
  static String use(Stack<String> s) { s.push("a"); return s.pop(); }
  static final class FStack<T> {
    private final List<T> items = new ArrayList<>();
    @Ensures("size() == 0") FStack() { }
    @Pure int size() { return items.size(); }
    @Pure boolean isEmpty() { return size() == 0; }
    @Ensures("size() == old(size()) + 1") void push(T x) { items.add(x); }
    @Requires("!isEmpty()") @Ensures("size() == old(size()) - 1") T pop() { return items.remove(items.size() - 1); }
  }
  static String use(FStack<String> s) { s.push("a"); return s.pop(); }
  static String drain(FStack<String> s) { while (!s.isEmpty()) s.pop(); return ""; }
  static String bad() { FStack<String> s = new FStack<>(); s.push("a"); s.pop(); return s.pop(); } // error: precondition
  static class Counter { private int n; @Pure int get() { return n; } @Pure boolean isZero() { return n == 0; }
    @Requires("!isZero()") int inv() { return 1 / n; } }
  interface Seq { @Pure @NonNegative int size(); int at(@Refined("0 <= _ && _ < size()") int i); }
  static int sum(Seq s) { int t = 0; for (int i = 0; i < s.size(); i++) t += s.at(i); return t; }
  static class Arr implements Seq { final int[] a = new int[3]; public int size() { return a.length; } public int at(int i) { return a[i]; } }
  static final class FArr implements Seq { final int[] a = new int[3]; public int size() { return a.length; } public int at(int i) { return a[i]; } }
  static int[] sz(Seq s) { return new int[s.size()]; }
  static final class Longer implements Seq { final int[] a = new int[3]; public int size() { return a.length + 1; } public int at(int i) { return a[i]; } } // warning: index
  static class Base { int n; @Pure boolean isZero() { return n == 0; } @Requires("!isZero()") int inverse() { return 1 / n; } } // warning: division
  static class Derived extends Base { @Override boolean isZero() { return false; } }
}
