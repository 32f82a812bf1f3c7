import dev.assay.qual.*;
import java.util.*;

class Rules {
  @Invariant("lo <= hi")
  static final class Span {
    private int lo, hi;
    private Runnable listener = () -> { };
    Span() { }
    Span(int a, int b) { lo = a; hi = b; } // error: invariant
    Span(int a) { this(); set(a, a); }
    @Requires("a <= b") void set(int a, int b) { lo = a; hi = b; }
    void setWrong(int a) { lo = a; } // error: invariant
    void notifiesEarly(int a) { lo = a; listener.run(); hi = lo; } // error: invariant
    void notifiesLate(int a) { lo = a; hi = a; listener.run(); }
    void computesBetween(int a) { lo = a; hi = Math.max(a, half(a)); }
    private static int half(int x) { return x / 2; }
    void isHashedBetween(Set<Span> all) { hi = lo - 1; all.add(this); hi = lo; } // error: invariant
    void throwsBetween(int a) { lo = a; if (a > 9) throw new IllegalStateException(); hi = a; } // error: invariant
    void mayThrowBetween(int a) { lo = a; hi = Math.addExact(a, 1); } // error: invariant
    void restoresInFinally(int a) { try { lo = a; if (a > 9) throw new IllegalStateException(); } finally { hi = lo; } }
    void returnsEarly(int a) { lo = a; if (a > 9) return; hi = a; } // error: invariant
    @NonNegative long width() { return (long) hi - lo; }
    void readsWhileBroken(int a) { lo = a; width(); hi = a; } // error: invariant
    void copyTo(Span other) { int a = lo, b = hi; other.lo = a; other.hi = b; }
    void breaksOther(Span other) { other.lo = lo; } // error: invariant
    void aliasSeesBreak(Span other) { lo = 1; hi = 0; Proof.check(other.lo <= other.hi); hi = 1; } // error: check
    static void all(Span[] spans) { for (Span s : spans) { s.lo = 0; s.hi = 1; } }
    static void allWrong(Span[] spans) { for (Span s : spans) { s.lo = 1; } } // error: invariant
    void narrows() { while (lo < hi) { lo++; } }
    void narrowsTooFar() { while (lo < hi) { lo++; hi--; } } // error: invariant
    Runnable later() { return () -> { lo = 1; }; } // error: invariant
  }
  static @NonNegative long outside(Span s) { return (long) s.hi - s.lo; }

  static class Account {
    private @NonNegative long balance;
    @Pure long balance() { return balance; }
    @Requires("amount <= balance()") @Ensures("balance() == old(balance()) - amount")
    void withdraw(@Positive long amount) { balance -= amount; }
    void overdraw(@Positive long amount) { balance -= amount; } // error: assignment
    @Ensures("balance() == old(balance()) + amount") void deposit(@Positive long amount) { balance = Math.addExact(balance, amount); }
    @Ensures("balance() == old(balance())") void lies() { balance = 0; } // error: postcondition
  }
  static void spends(Account a) { a.deposit(10); a.withdraw(4); a.withdraw(6); }
  static void overspends(Account a) { a.deposit(10); a.withdraw(4); a.withdraw(7); } // error: precondition
  static void maySpendSame(Account a, Account b) { if (a.balance() >= 5 && b.balance() >= 5) { a.withdraw(5); b.withdraw(5); } } // error: precondition

