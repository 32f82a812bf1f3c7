import dev.assay.qual.*;
import java.util.*;

class Functions {
  interface Fn { @Total int at(int x); }

  static Fn twice(Fn f) { return x -> f.at(f.at(x)); }

  static Fn same(Fn f) { return f::at; }

  interface Ping { @Total int ping(Pong other); }

  interface Pong { @Total int pong(Ping other); }

  static Ping relay(Pong target) { return other -> target.pong(null); }

  static Pong echo(Ping target) { return other -> target.ping(null); }

  interface Self { @Total int run(Self self); }

  static final Self OMEGA = self -> self.run(self); // error: termination

  interface Unbound { @Total int run(Back back); }

  interface Back { @Total int back(); }

  static final Unbound CALL = Back::back; // error: termination
  static final Back RETURN = () -> CALL.run(Functions.RETURN);

  interface Nested { @Total void run(Nested self); }

  static final Nested INSIDE = self -> Optional.of(1).ifPresent(x -> self.run(self)); // error: termination

  interface Fuel { @Total int burn(int n); }

  static Fuel refuel(Fuel f) { return n -> f.burn(9); }

  static final class Engine implements Fuel {
    Fuel next = refuel(this);
    public int burn(int n) { return n <= 0 ? 0 : next.burn(n - 1); } // error: termination
  }

  interface Task { @Total int run(); }

  static Task last;

  static Task anonymous() {
    return new Task() {
      public int run() { return last.run(); } // error: termination
    };
  }

  interface Sized {
    @Total int size();
    @Total default boolean isEmpty() { return size() == 0; } // error: termination
  }

  static final Sized[] ALL = {() -> 1};

  static final class Lazy implements Sized {
    public int size() { return isEmpty() ? 0 : 1; } // error: termination
  }
}
