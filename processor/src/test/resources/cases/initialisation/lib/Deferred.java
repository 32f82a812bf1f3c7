/** Keeps code that it is given, and runs it on request. */
public final class Deferred {
  public abstract static class Listener {
    public abstract void started();

    public void stopped() {}

    public final boolean restart() {
      stopped();
      started();
      return true;
    }
  }

  private final Runnable task;

  public Deferred(Runnable task) {
    this.task = task;
  }

  public Deferred(Listener listener) {
    this(listener::stopped);
  }

  public static String describe(Object value) {
    return value.toString();
  }

  public void fire() {
    task.run();
  }
}