  static class Defaults {
    @NonNegative int fine;
    @Positive int set = 1;
    final @Positive int late;
    Defaults() { System.out.println("x"); late = twice(); }
    private @Positive int twice() { return set; }
  }
  static class ReadsEarly { final @Positive int n; ReadsEarly() { show(); n = 1; } int show() { return 1 / n; } } // error: assignment|invariant
  static class Leaks { static Object all; @Positive int n; Leaks(List<Object> out) { out.add(this); n = 1; } } // error: assignment|invariant
  static class ReadsDefault { @Positive int n; ReadsDefault() { int early = n; n = 1; } } // error: assignment|invariant
  static class OneBranch { @Positive int n; OneBranch(boolean b) { if (b) n = 1; } } // error: assignment|invariant
  static class Statics { static @Positive int n; } // error: assignment|invariant
  static class StaticsSet { static final Object LOCK = new Object(); static @Positive int n = compute(); static @Positive int compute() { return 4; } static { System.getProperty("x"); } }
  static class StaticsEarly { static int m = share(); static @Positive int n = 2; static int share() { return 4 / n; } } // error: assignment|invariant
  static class ViaInner { @Positive int n; ViaInner() { new Part(); n = 1; } class Part { int z = 1 / n; } } // error: assignment|invariant
  static class QuietInner { Part part = new Part(); @Positive int n = 1; class Part { int z; } }
  static class Pointer { final int[] a; final @IndexFor("a") int at; Pointer(int @NonEmpty [] a) { this.a = a; at = 0; } }
  static class Dangling { final int[] a; final @IndexFor("a") int at; Dangling(int @NonEmpty [] a) { this.a = a; at = 1; } } // error: invariant
  static class SetByHelper { @Positive int n; SetByHelper() { init(); } private void init() { n = 1; } }
  static final class Purse {
    private @NonNegative long coins;
    static Purse last;
    @Pure long coins() { return coins; }
    @Ensures("coins() == old(coins()) + n") void put(@Positive long n) { coins = Math.addExact(coins, n); }
    @Requires("n <= coins()") @Ensures("coins() == old(coins()) - n") void take(@Positive long n) { coins -= n; }
    @Ensures("coins() == 0") void emptyBoth(Purse other) { coins = 0; other.coins = 0; }
    @Ensures("coins() == 5") void register() { coins = 5; last = this; }
    @Requires("n <= coins() && to != this") @Ensures("coins() + to.coins() == old(coins() + to.coins())")
    void move(Purse to, @Positive long n) { take(n); to.put(n); }
    @Requires("n <= coins()") @Ensures("coins() == old(coins()) - n")
    void moveMaybeToSelf(Purse to, @Positive long n) { take(n); to.put(n); } // error: postcondition
  }
  static void twoPurses(Runnable r) { Purse a = new Purse(), b = new Purse(); a.put(1); b.put(2); r.run(); a.take(1); }
  static void emptiedByOther() { Purse a = new Purse(), b = new Purse(); a.put(1); b.emptyBoth(a); a.take(1); } // error: precondition
  static void registered(Runnable r) { Purse a = new Purse(); a.register(); r.run(); a.take(1); } // error: precondition
  static final @Positive int FINE = 1;
  static final @Positive int CONSTANT = 0; // error: assignment
  static class Constants { final @NonEmpty String name = ""; } // error: assignment
  static class ConstantAgainstField { final int n = "ab".length(); final @Refined("_ < n") int limit = 2; } // error: invariant
  static class ViaInstance { static int z = new ViaInstance().share(); static @Positive int k = 1; int share() { return 1 / k; } } // error: assignment
  static class ViaLambda { static java.util.function.IntSupplier s = () -> 1 / ViaLambda.k; static @Positive int k = 1; } // error: assignment
  static class CallsDown { CallsDown() { hook(); } void hook() { } }
  static class SeesDefault extends CallsDown { @Positive int n = 1; @Override void hook() { int x = 1 / n; } } // error: assignment|invariant
  static class InfersNothing extends CallsDown { private final int n; InfersNothing() { n = 1; } @Override void hook() { int x = 1 / n; } } // warning: division
  static class Unaffected extends CallsDown { @Positive int n = 1; @Override void hook() { } }
  @Invariant("lo <= hi")
  static final class Leans {
    private int lo, hi;
    @Pure @NonNegative long width() { return (long) hi - lo; }
    @Ensures("width() == width()") void breaks(int a) { lo = a; } // error: invariant
    @Ensures("width() == 0") void collapses() { lo = hi; }
  }
  static class Hashed { int x; @Override public int hashCode() { return x; } }
  static void rehashed(Hashed h, Object o) { int before = o.hashCode(); h.x++; Proof.check(before == o.hashCode()); } // error: check
  static class Child extends Defaults { @NonNegative int count; @Positive int size = 2; }
  static class LambdaInField { final java.util.function.IntSupplier f = () -> 1 / ((LambdaInField) this).n; final @Positive int n; LambdaInField() { n = 2; } }

  static final class Basket {
    private final @NonEmpty List<String> items = new ArrayList<>();
    Basket(String first) { items.add(first); }
    String first() { return items.get(0); }
    void add(String s) { items.add(s); }
    void empty() { items.clear(); } // error: invariant
    void other(List<String> ys) { ys.clear(); items.get(0); }
  }
  static final class Grid {
    private final @NonNegative int rows, columns;
    private final double @Length("rows") [] @Length("columns") [] cells;
    Grid(@NonNegative int r, @NonNegative int c) { cells = new double[r][c]; rows = r; columns = c; }
    Grid(@NonNegative int r) { cells = new double[r][0]; rows = r; columns = 1; } // error: assignment
    double sum() { double s = 0; for (int i = 0; i < rows; i++) for (int j = 0; j < columns; j++) s += cells[i][j]; return s; }
  }

  @Ghost("boolean open")
  static final class File {
    @Ensures("open") File() { }
    @Requires("open") int read() { return 0; }
    @Ensures("!open") void close() { }
    int position;
    void rewind() { position = 0; }
  }
  static void shut(File f) { f.close(); }
  static int fieldsStillChange(boolean b) { File a = new File(); a.position = 1; a.rewind(); return 1 / a.position; } // warning: division
  static int twoFiles() { File a = new File(), b = new File(); a.close(); return b.read(); }
  static int mayBeOne(@Refined("_.open") File a, @Refined("_.open") File b) { a.close(); return b.read(); } // error: precondition
  static int byHelper() { File a = new File(); shut(a); return a.read(); } // error: precondition
  static int unreachable(Runnable r) { File a = new File(); a.read(); r.run(); return a.read(); }
  static int reachable(@Refined("_.open") File a, Runnable r) { r.run(); return a.read(); } // error: precondition
  static void inLoop(int n) { File a = new File(); for (int i = 0; i < n; i++) { a.read(); a.close(); } } // error: precondition
  static void readsInLoop(int n) { File a = new File(); for (int i = 0; i < n; i++) { a.read(); } a.close(); }
  static void iterates(List<String> xs) { for (Iterator<String> it = xs.iterator(); it.hasNext(); ) { if (it.next().isEmpty()) it.remove(); } }
  static void skips(Iterator<String> it) { while (it.hasNext()) { it.next(); it.next(); } } // warning: library
  static void zips(Iterator<String> a, Iterator<String> b) { while (a.hasNext() && b.hasNext()) { a.next(); b.next(); } } // warning: library
  static void zipsLists(List<String> xs, List<String> ys) { Iterator<String> a = xs.iterator(), b = ys.iterator(); while (a.hasNext() && b.hasNext()) { a.next(); b.next(); } }
  static String group(java.util.regex.Pattern p, String s) { var m = p.matcher(s); return m.find() ? m.group() : ""; }
  static String groupEarly(java.util.regex.Pattern p, String s) { return p.matcher(s).group(); } // warning: library
}
