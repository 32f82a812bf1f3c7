package callers;

import static callers.Expect.*;

import app.Prologue;

public class PrologueCalls {
  public static void run() {
    accepts(() -> new Prologue(1));
    refuses("new Prologue: n must satisfy _ > 0", () -> new Prologue(0));
  }
}
