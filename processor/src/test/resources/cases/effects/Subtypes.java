import dev.assay.qual.*;
import java.util.*;
import java.util.function.*;

class Subtypes {
  static int counter;
  interface Logger { @Effects(Effect.IO) void log(); }
  interface Quiet { @Pure int value(); }

  static class Silent implements Logger { @Pure public void log() {} }
  static class Wider implements Logger { @Effects({Effect.IO, Effect.STATE}) public void log() {} } // error: effect "override allows STATE" "Logger.log"
  static class Inherits implements Logger { public void log() { System.out.println(); } }
  static class Exceeds extends Inherits { @Override public void log() { counter++; } } // error: effect "STATE" "overridden"
  interface Reporter { @Effects(Effect.STATE) void log(); }
  static class Neither implements Logger, Reporter { public void log() {} }
  static class OnlyOne implements Logger, Reporter { public void log() { System.out.println(); } } // error: effect "IO"
  static class OnlyOther implements Logger, Reporter { public void log() { counter++; } } // error: effect "STATE"
  static class Cached { int hash; @Override public int hashCode() { return hash++; } }

  static class Calm { public int value() { return 1; } }
  static class Busy { public int value() { return counter++; } }
  static class FromCalm extends Calm implements Quiet {}
  static class FromBusy extends Busy implements Quiet {} // error: effect "inherited Busy.value" "STATE"

  static int one() { return 1; }
  static int next() { return counter++; }
  static Quiet lambda() { return () -> 1; }
  static Quiet loudLambda() { return () -> counter++; } // error: effect "STATE"
  static Quiet reference() { return Subtypes::one; }
  static Quiet loudReference() { return Subtypes::next; } // error: effect "STATE" "calls next"
  static Quiet ownCell() { return () -> { Calm[] made = {null}; made[0] = new Calm(); return 1; }; }
  static Quiet capturedCell() { int[] cell = {0}; return () -> cell[0]++; } // error: effect "STATE"
  static Quiet anonymous() { return new Quiet() { int n; public int value() { return n++; } }; } // error: effect "STATE"

  interface Runner { void run(@Pure Runnable task); }
  interface Executor { void run(Runnable task); }
  static class Same implements Runner { public void run(@Pure Runnable task) {} }
  static class Stricter implements Executor { public void run(@Pure Runnable task) {} } // error: effect "task is @Pure"
  static void runPure(@Pure Runnable task) {}
  static Runner keeps() { return Subtypes::runPure; }
  static Executor loses() { return Subtypes::runPure; } // error: effect "task is @Pure"
  static Executor losesInLambda() { return (@Pure Runnable task) -> {}; } // error: effect "task is @Pure"
}
