import dev.assay.qual.*;
import java.io.IOException;

@SuppressWarnings({"assay:index", "assay:division", "assay:assert"})
class Exceptions {
  static void refuse() { throw new IllegalStateException(); }
  static void fail() throws IOException { throw new IOException(); }
  @Effects(Effect.EXCEPTION) static void declared() { throw new IllegalArgumentException(); }
  @Effects(Effect.EXCEPTION) static void reserved() {}
  interface Source { @Effects(Effect.EXCEPTION) int read() throws IOException; }

  @Pure static void caught() { try { refuse(); } catch (IllegalStateException e) { return; } }
  @Pure static void caughtByParent() { try { refuse(); fail(); } catch (Exception e) { return; } }
  @Pure static void caughtByUnion() { try { refuse(); fail(); } catch (IOException | IllegalStateException e) { return; } }
  @Pure static void caughtByOther() { try { refuse(); } catch (ArithmeticException e) { return; } } // error: effect "EXCEPTION" "throws IllegalStateException"
  @Pure static void rethrown() { try { refuse(); } catch (IllegalStateException e) { throw e; } } // error: effect "EXCEPTION"
  @Pure static void onlyFinally() { try { refuse(); } finally { int x = 0; } } // error: effect "EXCEPTION"
  @Pure static void inFinally() { try { int x = 0; } catch (RuntimeException e) { return; } finally { refuse(); } } // error: effect "EXCEPTION"

  @Pure static void declaredAndCaught() { try { declared(); } catch (IllegalArgumentException e) { return; } }
  @Pure static void declaredAndMissed() { try { declared(); } catch (IllegalStateException e) { return; } } // error: effect "EXCEPTION"
  @Pure static void boundStandsForBody() { reserved(); } // error: effect "EXCEPTION"
  @Pure static int allCaught(Source s) { try { return s.read(); } catch (IOException | RuntimeException e) { return 0; } }
  @Pure static int uncheckedMissed(Source s) { try { return s.read(); } catch (IOException e) { return 0; } } // error: effect "EXCEPTION"

  @Pure static int parseOrZero(String s) { try { return Integer.parseInt(s); } catch (NumberFormatException e) { return 0; } }
  @Pure static int parse(String s) { return Integer.parseInt(s); } // error: effect "EXCEPTION" "NumberFormatException"
  @Pure static int addOrZero(int a, int b) { try { return Math.addExact(a, b); } catch (ArithmeticException e) { return 0; } }
  enum Color { RED }
  @Pure static Color[] colors() { return Color.values(); }
  @Pure static Color color(String s) { return Color.valueOf(s); } // error: effect "EXCEPTION"

  @Pure static int checkedFaults(int[] a, int i) { assert i > 0; return a[i] / i; }
  @Pure static int claims(@Positive int x) { Proof.check(x > 0); if (x > 0) return x; throw Proof.unreachable(); }
  @Pure static RuntimeException madeNotThrown() { return new IllegalStateException("x"); }
}
